package org.undertone.formats.internal;

import static org.undertone.formats.internal.Vocabulary.DENSITY;
import static org.undertone.formats.internal.Vocabulary.THICKNESS;
import static org.undertone.formats.internal.Vocabulary.VP;
import static org.undertone.formats.internal.Vocabulary.VS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undertone.core.Numbers;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.LayeredModels;
import org.undertone.core.io.ReadOption;
import org.undertone.core.io.Source;
import org.undertone.core.io.SurveyReader;
import org.undertone.core.table.Columns;
import org.undertone.core.table.Quantity;
import org.undertone.core.table.Row;
import org.undertone.core.table.TextTable;
import org.undertone.model.survey.LayeredModel;

/**
 * Reads layered models: a table with a header, or the text of HV-Inv and Geopsy, in which a layer
 * count precedes rows of thickness, Vp, Vs and density, and several models may follow each other.
 */
public final class ModelReader implements SurveyReader {
  private static final List<Quantity> VOCABULARY =
      List.of(
          THICKNESS,
          VP,
          VS,
          DENSITY,
          Vocabulary.TOP,
          Vocabulary.BOTTOM,
          Vocabulary.DEPTH,
          Vocabulary.LAYER,
          Vocabulary.POISSON,
          Vocabulary.QP,
          Vocabulary.QS);
  private static final double SLOWEST_VS = 5;
  private static final double LEAST_QUALITY = 2;

  /**
   * No ground is slower in m/s, or lighter in kg/m3, and none is faster in km/s or denser in g/cm3.
   */
  private static final double SI_THRESHOLD = 15;

  @Override
  public double confidence(Source source) {
    if (!source.isTable()) {
      return 0;
    }
    Optional<Columns> header = header(source);
    if (header.isPresent()) {
      // Velocities against depth alone may be another reader's log.
      return header.get().has(THICKNESS) || header.get().has(DENSITY) ? 0.9 : 0.55;
    }
    List<Row> rows = source.table().lines().stream().filter(row -> !row.isComment()).toList();
    boolean endsInHalfSpace =
        !rows.isEmpty()
            && rows.get(rows.size() - 1).size() >= 4
            && Numbers.parse(rows.get(rows.size() - 1).cell(0)).orElse(1) == 0;
    return endsInHalfSpace ? 0.7 : source.isWantedAs(LayeredModel.class) ? 0.5 : 0;
  }

  private static Optional<Columns> header(Source source) {
    return source
        .table()
        .header(VOCABULARY, 2)
        .filter(columns -> columns.has(THICKNESS) || columns.has(VS) || columns.has(VP));
  }

  @Override
  public List<LayeredModel> read(Source source) {
    Optional<Columns> header = header(source);
    List<LayerStack> stacks =
        header.isPresent() ? List.of(readTable(source, header.get())) : readText(source);
    List<LayeredModel> models = new ArrayList<>();
    for (LayerStack stack : stacks) {
      models.add(
          LayeredModels.of(
              source.title() + (stacks.size() > 1 ? " " + (models.size() + 1) : ""), stack));
    }
    return models;
  }

  private static LayerStack readTable(Source source, Columns columns) {
    List<Row> rows = LayerRows.inOrder(source, columns);
    double[][] layers = new double[rows.size()][];
    for (int i = 0; i < layers.length; i++) {
      Row row = rows.get(i);
      layers[i] =
          new double[] {
            LayerRows.thickness(source, columns, rows, i),
            vp(columns, row),
            columns.number(row, VS),
            columns.number(row, DENSITY)
          };
    }
    LayerRows.checkUnit(
        source,
        columns.unit(rows.get(0), LayerRows.lengths(columns)),
        columns.unit(rows.get(0), VS),
        thickest(layers));
    LayerStack stack = stack(source, rows, layers, columns.unit(rows.get(0), DENSITY));
    columns.warnOfUnknown();
    // Quality factors that are all 0 or empty mean none.
    return rows.stream()
            .anyMatch(
                row ->
                    !(columns.text(row, Vocabulary.QP) + columns.text(row, Vocabulary.QS))
                        .matches("[0.,]*"))
        ? damped(
            stack,
            rows,
            row -> columns.number(row, Vocabulary.QP),
            row -> columns.number(row, Vocabulary.QS))
        : stack;
  }

  private static LayerStack damped(
      LayerStack stack, List<Row> rows, ToDoubleFunction<Row> qp, ToDoubleFunction<Row> qs) {
    for (Row row : rows) {
      if (Math.min(qp.applyAsDouble(row), qs.applyAsDouble(row)) < LEAST_QUALITY) {
        throw row.error("Qp and Qs must be at least 2. Give quality factors, not damping ratios.");
      }
    }
    return stack.withQuality(
        rows.stream().mapToDouble(qp).toArray(), rows.stream().mapToDouble(qs).toArray());
  }

  private static double vp(Columns columns, Row row) {
    if (columns.has(VP) || !columns.has(Vocabulary.POISSON) || !columns.unknown().isEmpty()) {
      return columns.number(row, VP);
    }
    double ratio = columns.number(row, Vocabulary.POISSON);
    if (ratio <= 0 || ratio >= 0.5) {
      throw row.error("Poisson's ratio must lie between 0 and 0.5. Correct it, or give Vp.");
    }
    return columns.number(row, VS) * Math.sqrt((2 - 2 * ratio) / (1 - 2 * ratio));
  }

