package org.undertone.volume.internal.space;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.LayeredModels;
import org.undertone.core.table.TableBuilder;
import org.undertone.core.table.TableProvider;
import org.undertone.core.table.Tables;
import org.undertone.model.Doubles;
import org.undertone.model.survey.Curve;
import org.undertone.model.survey.DataTable;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.HvCurve;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.LayeredModel;
import org.undertone.model.volume.CurveGrid;
import org.undertone.model.volume.GridNode;
import org.undertone.model.volume.NodeFit;
import org.undertone.model.volume.NodeProfile;
import org.undertone.model.volume.ProfileGrid;
import org.undertone.model.volume.SiteMap;
import org.undertone.model.volume.SmoothProfile;
import org.undertone.model.volume.VsVolume;

/** The tables of grids, profiles and volumes. */
public final class VolumeTables implements TableProvider {
  /** A place in one of an owner's arrays: a row of a long table. */
  private record Entry<T>(T owner, int index) {}

  @Override
  public boolean hasTable(Item item) {
    return Stream.of(
            CurveGrid.class, ProfileGrid.class, SmoothProfile.class, VsVolume.class, SiteMap.class)
        .anyMatch(kind -> kind.isInstance(item));
  }

  @Override
  public DataTable table(Item item) {
    if (item instanceof CurveGrid grid) {
      return curves(grid);
    } else if (item instanceof ProfileGrid grid) {
      return profiles(grid);
    } else if (item instanceof SmoothProfile smooth) {
      return layers(smooth);
    } else if (item instanceof VsVolume volume) {
      return cells(Block.of(volume));
    }
    return maps(List.of((SiteMap) item));
  }

  private static <T> List<Entry<T>> entries(Stream<T> owners, Function<T, Doubles> array) {
    return owners
        .filter(owner -> array.apply(owner) != null)
        .flatMap(
            owner ->
                IntStream.range(0, array.apply(owner).size()).mapToObj(i -> new Entry<>(owner, i)))
        .toList();
  }

  private static <T> IntToDoubleFunction column(List<Entry<T>> rows, Function<T, Doubles> array) {
    return row -> {
      Doubles values = array.apply(rows.get(row).owner);
      return values == null ? Double.NaN : values.get(rows.get(row).index);
    };
  }

  /** As the reader of grids takes it back. */
  public static DataTable curves(CurveGrid grid) {
    List<Entry<Curve>> rows =
        entries(
            grid.getNodes().stream().flatMap(node -> node.getCurves().stream()), Curve::getValues);
    IntFunction<GridNode> node = row -> (GridNode) rows.get(row).owner.eContainer();
    var table =
        new TableBuilder("curves", rows.size())
            .texts("node", row -> node.apply(row).getName())
            .numbers("x_m", row -> node.apply(row).getXM())
            .numbers("y_m", row -> node.apply(row).getYM())
            .numbers("frequency_hz", column(rows, Curve::getFrequenciesHz));
    Function<Curve, String> heading =
        curve -> curve instanceof DispersionCurve wave ? wave.getVelocity() + "_m_s" : "hv";
    List<String> headings = rows.stream().map(row -> heading.apply(row.owner)).distinct().toList();
    headings.forEach(
        name ->
            table.numbers(
                name,
                column(
                    rows, curve -> heading.apply(curve).equals(name) ? curve.getValues() : null)));
    table.numbers(
        "sigma_m_s",
        column(rows, curve -> curve instanceof DispersionCurve ? curve.getSigmas() : null));
    if (headings.contains("hv")) {
      table
          .numbers(
              "hv_sigma",
              column(rows, curve -> curve instanceof HvCurve ? curve.getSigmas() : null))
          .texts(
              "convention",
              row ->
                  rows.get(row).owner instanceof HvCurve hv ? hv.getConvention().getLiteral() : "");
    }
    addBranch(table, row -> rows.get(row).owner);
    if (grid.getCoordinateSystem() != null) {
      table.texts("epsg", row -> grid.getCoordinateSystem());
    }
    return table.build();
  }

  private static TableBuilder addBranch(TableBuilder table, IntFunction<Curve> curve) {
    return table
        .texts(
            "wave",
            row ->
                curve.apply(row) instanceof DispersionCurve wave ? wave.getWave().getLiteral() : "")
        .numbers(
            "mode",
            row -> curve.apply(row) instanceof DispersionCurve wave ? wave.getMode() : Double.NaN);
  }

  private static TableBuilder places(String name, int rows, IntFunction<NodeProfile> node) {
    return new TableBuilder(name, rows)
        .texts("node", row -> node.apply(row).getName())
        .numbers("x_m", row -> node.apply(row).getXM())
        .numbers("y_m", row -> node.apply(row).getYM());
  }

  /** A row for each node. */
  public static DataTable nodes(ProfileGrid grid) {
    List<NodeProfile> nodes = grid.getNodes();
    return places("nodes", nodes.size(), nodes::get)
        .numbers("chi2", row -> nodes.get(row).getChi2())
        .numbers(
            "vs_average_m_s",
            row -> NodeProfiles.averageVs(nodes.get(row), grid.getAverageDepthM()))
        .texts("status", row -> nodes.get(row).getStatus().getLiteral())
        .numbers("vs_average_sigma_m_s", row -> nodes.get(row).getVsAverageSigmaMS())
        .numbers("resolved_depth_m", row -> nodes.get(row).getResolvedDepthM())
        .numbers("iterations", row -> nodes.get(row).getIterations())
        .texts("message", row -> Objects.requireNonNullElse(nodes.get(row).getMessage(), ""))
        .build();
  }

