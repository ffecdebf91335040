package org.undertone.formats.internal;

import static org.undertone.formats.internal.Vocabulary.DENSITY;
import static org.undertone.formats.internal.Vocabulary.THICKNESS;
import static org.undertone.formats.internal.Vocabulary.VP;
import static org.undertone.formats.internal.Vocabulary.VS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.undertone.core.Numbers;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.LayeredModels;
import org.undertone.core.io.Source;
import org.undertone.core.io.SurveyReader;
import org.undertone.core.table.Columns;
import org.undertone.core.table.Quantity;
import org.undertone.core.table.Row;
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
          Vocabulary.POISSON,
          Vocabulary.QP,
          Vocabulary.QS);
  private static final int MOST_LAYERS = 2000;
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
    if (source.table().header(VOCABULARY, 2).isPresent()) {
      return 0.9;
    }
    List<Row> rows = source.table().lines().stream().filter(row -> !row.isComment()).toList();
    boolean endsInHalfSpace =
        !rows.isEmpty()
            && rows.get(rows.size() - 1).size() >= 4
            && Numbers.parse(rows.get(rows.size() - 1).cell(0)).orElse(1) == 0;
    return endsInHalfSpace ? 0.7 : source.isWantedAs(LayeredModel.class) ? 0.5 : 0;
  }

  @Override
  public List<LayeredModel> read(Source source) {
    Optional<Columns> header = source.table().header(VOCABULARY, 2);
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
    List<Row> rows =
        columns.rows().stream()
            .filter(row -> row.size() > 1 || row.line() > columns.header().line() + 1)
            .toList();
    LayerStack stack =
        stack(
            source,
            rows,
            row ->
                new double[] {
                  isUnbounded(columns, row) ? 0 : columns.number(row, THICKNESS),
                  columns.number(row, VP),
                  columns.number(row, VS),
                  columns.number(row, DENSITY)
                });
    Vocabulary.warnOfUnknown(source, columns);
    return columns.has(Vocabulary.QP) || columns.has(Vocabulary.QS)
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

  /** The ways in which people leave out the half-space's thickness. */
  private static boolean isUnbounded(Columns columns, Row row) {
    return columns.has(THICKNESS)
        && columns
            .text(row, THICKNESS)
            .matches("(?i)|-|\u221E|inf|infinity|half.?space|semiespacio");
  }

  private static List<LayerStack> readText(Source source) {
    List<Row> rows = source.table().numericRows();
    List<LayerStack> stacks = new ArrayList<>();
    for (int start = 0; start < rows.size(); ) {
      Row first = rows.get(start);
      int from = first.size() == 1 ? start + 1 : start;
      int to = from;
      while (to < rows.size() && rows.get(to).size() > 1) {
        to++;
      }
      if (first.size() == 1 && (Math.abs(first.number(0) - (to - from)) > 0 || to == from)) {
        throw first.error(
            "the layer count is "
                + first.cell(0)
                + ", but "
                + (to - from)
                + " layers follow. Make them agree; the half-space counts.");
      }
      List<Row> layers = rows.subList(from, to);
      LayerStack elastic = stack(source, layers, ModelReader::byPosition);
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

  private static double[] byPosition(Row row) {
    if (row.size() < 4) {
      throw row.error(
          "a layer has "
              + row.size()
              + " values. Give four: thickness (m), Vp, Vs (m/s) and density (kg/m3).");
    }
    return new double[] {row.number(0), row.number(1), row.number(2), row.number(3)};
  }

  private static LayerStack stack(Source source, List<Row> rows, Function<Row, double[]> reader) {
    if (rows.isEmpty() || rows.size() > MOST_LAYERS) {
      throw source.error("it has " + rows.size() + " layers. Give 1 to " + MOST_LAYERS + ".");
    }
    double[][] layers = rows.stream().map(reader).toArray(double[][]::new);
    int last = layers.length - 1;
    if (Arrays.stream(layers).allMatch(layer -> layer[3] > 0 && layer[3] < SI_THRESHOLD)) {
      Arrays.stream(layers).forEach(layer -> layer[3] *= 1000);
      source.warn("the densities were taken to be in g/cm3.");
    }
    for (int i = 0; i <= last; i++) {
      double[] layer = layers[i];
      Optional<String> fault =
          LayerStack.fault(layer[0], layer[1], layer[2], layer[3], i == last)
              .or(() -> unitFault(layer));
      if (fault.isPresent()) {
        throw rows.get(i).error(fault.get() + ".");
      }
    }
    if (layers[last][0] != 0) {
      source.warn(
          "the last layer is the half-space, so its thickness was not used. If the file is cut short, add the rest.");
    }
    return LayerStack.ofRows(layers);
  }

  private static Optional<String> unitFault(double[] layer) {
    if (layer[1] < SI_THRESHOLD) {
      return Optional.of(
          "the velocities seem to be in km/s. Give them in m/s, or state the units in a header such as thickness_km,vp_km_s,vs_km_s,density_g_cm3");
    }
    if (layer[3] < SI_THRESHOLD
        || layer[3] > 30_000
        || layer[1] > 30_000
        || layer[2] < 1
        || layer[0] > 1e7) {
      return Optional.of(
          "these values are not those of any ground. Give thickness in m, Vp and Vs in m/s and density in kg/m3");
    }
    return Optional.empty();
  }
}
