package org.undertone.formats.internal.waveform;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.undertone.core.Numbers;
import org.undertone.core.io.Source;
import org.undertone.core.signal.Component;

/** What the readers of waveform headers have in common. */
final class Headers {
  static final List<Component> USUAL_ORDER =
      List.of(Component.VERTICAL, Component.NORTH, Component.EAST);

  private static final Pattern LEADING_NUMBER =
      Pattern.compile("[-+]?\\d*[.,]?\\d+([eE][-+]?\\d+)?");
  private static final Pattern LAST_WORD =
      Pattern.compile("(.*[^._ -])[._ -]+([A-Za-z][A-Za-z0-9]*)");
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

  /** The number that some text begins with, as in "100 Hz"; the text may be null. */
  static OptionalDouble leadingNumber(String text) {
    Matcher number = LEADING_NUMBER.matcher(text == null ? "" : text);
    return number.lookingAt() ? Numbers.parse(number.group()) : OptionalDouble.empty();
  }

  /** The file's title, with its ending if that is a number, as it then tells records apart. */
  static String title(Source source) {
    String name = String.valueOf(source.path().getFileName());
    return name.matches(".*\\.\\d+") ? name : source.title();
  }

  /**
   * The station and channel in a name such as site4_z.txt; the channel is blank if none ends it.
   */
  static Packet.Name ofTitle(Source source) {
    return Stream.of(String.valueOf(source.path().getFileName()), source.title())
        .map(LAST_WORD::matcher)
        .filter(parts -> parts.matches() && component(parts.group(2)) != Component.UNKNOWN)
        .map(parts -> new Packet.Name(parts.group(1), parts.group(2).toUpperCase(Locale.ROOT)))
        .findFirst()
        .orElseGet(() -> new Packet.Name(title(source), ""));
  }

  /** The last character of a channel's code; blank for no direction. */
  static String letter(Component component) {
    return switch (component) {
      case VERTICAL -> "Z";
      case NORTH -> "N";
      case EAST -> "E";
      case FIRST -> "1";
      case SECOND -> "2";
      case UNKNOWN -> "";
    };
  }

  /** Of two horizontals at right angles, the first is the one nearer to the north-south line. */
  static Component horizontal(double azimuthDeg) {
    return Math.floorMod(Math.round(azimuthDeg) + 45, 180) < 90
        ? Component.FIRST
        : Component.SECOND;
  }

  static boolean areThreeDirections(List<Component> components) {
    return components.size() == 3
        && (components.containsAll(USUAL_ORDER)
            || components.containsAll(
                List.of(Component.VERTICAL, Component.FIRST, Component.SECOND)));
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
