package org.undertone.core.table;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.undertone.core.earth.BoundsColumn;
import org.undertone.core.earth.EnsembleModels;
import org.undertone.core.earth.LayerProperty;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.LayeredModels;
import org.undertone.model.survey.Curve;
import org.undertone.model.survey.DataTable;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.Ensemble;
import org.undertone.model.survey.HvCurve;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.LayerBounds;
import org.undertone.model.survey.LayeredModel;
import org.undertone.model.survey.MisfitHistory;
import org.undertone.model.survey.ParameterSpace;
import org.undertone.model.survey.Run;
import org.undertone.model.survey.Station;
import org.undertone.model.survey.StationTable;
import org.undertone.model.traveltime.Picks;
import org.undertone.model.traveltime.WellPicks;

/** The tables of the kinds of item that all methods share, as the readers take them back. */
final class SurveyTables {
  private SurveyTables() {}

  /** What would make an item's table; empty for other kinds. */
  static Optional<Supplier<DataTable>> maker(Item item) {
    if (item instanceof DataTable table) {
      return Optional.of(() -> table);
    } else if (item instanceof Run run && !run.getTables().isEmpty()) {
      return Optional.of(() -> run.getTables().get(0));
    } else if (item instanceof Curve curve) {
      return Optional.of(() -> ofCurve(curve));
    } else if (item instanceof LayeredModel model) {
      return Optional.of(() -> ofStack(LayeredModels.toStack(model)));
    } else if (item instanceof ParameterSpace space) {
      return Optional.of(() -> ofBounds(space.getLayers()));
    } else if (item instanceof StationTable stations) {
      return Optional.of(() -> ofStations(stations.getStations()));
    } else if (item instanceof Ensemble ensemble) {
      return Optional.of(() -> new EnsembleModels(ensemble).table());
    } else if (item instanceof Picks picks) {
      return Optional.of(() -> PickTables.of(picks).build());
    } else if (item instanceof WellPicks picks) {
      return Optional.of(() -> PickTables.of(picks).build());
    } else if (item instanceof MisfitHistory history) {
      return Optional.of(() -> ofHistory(history));
    }
    return Optional.empty();
  }

  private static DataTable ofHistory(MisfitHistory history) {
    return new TableBuilder("misfit", history.getChi2().size())
        .numbers("evaluations", history.getEvaluations()::get)
        .numbers("chi2", history.getChi2()::get)
        .build();
  }

  private static DataTable ofStations(List<Station> stations) {
    var table =
        new TableBuilder("stations", stations.size())
            .texts("station", row -> stations.get(row).getName())
            .numbers("x_m", row -> stations.get(row).getXM())
            .numbers("y_m", row -> stations.get(row).getYM());
    if (stations.stream().anyMatch(station -> station.getElevationM() != null)) {
      table.numbers(
          "elevation_m",
          row -> Objects.requireNonNullElse(stations.get(row).getElevationM(), Double.NaN));
    }
    if (stations.stream().anyMatch(station -> station.getAzimuthDeg() != null)) {
      table.numbers(
          "azimuth_deg",
          row -> Objects.requireNonNullElse(stations.get(row).getAzimuthDeg(), Double.NaN));
    }
    return table.build();
  }

  private static DataTable ofCurve(Curve curve) {
    var table = new TableBuilder("curve", curve.getValues().size());
    String value = "value";
    String sigma = "sigma";
    if (curve instanceof DispersionCurve dispersion) {
      table
          .texts("wave", row -> dispersion.getWave().getLiteral())
          .numbers("mode", row -> dispersion.getMode());
      value = dispersion.getVelocity() + "_m_s";
      sigma = "sigma_m_s";
    } else if (curve instanceof HvCurve) {
      value = "hv";
    }
    table
        .numbers("frequency_hz", curve.getFrequenciesHz()::get)
        .numbers(value, curve.getValues()::get);
    if (curve.getSigmas() != null) {
      table.numbers(sigma, curve.getSigmas()::get);
    }
    if (curve instanceof HvCurve hv) {
      table.texts("convention", row -> hv.getConvention().getLiteral());
    }
    return table.build();
  }

  private static DataTable ofStack(LayerStack stack) {
    var table = new TableBuilder("profile", stack.size());
    for (LayerProperty property : stack.properties()) {
      double[] values = stack.values(property);
      table.numbers(property.column(), row -> values[row]);
    }
    return table.numbers("top_m", stack::top).numbers("poisson", stack::poissonRatio).build();
  }

  private static DataTable ofBounds(List<LayerBounds> layers) {
    var table = new TableBuilder("bounds", layers.size());
    for (BoundsColumn column : BoundsColumn.ALL) {
      EAttribute attribute = column.attribute();
      table.numbers(
          column.name(),
          row -> layers.get(row).eGet(attribute) instanceof Double value ? value : Double.NaN);
    }
    return table.build();
  }
}
