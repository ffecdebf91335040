package org.undertone.core.table;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.eclipse.emf.ecore.EAttribute;
import org.undertone.core.Numbers;
import org.undertone.core.earth.BoundsColumn;
import org.undertone.core.earth.EnsembleModels;
import org.undertone.core.earth.LayerProperty;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.LayeredModels;
import org.undertone.model.survey.Column;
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

/** Survey objects as tables that the readers take back, and tables as CSV. */
public final class Tables {
  private static final CSVFormat CSV = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  /** Text that a spreadsheet would run as a formula. */
  private static final Pattern FORMULA = Pattern.compile("\\s*+[=+\\-@]");

  private Tables() {}

  /** An item's numbers, or a run's main table; empty for a kind that has none. */
  public static Optional<DataTable> of(Item item) {
    if (item instanceof DataTable table) {
      return Optional.of(table);
    } else if (item instanceof Run run) {
      return run.getTables().stream().findFirst();
    } else if (item instanceof Curve curve) {
      return Optional.of(ofCurve(curve));
    } else if (item instanceof LayeredModel model) {
      return Optional.of(ofStack(LayeredModels.toStack(model)));
    } else if (item instanceof ParameterSpace space) {
      return Optional.of(ofBounds(space.getLayers()));
    } else if (item instanceof StationTable stations) {
      return Optional.of(ofStations(stations.getStations()));
    } else if (item instanceof Ensemble ensemble) {
      return Optional.of(new EnsembleModels(ensemble).table());
    } else if (item instanceof Picks picks) {
      return Optional.of(PickTables.of(picks).build());
    } else if (item instanceof WellPicks picks) {
      return Optional.of(PickTables.of(picks).build());
    } else if (item instanceof MisfitHistory history) {
      return Optional.of(
          new TableBuilder("misfit", history.getChi2().size())
              .numbers("evaluations", history.getEvaluations()::get)
              .numbers("chi2", history.getChi2()::get)
              .build());
    }
    return Optional.empty();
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

  public static int rowCount(DataTable table) {
    return table.getColumns().isEmpty() ? 0 : table.getColumns().get(0).getNumbers().size();
  }

  /** A cell's text, or its number in the given format. */
  public static String cell(Column column, int row, DoubleFunction<String> format) {
    double number = column.getNumbers().get(row);
    return column.getLabels().isEmpty()
        ? format.apply(number)
        : column.getLabels().get((int) number);
  }

  private static String asText(String text) {
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }

  /** Writes a header and the rows as UTF-8. Text that looks like a formula gets an apostrophe. */
  public static void writeCsv(DataTable table, OutputStream stream) throws IOException {
    var out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    List<Column> columns = table.getColumns();
    CSV.printRecord(out, columns.stream().map(column -> asText(column.getName())).toArray());
    int rows = rowCount(table);
    for (int row = 0; row < rows; row++) {
      for (int i = 0; i < columns.size(); i++) {
        String text = cell(columns.get(i), row, Numbers::exact);
        if (columns.get(i).getLabels().isEmpty()) {
          out.append(i == 0 ? "" : ",").append(text);
        } else {
          CSV.print(asText(text), out, i == 0);
        }
      }
      CSV.println(out);
    }
    out.flush();
  }
}
