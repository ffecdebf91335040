package org.undertone.formats.internal.waveform;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.util.Locale;
import org.undertone.core.io.Source;
import org.undertone.core.signal.Component;

/** What the readers of waveform headers have in common. */
final class Headers {
  private static final double LEAST_RATE_HZ = 1e-4;
  private static final double GREATEST_RATE_HZ = 1e10;

  private Headers() {}

  static boolean isRate(double rateHz) {
    return rateHz >= LEAST_RATE_HZ && rateHz <= GREATEST_RATE_HZ;
  }

  /** The rate that a sample interval stands for, free of the interval's rounding to a float. */
  static double rateOf(double intervalS) {
    double rateHz = 1 / intervalS;
    if (!isRate(rateHz)) {
      return Double.NaN;
    }
    double round = new BigDecimal(rateHz).round(new MathContext(5)).doubleValue();
    return Math.abs(round / rateHz - 1) < 2e-7 ? round : rateHz;
  }

  /** Text of a fixed width, up to any zero byte, without spaces round it or control characters. */
  static String text(ByteBuffer bytes, int offset, int length) {
    var text = new StringBuilder();
    for (int i = offset; i < offset + length && bytes.get(i) != 0; i++) {
      char letter = (char) (bytes.get(i) & 0xFF);
      text.append(Character.isISOControl(letter) ? ' ' : letter);
    }
    return text.toString().strip();
  }

  /** NET.STA.LOC.CHA, and its station. */
  static Packet.Name name(String network, String station, String location, String channel) {
    return new Packet.Name(
        (network.isEmpty() ? "" : network + ".")
            + station
            + (location.isEmpty() ? "" : "." + location),
        String.join(".", network, station, location, channel));
  }

  /** The direction that a word such as Z, NS, east, vertical or HHN names. */
  static Component component(String word) {
    String plain = word.strip().toUpperCase(Locale.ROOT).replaceAll("[-/]", "");
    return switch (plain) {
      case "UP", "UD", "DOWN", "DWN", "VER", "VRT", "VERT", "VERTICAL" -> Component.VERTICAL;
      case "NS", "NORTH", "NORTE", "NORTHSOUTH" -> Component.NORTH;
      case "EW", "EO", "EAST", "ESTE", "EASTWEST" -> Component.EAST;
      case "L", "LONGITUDINAL", "H1" -> Component.FIRST;
      case "T", "TRANSVERSE", "H2" -> Component.SECOND;
      default ->
          plain.matches("[ZVUNYEX12]|[BCDEFGHLMS][HLNP][ZNE12]")
              ? Component.ofCode(plain)
              : Component.UNKNOWN;
    };
  }

  /**
   * How many of the samples that a header promises can be had, with a warning if not all.
   *
   * @throws InputException if none can
   */
  static long whole(Source source, long promised, long present) {
    if (Math.min(promised, present) <= 0) {
      throw source.error("it has a header but no samples. Copy it again, whole.");
    }
    if (present < promised) {
      source.warn("it is truncated: " + present + " of its " + promised + " samples were read.");
    }
    return Math.min(promised, present);
  }
}
