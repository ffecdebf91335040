package org.undertone.formats.internal;

import static org.undertone.formats.internal.Vocabulary.CONVENTION;
import static org.undertone.formats.internal.Vocabulary.HV;
import static org.undertone.formats.internal.Vocabulary.LN_SIGMA;
import static org.undertone.formats.internal.Vocabulary.MAX;
import static org.undertone.formats.internal.Vocabulary.MIN;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.undertone.core.earth.Curves;
import org.undertone.core.io.ReadOption;
import org.undertone.core.io.Source;
import org.undertone.core.io.SurveyReader;
import org.undertone.core.setting.Range;
import org.undertone.core.table.Columns;
import org.undertone.core.table.Quantity;
import org.undertone.core.table.Row;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.HvConvention;
import org.undertone.model.survey.HvCurve;

/** Reads an H/V curve: a table with a header, Geopsy's .hv file, or HV-Inv's plain columns. */
public final class HvReader implements SurveyReader {
  private static final Quantity STATION = new Quantity(Quantity.NO_UNITS, "station", "estacion");
  private static final Pattern CATEGORY = Pattern.compile("Category\\s+convention=(\\w+)");
  private static final List<Quantity> VOCABULARY =
      List.of(
          Quantity.FREQUENCY,
          Quantity.PERIOD,
          HV,
          Vocabulary.SIGMA,
          LN_SIGMA,
          MIN,
          MAX,
          CONVENTION,
          STATION);

  /** Above slownesses in s/m and below velocities in m/s. */
  static final Range TYPICAL = new Range(0.1, 20);

  @Override
  public double confidence(Source source) {
    if (!source.isTable()) {
      return 0;
    }
    Optional<Columns> header = header(source);
    if (header.isPresent()) {
      return CurvePoints.confidence(source, header.get());
    }
    boolean typical =
        TYPICAL.contains(CurvePoints.typicalValue(source))
            && !source.isWantedAs(DispersionCurve.class)
            && source.table().assumedUnit(Vocabulary.PHASE).isEmpty();
    return typical || source.isWantedAs(HvCurve.class) ? 0.4 : 0;
  }

  private static Optional<Columns> header(Source source) {
    return source
        .table()
        .header(VOCABULARY, 2)
        .filter(
            columns ->
                columns.has(HV)
                    && (columns.has(Quantity.FREQUENCY)
                        || columns.has(Quantity.PERIOD)
                        || source.isWantedAs(HvCurve.class)));
  }

  @Override
  public List<HvCurve> read(Source source) {
    return header(source)
        .map(columns -> readTable(source, columns))
        .orElseGet(() -> List.of(readPlain(source)));
  }

  /** A curve for each station, if a column names them. */
  private static List<HvCurve> readTable(Source source, Columns columns) {
    Map<String, CurvePoints> stations = new LinkedHashMap<>();
    Map<String, Row> firstRows = new HashMap<>();
    for (Row row : columns.rows()) {
      firstRows.putIfAbsent(columns.text(row, STATION), row);
      double hv = columns.text(row, HV).isEmpty() ? 0 : notNegative(row, columns.number(row, HV));
      stations
          .computeIfAbsent(columns.text(row, STATION), name -> new CurvePoints())
          .add(row, CurvePoints.frequency(columns, row), hv, hv == 0 ? 0 : sigma(columns, row, hv));
    }
    columns.warnOfUnknown();
    Optional<String> category = category(source);
    Row top = columns.rows().get(0);
    List<HvCurve> curves = new ArrayList<>();
    stations.forEach(
        (name, points) ->
            curves.add(
                points.toCurve(
                    source,
                    (frequencies, values) ->
                        Curves.hv(
                            name.isEmpty() ? source.title() : name,
                            convention(columns, category, firstRows.get(name), top),
                            frequencies,
                            values))));
    return curves;
  }

  private static HvCurve readPlain(Source source) {
    var points = new CurvePoints();
    for (Row row :
        CurvePoints.plainRows(
            source, "hv", "frequency (Hz), H/V and optionally its standard deviation")) {
      double hv = notNegative(row, row.number(1));
      double sigma =
          row.size() == 2
              ? Double.NaN
              : row.size() == 3 ? row.number(2) : fromLimits(row, hv, row.number(2), row.number(3));
      points.add(row, row.number(0), hv, sigma);
    }
    if (!TYPICAL.contains(CurvePoints.typicalValue(source))) {
      throw source.ambiguity(
          0,
          "its second column does not look like H/V. If it is, head the columns frequency_hz,hv.",
          ReadOption.COLUMNS,
          "frequency_hz:hv");
    }
    if (source.isWantedAsAnything() && CurvePoints.typicalValue(source) < 1) {
      source.warn(
          "it has no headings, and was taken for H/V. If it holds velocities in km/s, set columns=frequency_hz:phase_km_s.");
    }
    return points.toCurve(
        source,
        (frequencies, values) ->
            Curves.hv(source.title(), HvConvention.TOTAL, frequencies, values));
  }

  private static double notNegative(Row row, double hv) {
    if (hv < 0) {
      throw row.error(
          "H/V is negative. Give the ratio itself, not its logarithm, or remove the line.");
    }
    return hv;
  }

  private static double sigma(Columns columns, Row row, double hv) {
    if (!columns.text(row, LN_SIGMA).isEmpty()) {
      return hv * columns.number(row, LN_SIGMA);
    }
    return columns.has(MIN) && columns.has(MAX)
        ? fromLimits(row, hv, columns.number(row, MIN), columns.number(row, MAX))
        : CurvePoints.sigma(columns, row, HV);
  }

  /** Geopsy's limits are the average divided and multiplied by exp(the deviation of ln H/V). */
  private static double fromLimits(Row row, double hv, double lower, double upper) {
    if (!(lower > 0 && lower <= hv && hv <= upper)) {
      throw row.error(
          "the limits do not enclose the value. Give frequency, H/V, and its lower and upper limit, all above 0.");
    }
    return hv * 0.5 * Math.log(upper / lower);
  }

  /** The convention that a comment of a .hv file states. */
  private static Optional<String> category(Source source) {
    return source.table().lines().stream()
        .filter(Row::isComment)
        .map(row -> CATEGORY.matcher(row.text()))
        .filter(Matcher::matches)
        .map(match -> match.group(1))
        .findFirst();
  }

  /**
   * As the file states it, or a curve's first row, or else the table's; failing those, the default
   * of the program that heads its columns this way.
   */
  private static HvConvention convention(
      Columns columns, Optional<String> category, Row own, Row top) {
    Row first = columns.text(own, CONVENTION).isEmpty() ? top : own;
    String stated = category.orElse(columns.text(first, CONVENTION));
    if (stated.isEmpty()) {
      return columns.has(MAX)
          ? HvConvention.QUADRATIC
          : columns.has(LN_SIGMA) ? HvConvention.GEOMETRIC : HvConvention.TOTAL;
    }
    return Optional.ofNullable(HvConvention.get(stated.toLowerCase(Locale.ROOT)))
        .orElseThrow(
            () -> first.error("the convention is not known. Give total, quadratic or geometric."));
  }
}
