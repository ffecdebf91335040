package org.undertone.formats.internal;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Optional;

/** ISO 8601 times as people and programs write them. */
public final class IsoTime {
  private static final int DATE_LENGTH = 10;

  private IsoTime() {}

  /** A date, perhaps with a time of day, which is in UTC unless it has an offset. */
  public static Optional<Instant> parse(String given) {
    String text = given.replace('/', '-').replace(' ', 'T').replace(',', '.');
    text = text.indexOf('T') < 0 ? text + "T00:00" : text;
    boolean zoned =
        text.endsWith("Z") || Math.max(text.lastIndexOf('+'), text.lastIndexOf('-')) > DATE_LENGTH;
    try {
      return Optional.of(OffsetDateTime.parse(zoned ? text : text + "Z").toInstant());
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }
}
