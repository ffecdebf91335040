package org.undertone.volume.internal.space;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Codes of coordinate systems. */
public final class Epsg {
  private static final Pattern CODE = Pattern.compile("(?i)(?:EPSG\\W{0,3})?(\\d{4,5})");

  private Epsg() {}

  /**
   * The code as in EPSG:32614; empty if the text is none, or one of latitude and longitude, or
   * beyond what a GeoTIFF can hold.
   */
  public static Optional<String> projected(String text) {
    int number = number(text);
    return number >= 2000 && number < 32_767 && (number < 4000 || number >= 5000)
        ? Optional.of("EPSG:" + number)
        : Optional.empty();
  }

  /** 0 if the text is null, or no code. */
  public static int number(String text) {
    Matcher code = CODE.matcher(text == null ? "" : text.strip());
    return code.matches() ? Integer.parseInt(code.group(1)) : 0;
  }
}
