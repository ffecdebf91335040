package org.undertone.formats.internal.waveform;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.undertone.core.Numbers;
import org.undertone.core.io.Source;

/** The dates and times in record headers, taken as UTC unless they state an offset. */
final class Times {
  private static final int FIRST_YEAR = 1900;
  private static final int LAST_YEAR = 2100;

  /** In English, then in Spanish. */
  private static final List<String> MONTHS =
      List.of(
          "JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC ENE FEB MAR ABR MAY JUN JUL AGO SEP OCT NOV DIC"
              .split(" "));

  private static final Pattern DATE =
      Pattern.compile("(\\d{1,4})[-/. ]+(\\d{1,2}|[A-Z]{3})[A-Z]*[-/. ]+(\\d{1,4})");
  private static final Pattern CLOCK =
      Pattern.compile(
          "(\\d{1,2})[: ]+(\\d{1,2})(?:[: ]+(\\d{1,2}(?:[.,]\\d*)?))?"
              + "(?: *+([AP])\\.? ?M\\b\\.?)?"
              + "(?: *+(?:UTC|GMT)? ?([-+])(0?\\d|1[0-4])(?::?([0-5]\\d))?(?![\\d.]))?");

  private Times() {}

  static boolean isDay(int year, int dayOfYear) {
    return year >= FIRST_YEAR && year <= LAST_YEAR && dayOfYear >= 1 && dayOfYear <= 366;
  }

  static boolean isClock(int hour, int minute, int second) {
    return (hour | minute | second) >= 0 && hour < 24 && minute < 60 && second <= 60;
  }

  /** Seconds since 1970. */
  static long seconds(int year, int dayOfYear, int hour, int minute, int second) {
    long day = LocalDate.of(year, 1, 1).toEpochDay() + dayOfYear - 1;
    return ((day * 24 + hour) * 60 + minute) * 60 + second;
  }

  /** The epoch if the numbers are not a time. */
  static Instant ofDay(int year, int dayOfYear, int hour, int minute, int second) {
    return isDay(fullYear(year), dayOfYear) && isClock(hour, minute, second)
        ? Instant.ofEpochSecond(seconds(fullYear(year), dayOfYear, hour, minute, second))
        : Instant.EPOCH;
  }

  private static int fullYear(int year) {
    return year < 0 || year >= 100 ? year : year + (year < 70 ? 2000 : 1900);
  }

  /**
   * A date (year, month, day; or day, month, year; or month first where nothing else fits) and then
   * a time of day. Blank text is the epoch, and so, with a warning, is any that is not understood.
   */
  static Instant parse(String text, Source source) {
    String upper = text.toUpperCase(Locale.ROOT);
    Matcher date = DATE.matcher(upper);
    if (date.find()) {
      boolean yearFirst = date.group(1).length() > 2;
      int year = fullYear(Integer.parseInt(date.group(yearFirst ? 1 : 3)));
      int day = Integer.parseInt(date.group(yearFirst ? 3 : 1));
      String word = date.group(2);
      int month = word.length() == 3 ? MONTHS.indexOf(word) % 12 + 1 : Integer.parseInt(word);
      Matcher clock = CLOCK.matcher(upper.substring(date.end()));
      double seconds = clock.find() ? secondsOfDay(clock) : 0;
      try {
        return (month > 12 && !yearFirst
                ? LocalDate.of(year, day, month)
                : LocalDate.of(year, month, day))
            .atStartOfDay(ZoneOffset.UTC)
            .toInstant()
            .plusNanos(Math.round(seconds * 1e9));
      } catch (DateTimeException e) {
        return unknown(text, source);
      }
    }
    return text.isBlank() ? Instant.EPOCH : unknown(text, source);
  }

  /** Since midnight in UTC, so it may lie outside the day. */
  private static double secondsOfDay(Matcher clock) {
    int hour = Integer.parseInt(clock.group(1));
    if (clock.group(4) != null) {
      hour = hour % 12 + ("P".equals(clock.group(4)) || hour > 12 ? 12 : 0);
    }
    int minutes = 60 * hour + Integer.parseInt(clock.group(2));
    if (clock.group(5) != null) {
      int offset =
          60 * Integer.parseInt(clock.group(6))
              + (clock.group(7) == null ? 0 : Integer.parseInt(clock.group(7)));
      minutes -= "+".equals(clock.group(5)) ? offset : -offset;
    }
    return 60.0 * minutes
        + (clock.group(3) == null ? 0 : Numbers.parse(clock.group(3)).orElseThrow());
  }

  private static Instant unknown(String text, Source source) {
    source.warn("the start '" + text.strip() + "' is not a date and time, so 1970-01-01 is used.");
    return Instant.EPOCH;
  }
}
