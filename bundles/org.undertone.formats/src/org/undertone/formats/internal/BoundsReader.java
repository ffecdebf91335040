package org.undertone.formats.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.undertone.core.Numbers;
import org.undertone.core.earth.BoundsColumn;
import org.undertone.core.io.ReadOption;
import org.undertone.core.io.Source;
import org.undertone.core.io.SurveyReader;
import org.undertone.core.setting.Range;
import org.undertone.core.table.Columns;
import org.undertone.core.table.Quantity;
import org.undertone.core.table.Row;
import org.undertone.model.survey.LayerBounds;
import org.undertone.model.survey.ParameterSpace;
import org.undertone.model.survey.SurveyFactory;

/** Reads a parameter space: a row for each layer, with a lower and an upper limit of each value. */
public final class BoundsReader implements SurveyReader {
  /** The columns of a lower and an upper limit. */
  private record Pair(Quantity min, Quantity max) {
    Pair(Quantity quantity) {
      this(quantity.qualified(Vocabulary.LEAST), quantity.qualified(Vocabulary.GREATEST));
    }
  }

  private static final Pair THICKNESS = new Pair(Vocabulary.THICKNESS);
  private static final Pair VS = new Pair(Vocabulary.VS);
  private static final Pair VP = new Pair(Vocabulary.VP);
  private static final Pair DENSITY = new Pair(Vocabulary.DENSITY);

  /** In the order of {@link BoundsColumn#ALL}. */
  private static final List<Pair> PAIRS =
      List.of(
          THICKNESS,
          VS,
          VP,
          new Pair(Vocabulary.POISSON),
          DENSITY,
          new Pair(Vocabulary.QP),
          new Pair(Vocabulary.QS));

  private static final List<Quantity> VOCABULARY =
      Stream.concat(
              PAIRS.stream().flatMap(pair -> Stream.of(pair.min, pair.max)),
              Stream.of(Vocabulary.LAYER))
          .toList();

  @Override
  public double confidence(Source source) {
    if (!source.isTable()) {
      return 0;
    }
    return source.table().header(VOCABULARY, 2).isPresent()
        ? 0.95
        : source.isWantedAs(ParameterSpace.class) ? 0.5 : 0;
  }

  @Override
  public List<ParameterSpace> read(Source source) {
    Columns columns =
        source
            .table()
            .header(VOCABULARY, 2)
            .orElseThrow(
                () ->
                    source.ambiguity(
                        0,
                        "it has no header. Begin it with min_thickness_m,max_thickness_m,min_vs_m_s,max_vs_m_s.",
                        ReadOption.COLUMNS,
                        "min_thickness_m:max_thickness_m:min_vs_m_s:max_vs_m_s"));
    List<Row> rows = LayerRows.inOrder(source, columns);
    List<LayerBounds> layers = new ArrayList<>();
    for (Row row : rows) {
      LayerBounds bounds = SurveyFactory.eINSTANCE.createLayerBounds();
      boolean halfSpace = layers.size() == rows.size() - 1;
      for (int i = 0; i < PAIRS.size(); i++) {
        Pair pair = PAIRS.get(i);
        boolean given = !(columns.text(row, pair.min) + columns.text(row, pair.max)).isEmpty();
        if (pair == THICKNESS ? !halfSpace : pair == VS || given) {
          Range range = range(source, columns, row, pair, BoundsColumn.ALL.get(2 * i));
          bounds.eSet(BoundsColumn.ALL.get(2 * i).attribute(), range.min());
          bounds.eSet(BoundsColumn.ALL.get(2 * i + 1).attribute(), range.max());
        }
      }
      layers.add(bounds);
    }
    if (rows.size() > 1) {
      double greatest =
          layers.stream()
              .limit(rows.size() - 1L)
              .mapToDouble(LayerBounds::getMaxThicknessM)
              .max()
              .orElseThrow();
      LayerRows.checkUnit(
          source,
          columns.unit(rows.get(0), THICKNESS.max),
          columns.unit(rows.get(0), VS.max),
          greatest);
      warnOfHalfSpace(source, columns, rows.get(rows.size() - 1));
    }
    layers.stream()
        .map(LayerBounds::getMaxDensityKgM3)
        .filter(Objects::nonNull)
        .max(Double::compare)
        .ifPresent(
            greatest -> LayerRows.checkDensityUnit(source, columns.unit(DENSITY.max), greatest));
    columns.warnOfUnknown();
    ParameterSpace space = SurveyFactory.eINSTANCE.createParameterSpace();
    space.setName(source.title());
    space.getLayers().addAll(layers);
    return List.of(space);
  }

  private static void warnOfHalfSpace(Source source, Columns columns, Row last) {
    if (Numbers.parse(columns.text(last, THICKNESS.max)).orElse(0) > 0) {
      source.warn(
          "the last row is the half-space, so its thickness was not used. If the file is cut short, add the rest.");
    }
  }

  private static Range range(
      Source source, Columns columns, Row row, Pair pair, BoundsColumn column) {
    var range = new Range(columns.number(row, pair.min), columns.number(row, pair.max));
    if (range.min() == 0
        && range.max() == 0
        && pair != THICKNESS
        && pair != VS
        && source.options().get(ReadOption.MISSING).isEmpty()) {
      throw source.ambiguity(
          row.line(),
          pair.min.name()
              + " and "
              + pair.max.name()
              + " are both 0, which may mean that they are left open.",
          ReadOption.MISSING,
          "0",
          "none");
    }
    if (range.min() > range.max()) {
      throw row.error(pair.min.name() + " is above " + pair.max.name() + ". Swap them.");
    }
    if (!column.sensible().contains(range.min()) || !column.sensible().contains(range.max())) {
      String fault =
          pair.min.name()
              + " and "
              + pair.max.name()
              + " must lie "
              + column.sensibleText()
              + " in SI units. Correct them, or the unit in their headings.";
      boolean thousandfold =
          range.min() > 0
              && column.sensible().contains(1000 * range.max())
              && (pair == VS || pair == VP || pair == DENSITY);
      throw thousandfold && columns.unit(pair.min).isEmpty()
          ? source.ambiguity(
              row.line(), fault, ReadOption.UNITS, pair == DENSITY ? "g/cm3" : "m:km/s")
          : row.error(fault);
    }
    return range;
  }
}
