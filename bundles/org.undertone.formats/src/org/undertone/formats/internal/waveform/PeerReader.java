package org.undertone.formats.internal.waveform;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.undertone.core.io.Source;
import org.undertone.core.signal.Trace;
import org.undertone.core.signal.TraceHeader;
import org.undertone.core.signal.WaveformReader;

/** PEER strong-motion text: four lines of header, then one component. */
public final class PeerReader implements WaveformReader {
  private static final int HEADER_LINES = 4;
  private static final Pattern SAMPLING =
      Pattern.compile("(?i)NPTS\\s*=\\s*(\\d{1,15})[\\s,]*DT\\s*=\\s*([-+.,\\dE]+)");
  private static final Pattern OLD_SAMPLING =
      Pattern.compile("(?i)^\\s*(\\d{1,15})[\\s,]+([-+.\\dE]+)\\s+NPTS\\s*,\\s*DT");
  private static final Pattern BEARING = Pattern.compile("(?i)([NS])(\\d{1,2})([EW])");

  private static Optional<Matcher> sampling(String line) {
    return Stream.of(SAMPLING, OLD_SAMPLING)
        .map(pattern -> pattern.matcher(line))
        .filter(Matcher::find)
        .findFirst();
  }

  @Override
  public double confidence(Source source) {
    return source
            .headText()
            .lines()
            .filter(line -> !line.isBlank())
            .skip(HEADER_LINES - 1)
            .findFirst()
            .flatMap(PeerReader::sampling)
            .isPresent()
        ? 1
        : 0;
  }

  @Override
  public List<Trace> traces(Source source) {
    try (var lines = new TextLines(source.path())) {
      List<String> head =
          Stream.generate(lines::next)
              .takeWhile(line -> line != null)
              .filter(line -> !line.isBlank())
              .limit(HEADER_LINES)
              .map(line -> TextLines.asHeader(line.strip()))
              .toList();
      Optional<Matcher> sampling =
          head.stream().skip(HEADER_LINES - 1).findFirst().flatMap(PeerReader::sampling);
      double rateHz =
          Headers.rateOf(
              sampling
                  .map(found -> Cells.number(found.group(2).replaceFirst(",$", "")))
                  .orElse(0.0));
      if (!Headers.isRate(rateHz)) {
        throw source.error(lines.number(), "there is no usable DT. Give it in seconds.");
      }
      double[] samples = lines.flowing(source, Long.parseLong(sampling.orElseThrow().group(1)));
      String title = head.get(1).replaceFirst("\\([^()]*\\)\\s*$", "").strip();
      int comma = title.lastIndexOf(',');
      String channel = title.substring(comma + 1).strip();
      // Acceleration, velocity and displacement come as files of the same channels.
      String quantity = head.get(2).strip().split("\\s", 2)[0].toLowerCase(Locale.ROOT);
      String station =
          (comma < 0 ? Headers.title(source) : title.substring(0, comma).strip())
              + " ("
              + quantity
              + ")";
      TraceHeader.Builder header =
          TraceHeader.of(station, channel, Instant.EPOCH, rateHz, samples.length)
              .component(Headers.component(channel));
      azimuthDeg(channel)
          .ifPresent(degrees -> header.azimuthDeg(degrees).component(Headers.horizontal(degrees)));
      return List.of(Trace.of(header.build(), samples));
    }
  }

  /** From a name such as 090, N76W or S. */
  private static OptionalDouble azimuthDeg(String channel) {
    Matcher bearing = BEARING.matcher(channel.toUpperCase(Locale.ROOT));
    if (bearing.matches()) {
      int east = Integer.parseInt(bearing.group(2)) * ("E".equals(bearing.group(3)) ? 1 : -1);
      return OptionalDouble.of(
          Math.floorMod("N".equals(bearing.group(1)) ? east : 180 - east, 360));
    }
    if (channel.matches("[NESW]")) {
      return OptionalDouble.of(90.0 * "NESW".indexOf(channel));
    }
    return channel.matches("\\d{1,3}")
        ? OptionalDouble.of(Integer.parseInt(channel) % 360)
        : OptionalDouble.empty();
  }
}