  private static double thickest(double[][] layers) {
    return Arrays.stream(layers, 0, layers.length - 1)
        .mapToDouble(layer -> layer[0])
        .max()
        .orElse(0);
  }

  private static List<LayerStack> readText(Source source) {
    TextTable table = source.table();
    List<Row> rows = table.numericRows();
    table.requireNoWordOf(
        Vocabulary.BOTTOM, THICKNESS, "bottom_m:vp:vs:density", "thickness_m:vp:vs:density");
    double[] factors =
        Stream.of(THICKNESS, VP, VS, DENSITY).mapToDouble(table::assumedFactor).toArray();
    String thicknessUnit = table.assumedUnit(THICKNESS);
    String densityUnit = table.assumedUnit(DENSITY);
    String velocityUnit = table.assumedUnit(VS);
    List<LayerStack> stacks = new ArrayList<>();
    for (int start = 0; start < rows.size(); ) {
      Row first = rows.get(start);
      int from = first.size() == 1 ? start + 1 : start;
      int to = from;
      while (to < rows.size() && rows.get(to).size() > 1) {
        to++;
      }
      if (first.size() == 1) {
        LayerRows.checkCount(first, to - from);
      }
      List<Row> layers = rows.subList(from, to);
      LayerRows.checkLimit(source, layers.size());
      double[][] values =
          layers.stream()
              .map(row -> byPosition(row, layers.get(0), factors))
              .toArray(double[][]::new);
      LayerRows.checkUnit(source, thicknessUnit, velocityUnit, thickest(values));
      LayerStack elastic = stack(source, layers, values, densityUnit);
      // Geopsy writes quality factors of 0 for none.
      boolean hasQuality = layers.stream().allMatch(row -> row.size() == 6 && row.number(5) != 0);
      stacks.add(
          hasQuality
              ? damped(elastic, layers, row -> row.number(4), row -> row.number(5))
              : elastic);
      start = to;
    }
    if (rows.stream().anyMatch(row -> row.size() > 4)
        && !stacks.stream().allMatch(LayerStack::hasQuality)) {
      source.warn("columns after the fourth (Qp, Qs) were not used; the layers are elastic.");
    }
    return stacks;
  }

  private static double[] byPosition(Row row, Row first, double[] factors) {
    if (row.size() < 4) {
      throw row.error(
          "a layer has "
              + row.size()
              + " values. Give four: thickness (m), Vp, Vs (m/s) and density (kg/m3).");
    }
    if (row.size() != first.size() && row.text().contains(",")) {
      throw row.error(
          "this layer has "
              + row.size()
              + " values, and the first has "
              + first.size()
              + ". Use decimal points where commas separate them.");
    }
    return IntStream.range(0, 4).mapToDouble(i -> row.number(i, factors[i])).toArray();
  }

  private static LayerStack stack(
      Source source, List<Row> rows, double[][] layers, String densityUnit) {
    int last = layers.length - 1;
    if (Arrays.stream(layers).allMatch(layer -> layer[3] > 0 && layer[3] < SI_THRESHOLD)) {
      Arrays.stream(layers).forEach(layer -> layer[3] *= 1000);
      source.warnOnce("the densities were taken to be in g/cm3.");
    }
    for (int i = 0; i <= last; i++) {
      double[] layer = layers[i];
      if (layer[1] > 0 && layer[1] < SI_THRESHOLD
          || i == 0
              && Arrays.stream(layers).allMatch(each -> each[2] > 0 && each[2] < SLOWEST_VS)) {
        throw source.ambiguity(
            rows.get(i).line(),
            "the velocities seem to be in km/s, or to have thousands separators. State the units in a header such as thickness_km,vp_km_s,vs_km_s,density_g_cm3.",
            ReadOption.UNITS,
            "m:km/s",
            "km:km/s");
      }
      Optional<String> fault =
          LayerStack.fault(layer[0], layer[1], layer[2], layer[3], i == last)
              .or(() -> unitFault(layer));
      if (fault.isPresent()) {
        throw rows.get(i).error(fault.get() + ".");
      }
    }
    LayerRows.checkDensityUnit(
        source,
        densityUnit,
        Arrays.stream(layers).mapToDouble(layer -> layer[3]).max().orElseThrow());
    if (layers[last][0] != 0) {
      source.warnOnce(
          "the last layer is the half-space, so its thickness was not used. If the file is cut short, add the rest.");
    }
    return LayerStack.ofRows(layers);
  }

  private static Optional<String> unitFault(double[] layer) {
    if (layer[3] < SI_THRESHOLD
        || layer[3] > 30_000
        || layer[1] > 30_000
        || layer[2] < SLOWEST_VS
        || layer[0] > 1e7) {
      return Optional.of(
          "these values are not those of any ground. Give thickness in m, Vp and Vs in m/s and density in kg/m3");
    }
    return Optional.empty();
  }
}
