package org.undertone.formats.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.undertone.core.Numbers;
import org.undertone.core.io.Source;
import org.undertone.core.table.Columns;
import org.undertone.core.table.Quantity;
import org.undertone.core.table.Row;
import org.undertone.model.Doubles;
import org.undertone.model.survey.Curve;
import org.undertone.model.survey.Recording;

/** Collects and checks the points of one curve as they are read. */
final class CurvePoints {
  private record Point(Row row, double frequency, double value, double sigma) {}

  private final List<Point> points = new ArrayList<>();
  private int gaps;

  /** The frequency of a row, from whichever of frequency and period the table has. */
  static double frequency(Columns columns, Row row) {
    return !columns.has(Quantity.FREQUENCY) && columns.has(Quantity.PERIOD)
        ? 1 / columns.number(row, Quantity.PERIOD)
        : columns.number(row, Quantity.FREQUENCY);
  }

  /**
   * How sure a header makes a curve. A column headed t may be a record's time, and not a period.
   */
  static double confidence(Source source, Columns columns) {
    boolean onlyT =
        columns.has(Quantity.PERIOD)
            && !columns.has(Quantity.FREQUENCY)
            && !columns.header().text().toLowerCase(Locale.ROOT).contains("per");
    boolean likeRecord =
        source.isWantedAs(Recording.class)
            || source.isWantedAsAnything()
                && source.table().lines().stream()
                    .anyMatch(
                        row ->
                            !row.isComment()
                                && Numbers.parse(columns.text(row, Quantity.PERIOD)).orElse(1)
                                    <= 0);
    return onlyT && likeRecord ? 0.2 : 0.9;
  }

  /** A row's standard deviation in the unit of a value column; NaN if it has none. */
  static double sigma(Columns columns, Row row, Quantity of) {
    if (columns.text(row, Vocabulary.SIGMA).isEmpty()) {
      return Double.NaN;
    }
    double sigma = columns.number(row, Vocabulary.SIGMA);
    return switch (columns.unit(row, Vocabulary.SIGMA)) {
      case "" -> sigma * columns.factor(of);
      case Vocabulary.PERCENT -> sigma * Math.abs(columns.number(row, of));
      default -> sigma;
    };
  }

  /** The middle of the second column, ignoring zeros: what tells headerless curves apart. */
  static double typicalValue(Source source) {
    double[] values =
        source.table().lines().stream()
            .filter(row -> !row.isComment())
            .flatMapToDouble(row -> Numbers.parse(row.cell(1)).stream())
            .filter(value -> value > 0)
            .sorted()
            .toArray();
    return values.length == 0 ? Double.NaN : values[values.length / 2];
  }

  /**
   * The rows of a table with no header, all of which must have the same two to four columns. {@code
   * values} is the usual heading of the second.
   */
  static List<Row> plainRows(Source source, String values, String expected) {
    List<Row> rows = source.table().numericRows();
    for (Quantity other : List.of(Quantity.PERIOD, Vocabulary.WAVELENGTH)) {
      source
          .table()
          .requireNoWordOf(
              other, Quantity.FREQUENCY, other.name() + ":" + values, "frequency:" + values);
    }
    for (Row row : rows) {
      if (row.size() < 2 || row.size() > 4 || row.size() != rows.get(0).size()) {
        throw row.error(
            "there are "
                + row.size()
                + " values. Give every line the same columns: "
                + expected
                + ".");
      }
    }
    return rows;
  }

  /**
   * Adds a point. A value of 0 means that there is none, and a sigma of NaN that it has no error.
   */
  void add(Row row, double frequency, double value, double sigma) {
    if (value == 0) {
      gaps++;
      return;
    }
    if (!(frequency >= 1e-6 && frequency <= 1e7)) {
      throw row.error(
          "the frequency is "
              + Numbers.exact(frequency)
              + " Hz. Give one from 0.000001 to 10000000, or remove the line.");
    }
    if (!Double.isFinite(value) || Double.isInfinite(sigma)) {
      throw row.error("a value is too large. Correct it, or remove the line.");
    }
    if (sigma < 0) {
      throw row.error("the standard deviation is negative. Correct it.");
    }
    points.add(new Point(row, frequency, value, sigma));
  }

  /** Makes the curve from its frequencies and values, in rising order of frequency. */
  <C extends Curve> C toCurve(Source source, BiFunction<double[], double[], C> factory) {
    if (points.isEmpty()) {
      throw source.error(
          "a curve in it has no values but 0, which means none. Give some, or remove the curve.");
    }
    if (gaps > 0) {
      source.warn(
          gaps
              + (gaps == 1 ? " row" : " rows")
              + " with an empty or zero value, meaning none, left out.");
    }
    points.sort(Comparator.comparingDouble(Point::frequency).thenComparingDouble(Point::value));
    C curve =
        factory.apply(
            points.stream().mapToDouble(Point::frequency).toArray(),
            points.stream().mapToDouble(Point::value).toArray());
    if (points.stream().anyMatch(point -> point.sigma > 0)) {
      for (Point point : points) {
        if (!(point.sigma > 0)) {
          throw point.row.error(
              "the standard deviation is zero or missing, though other rows have one. Give one, or remove the line.");
        }
      }
      curve.setSigmas(Doubles.of(points.stream().mapToDouble(Point::sigma).toArray()));
    }
    return curve;
  }
}
