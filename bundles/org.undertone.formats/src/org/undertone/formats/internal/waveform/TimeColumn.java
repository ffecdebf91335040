package org.undertone.formats.internal.waveform;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.undertone.core.io.Source;
import org.undertone.core.signal.Recordings;
import org.undertone.formats.internal.IsoTime;

/** Follows a column of times row by row, to find the rate and the gaps. */
final class TimeColumn {
  private static final int MOST_STRETCHES = 10_000;

  /** Rows with no gap, from {@code firstRow} on. */
  record Stretch(long firstRow, Instant start) {}

  private final Source source;
  private final double unitS;
  private final Instant origin;
  private final boolean stamped;
  private final double usualStepS;
  private final List<Stretch> stretches = new ArrayList<>();
  private long rows;
  private double previousS;
  private double coveredS;
  private double leastStepS = Double.POSITIVE_INFINITY;
  private double greatestStepS;

  /** Takes the first rows, and the instant from which plain numbers count. */
  TimeColumn(Source source, List<List<String>> sample, double unitS, Instant zero) {
    this.source = source;
    this.unitS = unitS;
    stamped = Cells.isStamp(sample.get(0).get(0));
    origin = stamped ? IsoTime.parse(sample.get(0).get(0)).orElse(zero) : zero;
    double[] times = sample.stream().mapToDouble(row -> seconds(row.get(0))).toArray();
    double[] steps =
        IntStream.range(1, times.length)
            .mapToDouble(i -> times[i] - times[i - 1])
            .sorted()
            .toArray();
    usualStepS = steps.length == 0 ? Double.NaN : steps[(steps.length - 1) / 2];
  }

  private double seconds(String cell) {
    return stamped
        ? IsoTime.parse(cell).map(time -> Recordings.seconds(origin, time)).orElse(Double.NaN)
        : Cells.number(cell) * unitS;
  }

  void add(List<String> row, int line) {
    double timeS = seconds(row.get(0));
    double stepS = timeS - previousS;
    if (!(Math.abs(timeS) < 4e9)
        || rows > 0 && !(stepS > 0.5 * usualStepS && usualStepS > 0)
        || stretches.size() > MOST_STRETCHES) {
      throw source.error(
          line,
          "the first column is not a time that rises in even steps. Give seconds with enough decimals, or remove it and add a line such as '# rate: 100 Hz'.");
    }
    if (rows == 0 || stepS > 1.5 * usualStepS) {
      stretches.add(new Stretch(rows, origin.plusNanos(Math.round(timeS * 1e6) * 1000)));
    } else {
      coveredS += stepS;
      leastStepS = Math.min(leastStepS, stepS);
      greatestStepS = Math.max(greatestStepS, stepS);
    }
    previousS = timeS;
    rows++;
  }

  List<Stretch> stretches() {
    return stretches;
  }

  /** The roundest rate that fits the times as well as their own rounding allows. */
  double rateHz() {
    double measured = (rows - stretches.size()) / coveredS;
    if (!Headers.isRate(measured)) {
      throw source.error(
          "its times give no usable rate. Give at least two rows, with times in seconds.");
    }
    double tolerance = Math.max(1e-9, stretches.size() * (greatestStepS - leastStepS) / coveredS);
    return IntStream.rangeClosed(1, 12)
        .mapToDouble(
            digits -> new BigDecimal(measured).round(new MathContext(digits)).doubleValue())
        .filter(round -> Math.abs(round / measured - 1) <= tolerance)
        .findFirst()
        .orElse(measured);
  }
}
