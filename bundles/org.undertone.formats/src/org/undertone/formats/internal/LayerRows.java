package org.undertone.formats.internal;

import static org.undertone.formats.internal.Vocabulary.BOTTOM;
import static org.undertone.formats.internal.Vocabulary.DEPTH;
import static org.undertone.formats.internal.Vocabulary.LAYER;
import static org.undertone.formats.internal.Vocabulary.THICKNESS;
import static org.undertone.formats.internal.Vocabulary.TOP;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.undertone.core.Numbers;
import org.undertone.core.io.ReadOption;
import org.undertone.core.io.Source;
import org.undertone.core.table.Columns;
import org.undertone.core.table.Quantity;
import org.undertone.core.table.Row;

/** The rows of a table of layers, from the top down, and the thicknesses that they give. */
final class LayerRows {
  static final int MOST = 2000;

  private static final double LIGHTEST_GROUND = 200;

  /** The ways in which people leave out the half-space's thickness. */
  private static final Pattern UNBOUNDED =
      Pattern.compile("(?i)|\u221E|inf\\.?|infinit[yeo]|half.?space|semi.?espacio|n/?a");

  private LayerRows() {}

  /** In the order of any column of depths or layer numbers, and else as they stand. */
  static List<Row> inOrder(Source source, Columns columns) {
    List<Row> all = columns.rows();
    boolean counted = all.get(0).size() == 1 && all.size() > 1;
    List<Row> rows = counted ? all.subList(1, all.size()) : all;
    if (counted) {
      checkCount(all.get(0), rows.size());
    }
    source.table().lines().stream()
        .takeWhile(row -> row.line() < columns.header().line())
        .reduce((first, second) -> second)
        .filter(row -> !row.isComment() && row.text().matches("\\d{1,3}"))
        .ifPresent(count -> checkCount(count, rows.size()));
    checkLimit(source, rows.size());
    return Stream.of(TOP, DEPTH, BOTTOM, LAYER)
        .filter(
            key ->
                rows.stream()
                        .map(row -> Numbers.parse(columns.text(row, key)))
                        .filter(value -> value.isPresent())
                        .distinct()
                        .count()
                    == rows.size())
        .findFirst()
        .map(
            key ->
                rows.stream()
                    .sorted(
                        Comparator.comparingDouble(
                            row -> Numbers.parse(columns.text(row, key)).orElseThrow()))
                    .toList())
        .orElse(rows);
  }

  static void checkLimit(Source source, int count) {
    if (count < 1 || count > MOST) {
      throw source.error("it has " + count + " layers. Give 1 to " + MOST + ".");
    }
  }

  static void checkCount(Row stated, int count) {
    if (Math.abs(stated.number(0) - count) > 0 || count == 0) {
      throw stated.error(
          "the layer count is "
              + stated.cell(0)
              + ", but "
              + count
              + " layers follow. Make them agree; the half-space counts.");
    }
  }

  /** The column that the thicknesses come from. */
  static Quantity lengths(Columns columns) {
    return Stream.of(THICKNESS, TOP, BOTTOM, DEPTH)
        .filter(columns::has)
        .findFirst()
        .orElse(THICKNESS);
  }

  /** In m, with 0 for one that is left out. */
  static double thickness(Source source, Columns columns, List<Row> rows, int layer) {
    Quantity lengths = lengths(columns);
    Row row = rows.get(layer);
    boolean last = layer == rows.size() - 1;
    if (lengths == THICKNESS) {
      return columns.has(THICKNESS) && UNBOUNDED.matcher(columns.text(row, THICKNESS)).matches()
          ? 0
          : columns.number(row, THICKNESS);
    }
    boolean fromSurface = Numbers.parse(columns.text(rows.get(0), lengths)).orElse(1) == 0;
    boolean endsOpen =
        UNBOUNDED.matcher(columns.text(rows.get(rows.size() - 1), lengths)).matches();
    if (lengths == DEPTH && !fromSurface && !endsOpen) {
      throw source.ambiguity(
          columns.header().line(),
          "the depths could be those of the layers' bottoms or middles. Head them top or bottom, or give thicknesses.",
          ReadOption.COLUMNS,
          "bottom_m:vp_m_s:vs_m_s:density_kg_m3");
    } else if (lengths == TOP && !fromSurface) {
      throw rows.get(0)
          .error("the first layer's top is not 0. Give depths below the surface, or thicknesses.");
    } else if (last) {
      return 0;
    } else if (lengths != BOTTOM && fromSurface) {
      return columns.number(rows.get(layer + 1), lengths) - columns.number(row, lengths);
    }
    return columns.number(row, lengths)
        - (layer == 0 ? 0 : columns.number(rows.get(layer - 1), lengths));
  }

  /** Guards against unit weights, which are too light for any ground as densities in kg/m3. */
  static void checkDensityUnit(Source source, String unit, double greatest) {
    if (unit.isEmpty() && greatest < LIGHTEST_GROUND) {
      throw source.ambiguity(
          0,
          "the densities state no unit, and are too low for ground in kg/m3.",
          ReadOption.UNITS,
          "kN/m3",
          "pcf",
          "kg/m3");
    }
  }

  /**
   * Guards against thicknesses with no unit beside velocities that are not in m/s.
   *
   * @param greatestM of the thicknesses as they were read
   */
  static void checkUnit(
      Source source, String thicknessUnit, String velocityUnit, double greatestM) {
    boolean feet = velocityUnit.equals("ft_s") || velocityUnit.equals("fps");
    if (!thicknessUnit.isEmpty() || greatestM == 0 || !feet && !velocityUnit.equals("km_s")) {
      return;
    }
    if (feet || greatestM < 1) {
      throw source.ambiguity(
          0,
          "the velocities are in "
              + (feet ? "ft/s" : "km/s")
              + ", and the thicknesses state no unit.",
          ReadOption.UNITS,
          feet ? "ft:ft/s" : "km:km/s",
          feet ? "m:ft/s" : "m:km/s");
    }
    source.warnOnce(
        "the thicknesses state no unit, and were taken to be in m. If they are in km, set units=km:km/s.");
  }
}
