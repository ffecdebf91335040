package org.undertone.formats.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.undertone.core.earth.BoundsColumn;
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
      this(quantity.qualified("min"), quantity.qualified("max"));
    }
  }

  private static final Pair THICKNESS = new Pair(Vocabulary.THICKNESS);
  private static final Pair VS = new Pair(Vocabulary.VS);

  /** In the order of {@link BoundsColumn#ALL}. */
  private static final List<Pair> PAIRS =
      List.of(
          THICKNESS,
          VS,
          new Pair(Vocabulary.VP),
          new Pair(Vocabulary.POISSON),
          new Pair(Vocabulary.DENSITY),
          new Pair(Vocabulary.QP),
          new Pair(Vocabulary.QS));

  private static final List<Quantity> VOCABULARY =
      PAIRS.stream().flatMap(pair -> Stream.of(pair.min, pair.max)).toList();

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
                    source.error(
                        "it has no header. Begin it with min_thickness_m,max_thickness_m,min_vs_m_s,max_vs_m_s."));
    List<Row> rows = columns.rows();
    List<LayerBounds> layers = new ArrayList<>();
    for (Row row : rows) {
      LayerBounds bounds = SurveyFactory.eINSTANCE.createLayerBounds();
      boolean halfSpace = layers.size() == rows.size() - 1;
      for (int i = 0; i < PAIRS.size(); i++) {
        Pair pair = PAIRS.get(i);
        boolean given = !(columns.text(row, pair.min) + columns.text(row, pair.max)).isEmpty();
        if (pair == THICKNESS ? !halfSpace : pair == VS || given) {
          Range range = range(columns, row, pair, BoundsColumn.ALL.get(2 * i));
          bounds.eSet(BoundsColumn.ALL.get(2 * i).attribute(), range.min());
          bounds.eSet(BoundsColumn.ALL.get(2 * i + 1).attribute(), range.max());
        }
      }
      layers.add(bounds);
    }
    Vocabulary.warnOfUnknown(source, columns);
    ParameterSpace space = SurveyFactory.eINSTANCE.createParameterSpace();
    space.setName(source.title());
    space.getLayers().addAll(layers);
    return List.of(space);
  }

  private static Range range(Columns columns, Row row, Pair pair, BoundsColumn column) {
    var range = new Range(columns.number(row, pair.min), columns.number(row, pair.max));
    if (range.min() > range.max()) {
      throw row.error(pair.min.name() + " is above " + pair.max.name() + ". Swap them.");
    }
    if (!column.sensible().contains(range.min()) || !column.sensible().contains(range.max())) {
      throw row.error(
          pair.min.name()
              + " and "
              + pair.max.name()
              + " must lie "
              + column.sensibleText()
              + " in SI units. Correct them, or the unit in their headings.");
    }
    return range;
  }
}
