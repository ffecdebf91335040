package org.undertone.formats.internal;

import static org.undertone.formats.internal.Vocabulary.GROUP;
import static org.undertone.formats.internal.Vocabulary.MODE;
import static org.undertone.formats.internal.Vocabulary.PHASE;
import static org.undertone.formats.internal.Vocabulary.SIGMA;
import static org.undertone.formats.internal.Vocabulary.SLOWNESS;
import static org.undertone.formats.internal.Vocabulary.WAVE;
import static org.undertone.formats.internal.Vocabulary.WAVELENGTH;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.undertone.core.Numbers;
import org.undertone.core.io.ReadOption;
import org.undertone.core.io.Source;
import org.undertone.core.io.SurveyReader;
import org.undertone.core.table.Columns;
import org.undertone.core.table.Quantity;
import org.undertone.core.table.Row;
import org.undertone.core.table.TextTable;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.VelocityKind;
import org.undertone.model.survey.Wave;

/**
 * Reads dispersion curves: a table with a header, HV-Inv's plain columns of velocity, or Geopsy's
 * of slowness, whose comments may name the wave and mode of each block.
 */
public final class DispersionReader implements SurveyReader {
  private static final List<Quantity> VOCABULARY =
      List.of(
          Quantity.FREQUENCY,
          Quantity.PERIOD,
          WAVELENGTH,
          PHASE,
          GROUP,
          SLOWNESS,
          SIGMA,
          WAVE,
          MODE);

  /** A typical slowness above this in s/m is rarer than a velocity that small in km/s. */
  private static final double GREATEST_SLOWNESS = 0.03;

  private static final Set<Double> NO_VALUES = Set.of(-1.0, 9999.0);
  private static final double LEAST_ERROR = 5e-4;
  private static final double SLOWEST = 10;
  private static final double FASTEST = 30_000;

  @Override
  public double confidence(Source source) {
    if (!source.isTable()) {
      return 0;
    }
    Optional<Columns> header = header(source);
    if (header.isPresent()) {
      return CurvePoints.confidence(source, header.get());
    }
    boolean curveLike =
        source.table().firstData().filter(row -> row.size() >= 2 && row.size() <= 4).isPresent();
    return curveLike || source.isWantedAs(DispersionCurve.class) ? 0.3 : 0;
  }

  private static Optional<Columns> header(Source source) {
    return source
        .table()
        .header(VOCABULARY, 2)
        .filter(columns -> columns.has(PHASE) || columns.has(GROUP) || columns.has(SLOWNESS));
  }

  @Override
  public List<DispersionCurve> read(Source source) {
    Map<Branch, CurvePoints> branches = new LinkedHashMap<>();
    header(source)
        .ifPresentOrElse(
            columns -> readTable(source, columns, branches), () -> readPlain(source, branches));
    List<DispersionCurve> curves = new ArrayList<>();
    branches.forEach(
        (branch, points) -> {
          DispersionCurve curve = points.toCurve(source, branch::curve);
          if (curve.getValues().stream().allMatch(velocity -> velocity < SLOWEST)) {
            throw source.ambiguity(
                0,
                "the velocities seem to be in km/s. Say so in the heading, as in group_km_s.",
                ReadOption.UNITS,
                "km/s");
          }
          checkErrors(source, curve);
          curve.setName(source.title() + (branches.size() > 1 ? ", " + curve.getName() : ""));
          curves.add(curve);
        });
    return curves;
  }

  /** Errors in another unit than their velocities are a thousand times too large or small. */
  private static void checkErrors(Source source, DispersionCurve curve) {
    if (curve.getSigmas() == null) {
      return;
    }
    double share =
        curve.getSigmas().stream().sum() / curve.getValues().stream().map(Math::abs).sum();
    if (share > 2) {
      throw source.error(
          "the errors are larger than the velocities. State their unit in the heading, as in sigma_m_s.");
    } else if (share < LEAST_ERROR) {
      source.warnOnce(
          "the errors are under 0.05 % of the velocities. If they are fractions or in km/s, give them as sigma_percent or sigma_km_s.");
    }
  }

  private static void readTable(Source source, Columns columns, Map<Branch, CurvePoints> branches) {
    Quantity phase = columns.has(PHASE) ? PHASE : SLOWNESS;
    boolean groupUnused = false;
    Branch titled =
        Branch.titled(
            source,
            columns.header().line(),
            columns.has(WAVE),
            columns.has(GROUP) || Branch.PHASE_WORDS.matcher(columns.header().text()).find());
    Set<Row> data = new HashSet<>(columns.rows());
    for (Row row : source.table().lines()) {
      Optional<Branch> labelled = titled.afterLabel(row);
      titled = labelled.orElse(titled);
      if (labelled.isPresent() || !data.contains(row)) {
        continue;
      } else if (row.size() == 1 && Numbers.parse(row.cell(0)).isEmpty()) {
        throw row.error("this line is neither data nor a comment. Start it with #, or remove it.");
      }
      boolean hasGroup = !columns.text(row, GROUP).isEmpty();
      boolean isGroup = !columns.has(phase) || hasGroup && columns.text(row, phase).isEmpty();
      groupUnused |= hasGroup && !isGroup;
      Quantity quantity = isGroup ? GROUP : phase;
      var branch =
          new Branch(
              columns.has(WAVE) ? wave(columns, row) : titled.wave(),
              columns.has(MODE) ? mode(columns, row) : titled.mode(),
              isGroup ? VelocityKind.GROUP : titled.velocity());
      double value = columns.text(row, quantity).isEmpty() ? 0 : columns.number(row, quantity);
      double velocity = quantity == SLOWNESS && value != 0 ? 1 / value : value;
      double sigma = value == 0 ? 0 : CurvePoints.sigma(columns, row, quantity);
      if (!Double.isNaN(sigma) && value != 0) {
        String unit = columns.unit(row, SIGMA);
        boolean ofSlowness =
            Quantity.SLOWNESSES.containsKey(unit)
                || quantity == SLOWNESS && !Quantity.VELOCITIES.containsKey(unit);
        sigma = ofSlowness ? velocity * relativeError(1 / velocity, sigma) : sigma;
      }
      boolean byWavelength =
          columns.has(WAVELENGTH)
              && !isGroup
              && !columns.has(Quantity.FREQUENCY)
              && !columns.has(Quantity.PERIOD);
      double frequency =
          value == 0
              ? Double.NaN
              : byWavelength
                  ? velocity / columns.number(row, WAVELENGTH)
                  : CurvePoints.frequency(columns, row);
      check(source, row, branch, velocity);
      branches
          .computeIfAbsent(branch, key -> new CurvePoints())
          .add(row, frequency, velocity, sigma);
    }
    if (groupUnused) {
      source.warn(
          "rows with both velocities gave only their phase velocity. To fit both, put each in a row of its own.");
    }
    columns.warnOfUnknown();
  }

