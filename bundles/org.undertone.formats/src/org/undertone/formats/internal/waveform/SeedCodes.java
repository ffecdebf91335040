package org.undertone.formats.internal.waveform;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.undertone.core.signal.Component;
import org.undertone.core.signal.TraceHeader;

/** Gives each channel of a file its own SEED codes, keeping those that it has if they fit. */
final class SeedCodes {
  private static final Pattern SEED =
      Pattern.compile(
          "([!-~&&[^.]]{0,2})\\.([!-~&&[^.]]{1,5})\\.([!-~&&[^.]]{0,2})\\.([!-~&&[^.]]{3})");

  private final Map<Packet.Name, String> channels = new HashMap<>();
  private final Map<String, String> stations = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  /** The twelve characters of station, location, channel and network. */
  String of(TraceHeader header) {
    return channels.computeIfAbsent(
        new Packet.Name(header.station(), header.channel()), name -> make(header));
  }

  private String make(TraceHeader header) {
    Matcher seed = SEED.matcher(header.channel());
    if (seed.matches()) {
      String own = padded(seed.group(2), seed.group(3), seed.group(4), seed.group(1));
      if (taken.add(own)) {
        return own;
      }
    }
    String station = stations.computeIfAbsent(header.station(), this::station);
    for (int number = 0; ; number++) {
      // Channels with no direction, such as a shot's, are numbered.
      boolean numbered = header.component() == Component.UNKNOWN;
      int location = numbered ? number / 100 : number;
      String channel =
          numbered
              ? String.format(Locale.ROOT, "%02dA", (number + 1) % 100)
              : band(header.rateHz()) + "H" + direction(header);
      String codes =
          padded(
              station,
              location == 0 ? "" : Integer.toString(location, 36).toUpperCase(Locale.ROOT),
              channel,
              "XX");
      if (taken.add(codes)) {
        return codes;
      }
    }
  }

  /** The end of a name, since that is where the stations of a survey differ. */
  private String station(String name) {
    String plain = name.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "");
    String base = plain.isEmpty() ? "STA" : plain;
    for (int number = 1; ; number++) {
      String whole = number == 1 ? base : base + number;
      String code = whole.substring(Math.max(0, whole.length() - 5));
      if (!stations.containsValue(code)) {
        return code;
      }
    }
  }

  private static String band(double rateHz) {
    return rateHz >= 1000
        ? "F"
        : rateHz >= 250 ? "C" : rateHz >= 80 ? "H" : rateHz >= 10 ? "B" : rateHz > 1 ? "M" : "L";
  }

  /** A horizontal that is turned is not called north or east, as the file cannot say how far. */
  private static String direction(TraceHeader header) {
    return switch (header.component()) {
      case NORTH -> header.azimuthDeg().orElse(0) % 360 == 0 ? "N" : "1";
      case EAST -> (header.azimuthDeg().orElse(90) - 90) % 360 == 0 ? "E" : "2";
      case FIRST -> "1";
      case SECOND -> "2";
      case VERTICAL, UNKNOWN -> "Z";
    };
  }

  private static String padded(String station, String location, String channel, String network) {
    return String.format(Locale.ROOT, "%-5s%-2s%-3s%-2s", station, location, channel, network);
  }
}
