package org.undertone.traveltime.internal.curves;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.undertone.traveltime.internal.picks.Samples;

/**
 * One number from the times of a gather. Each grows in proportion to the times.
 *
 * @param lower the percentile as a fraction, or the lower one of a range
 */
public record Statistic(String name, Kind kind, double lower, double upper) {
  /** The formulas. */
  public enum Kind {
    MEAN,
    /** With the divisor n - 1. */
    STD,
    PERCENTILE,
    RANGE,
    /** The mean absolute deviation about the median. */
    MAD,
    MAD_ABOUT_MEAN
  }

  public static final Statistic MEAN = new Statistic("mean", Kind.MEAN, 0, 0);
  public static final Statistic STD = new Statistic("std", Kind.STD, 0, 0);

  /** What {@link #parse} reads. */
  public static final String NAMES =
      "mean, std, median, lq, uq, iqr, mad, mad-mean, min, percentiles such as p10 and ranges such as p10-90";

  /** The seven of MTCLAB. */
  public static final List<Statistic> USUAL =
      List.of(
          MEAN,
          STD,
          new Statistic("median", Kind.PERCENTILE, 0.5, 0),
          new Statistic("lq", Kind.PERCENTILE, 0.25, 0),
          new Statistic("uq", Kind.PERCENTILE, 0.75, 0),
          new Statistic("iqr", Kind.RANGE, 0.25, 0.75),
          new Statistic("mad", Kind.MAD, 0.5, 0));

  private static final List<Statistic> OTHERS =
      List.of(
          new Statistic("min", Kind.PERCENTILE, 0, 0),
          new Statistic("mad-mean", Kind.MAD_ABOUT_MEAN, 0, 0));
  private static final Pattern PERCENTILES = Pattern.compile("p(100|\\d\\d?)(?:-(100|\\d\\d?))?");

  /** A name, a percentile such as p10, or a range such as p10-90. */
  public static Optional<Statistic> parse(String text) {
    String name = text.strip().toLowerCase(Locale.ROOT);
    Matcher parts = PERCENTILES.matcher(name);
    if (!parts.matches()) {
      return Stream.concat(USUAL.stream(), OTHERS.stream())
          .filter(s -> s.name.equals(name))
          .findFirst();
    }
    double lower = Integer.parseInt(parts.group(1)) / 100.0;
    return parts.group(2) == null
        ? Optional.of(new Statistic(name, Kind.PERCENTILE, lower, 0))
        : Optional.of(
                new Statistic(name, Kind.RANGE, lower, Integer.parseInt(parts.group(2)) / 100.0))
            .filter(range -> range.upper > lower);
  }

  /** Whether it measures how the times differ, and not how long they are. */
  public boolean isSpread() {
    return kind != Kind.MEAN && kind != Kind.PERCENTILE;
  }

  /** May put the times in order. */
  public double of(double[] times) {
    if (kind != Kind.MEAN && kind != Kind.STD && kind != Kind.MAD_ABOUT_MEAN) {
      Arrays.sort(times);
    }
    return switch (kind) {
      case MEAN -> Samples.mean(times);
      case STD -> deviation(times);
      case PERCENTILE -> Samples.percentile(times, lower);
      case RANGE -> Samples.percentile(times, upper) - Samples.percentile(times, lower);
      case MAD -> distanceFrom(Samples.percentile(times, lower), times);
      case MAD_ABOUT_MEAN -> distanceFrom(Samples.mean(times), times);
    };
  }

  private static double deviation(double[] times) {
    double mean = Samples.mean(times);
    double sum = 0;
    for (double time : times) {
      sum += (time - mean) * (time - mean);
    }
    return Math.sqrt(sum / (times.length - 1));
  }

  private static double distanceFrom(double centre, double[] times) {
    double sum = 0;
    for (double time : times) {
      sum += Math.abs(time - centre);
    }
    return sum / times.length;
  }
}