  private static Wave wave(Columns columns, Row row) {
    return switch (columns.text(row, WAVE).toLowerCase(Locale.ROOT)) {
      case "rayleigh", "r" -> Wave.RAYLEIGH;
      case "love", "l" -> Wave.LOVE;
      default -> throw row.error("the wave is not known. Give rayleigh or love.");
    };
  }

  private static int mode(Columns columns, Row row) {
    double mode =
        !columns.text(row, MODE).equalsIgnoreCase("fundamental") ? columns.number(row, MODE) : 0;
    if (mode < 0 || mode > 999 || mode % 1 != 0) {
      throw row.error("the mode is not a whole number from 0 to 999. Give 0 for the fundamental.");
    }
    return (int) mode;
  }

  private static void readPlain(Source source, Map<Branch, CurvePoints> branches) {
    Set<Row> data =
        new HashSet<>(
            CurvePoints.plainRows(
                source,
                "phase_m_s",
                "frequency (Hz), velocity (m/s) or slowness (s/m), and optionally its error"));
    TextTable table = source.table();
    boolean slownesses =
        !table.assumedUnit(SLOWNESS).isEmpty()
            || table.assumedUnit(PHASE).isEmpty()
                && CurvePoints.typicalValue(source) < GREATEST_SLOWNESS;
    if (!slownesses
        && table.assumedUnit(PHASE).isEmpty()
        && data.stream().allMatch(row -> row.number(0) > Math.max(row.number(1), 5 * SLOWEST))) {
      throw source.ambiguity(
          0,
          "it has no headings, and its first column looks more like velocities than frequencies.",
          ReadOption.COLUMNS,
          "phase_m_s:frequency_hz",
          "frequency_hz:phase_m_s");
    }
    double factor = table.assumedFactor(slownesses ? SLOWNESS : PHASE);
    double hertz = table.assumedFactor(Quantity.FREQUENCY);
    Branch branch = Branch.titled(source, Integer.MAX_VALUE, false, false);
    for (Row row : source.table().lines()) {
      if (data.contains(row)) {
        double value = row.number(1, factor);
        double velocity = slownesses && value != 0 ? 1 / value : value;
        double error = row.size() > 2 ? row.number(2) : Double.NaN;
        boolean isFactor = slownesses && error >= 1 && factor >= 1;
        double sigma =
            slownesses
                ? velocity * relativeError(value, isFactor ? error : factor * error)
                : factor * error;
        check(source, row, branch, velocity);
        if (row.size() == 4 && !slownesses) {
          throw source.ambiguity(
              row.line(),
              "with four columns, their meaning is unclear. Head them, with names such as frequency_hz,phase_m_s,sigma_m_s.",
              ReadOption.COLUMNS,
              "frequency_hz:phase_m_s:sigma_m_s:skip");
        }
        branches
            .computeIfAbsent(branch, key -> new CurvePoints())
            .add(row, row.number(0, hertz), velocity, sigma);
      } else {
        branch = branch.afterComment(row).orElse(branch.afterLabel(row).orElse(branch));
        if (branches.containsKey(branch) && Branch.MODE_COMMENT.matcher(row.text()).matches()) {
          throw row.error(
              "this mode comes a second time, so the file has the curves of several models. Keep those of one.");
        }
      }
    }
  }

  /**
   * Geopsy gives either the standard deviation of slowness, or a factor F of 1 or more, where F =
   * ((1 + c) + 1 / (1 - c)) / 2 for a coefficient of variation c.
   */
  static double relativeError(double slowness, double error) {
    return error >= 1 ? error - Math.sqrt(error * error - 2 * error + 2) : error / slowness;
  }

  /** Group velocities can be small or negative; phase velocities cannot. */
  private static void check(Source source, Row row, Branch branch, double velocity) {
    boolean slow = branch.velocity() == VelocityKind.PHASE && velocity != 0 && velocity < SLOWEST;
    String fault =
        "this is not a velocity in m/s or a slowness in s/m. Correct it, or state the unit in a header such as frequency_hz,phase_km_s.";
    if (slow && velocity > 0) {
      throw source.ambiguity(row.line(), fault, ReadOption.UNITS, "km/s", "s/km", "s/m");
    } else if (slow || Math.abs(velocity) > FASTEST) {
      throw row.error(fault);
    } else if (NO_VALUES.contains(velocity) && source.options().get(ReadOption.MISSING).isEmpty()) {
      String text = Numbers.exact(velocity);
      throw source.ambiguity(
          row.line(), text + " may stand for no value.", ReadOption.MISSING, text, "none");
    }
  }
}