  /** A row for each layer of each node. */
  public static DataTable profiles(ProfileGrid grid) {
    List<Entry<NodeProfile>> rows = entries(grid.getNodes().stream(), NodeProfile::getVsMS);
    return places("profiles", rows.size(), row -> rows.get(row).owner)
        .numbers("top_m", column(rows, NodeProfile::getTopsM))
        .numbers("vs_m_s", column(rows, NodeProfile::getVsMS))
        .numbers("vs_sigma_m_s", column(rows, NodeProfile::getVsSigmasMS))
        .numbers("vp_m_s", column(rows, NodeProfile::getVpMS))
        .numbers("density_kg_m3", column(rows, NodeProfile::getDensitiesKgM3))
        .build();
  }

  /** A model's own columns, which the forward commands read back, and room for more. */
  private static TableBuilder withLayers(String name, LayeredModel model) {
    var table = new TableBuilder(name, model.getLayers().size());
    Tables.of(model)
        .orElseThrow()
        .getColumns()
        .forEach(column -> table.numbers(column.getName(), column.getNumbers()::get));
    return table;
  }

  public static DataTable layers(SmoothProfile smooth) {
    LayerStack stack = NodeProfiles.stack(smooth.getProfile());
    return withLayers("profile", LayeredModels.of("", stack))
        .numbers("vs_sigma_m_s", smooth.getProfile().getVsSigmasMS()::get)
        .numbers("resolution", row -> smooth.getResolution().get(row * stack.size() + row))
        .numbers("start_vs_m_s", smooth.getStartVsMS()::get)
        .build();
  }

  static DataTable representative(LayeredModel model, Representative spread) {
    return withLayers("representative", model)
        .numbers("vs_p05_m_s", row -> spread.percentile(row, 5))
        .numbers("vs_p95_m_s", row -> spread.percentile(row, 95))
        .build();
  }

  private static TableBuilder points(String name, int rows, IntFunction<Entry<NodeFit>> point) {
    IntFunction<Curve> curve = row -> point.apply(row).owner.getData();
    return addBranch(new TableBuilder(name, rows), curve)
        .texts("velocity", row -> ((DispersionCurve) curve.apply(row)).getVelocity().getLiteral())
        .numbers(
            "frequency_hz", row -> curve.apply(row).getFrequenciesHz().get(point.apply(row).index));
  }

  /** Of a profile that was fitted to dispersion curves alone. */
  public static DataTable fit(NodeProfile profile) {
    List<Entry<NodeFit>> rows = entries(profile.getFits().stream(), NodeFit::getPredicted);
    return points("dispersion-fit", rows.size(), rows::get)
        .numbers("observed_m_s", column(rows, fit -> fit.getData().getValues()))
        .numbers("sigma_m_s", column(rows, fit -> fit.getData().getSigmas()))
        .numbers("predicted_m_s", column(rows, NodeFit::getPredicted))
        .build();
  }

  public static DataTable kernel(SmoothProfile smooth) {
    List<Entry<NodeFit>> points =
        entries(smooth.getProfile().getFits().stream(), NodeFit::getPredicted);
    Doubles tops = smooth.getProfile().getTopsM();
    return points("kernel", smooth.getKernel().size(), row -> points.get(row / tops.size()))
        .numbers("top_m", row -> tops.get(row % tops.size()))
        .numbers("d_ln_velocity_d_ln_vs", smooth.getKernel()::get)
        .build();
  }

  public static DataTable resolution(SmoothProfile smooth) {
    Doubles tops = smooth.getProfile().getTopsM();
    return new TableBuilder("resolution", smooth.getResolution().size())
        .numbers("estimated_top_m", row -> tops.get(row / tops.size()))
        .numbers("true_top_m", row -> tops.get(row % tops.size()))
        .numbers("resolution", smooth.getResolution()::get)
        .build();
  }

  /** A row for the centre of each cell that is not masked. */
  static DataTable cells(Block block) {
    int levels = block.levels();
    int[] rows =
        IntStream.range(0, block.plan().size() * levels)
            .filter(i -> !Double.isNaN(block.vs(i / levels, i % levels)))
            .toArray();
    return new TableBuilder("volume", rows.length)
        .numbers("x_m", row -> block.plan().x(rows[row] / levels))
        .numbers("y_m", row -> block.plan().y(rows[row] / levels))
        .numbers("depth_m", row -> block.middle(rows[row] % levels))
        .numbers("vs_m_s", row -> block.vs(rows[row] / levels, rows[row] % levels))
        .build();
  }

  /** Of maps with the same cells. */
  static DataTable maps(List<SiteMap> maps) {
    Plan plan = Plan.of(maps.get(0));
    var table =
        new TableBuilder("maps", plan.size()).numbers("x_m", plan::x).numbers("y_m", plan::y);
    maps.forEach(map -> table.numbers(map.getColumn(), map.getValues()::get));
    return table.build();
  }
}
