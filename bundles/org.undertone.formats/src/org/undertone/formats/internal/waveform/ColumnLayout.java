package org.undertone.formats.internal.waveform;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.undertone.core.io.Source;
import org.undertone.core.signal.Component;

/**
 * What the lines above plain columns of samples say: the columns' names, the rate and the start.
 */
final class ColumnLayout {
  private static final String NUMBER = "(\\d*[.,]?\\d+(?:e[-+]?\\d+)?)";
  private static final String STATES =
      "\\b[\\s\"]*(?:[(\\[](\\w+)[)\\]])?[\\s:=,;\"]*" + NUMBER + "\\s*([a-z]*)";
  private static final Pattern RATE =
      Pattern.compile(
          "\\b(?:(?:sampl(?:e|ing)|samp)[ _]?(?:rate|freq(?:uency)?)|rate|fs|sps|(?:frecuencia|tasa) de muestreo)(?:_hz)?"
              + STATES);
  private static final Pattern INTERVAL =
      Pattern.compile(
          "\\b(?:dt|delta|sampl(?:e|ing)[ _](?:interval|period)|intervalo(?: de muestreo)?)(?:_s)?"
              + STATES);
  private static final Pattern START =
      Pattern.compile("\\b(?:start|inicio)[a-z_ ]*[:=]\\s*(\\d.*)");
  private static final Pattern ORDER =
      Pattern.compile("(?<![a-z])([zv](?:ne|en)|(?:ne|en)[zv]|n[zv]e|e[zv]n)(?![a-z])");
  private static final Pattern TIME =
      Pattern.compile("(t|time|times|tiempo|seconds|sec|timestamp|datetime|utc)(_\\w+)?");

  private final List<String> lines;
  private final List<String> names;
  private final String title;

  ColumnLayout(Source source, SampleRows rows) {
    title = source.title().toLowerCase(Locale.ROOT);
    lines =
        rows.header().stream()
            .map(
                line ->
                    Normalizer.normalize(line, Normalizer.Form.NFKD)
                        .replaceAll("\\p{M}", "")
                        .toLowerCase(Locale.ROOT)
                        .replace('\u03BC', 'u'))
            .toList();
    List<String> best = List.of();
    for (String line : lines) {
      String plain =
          line.replaceFirst("^[#%!/\\s\"]*([a-z ]+[:=])?", "")
              .replaceAll("\\s*[(\\[]([^)\\]]*)[)\\]]", "_$1");
      for (String separator : List.of("[\\s,;|\"]+", "\\s*[\\t,;|]\\s*")) {
        List<String> cells =
            Arrays.stream(plain.split(separator))
                .map(cell -> cell.replace("\"", "").strip().replace(' ', '_'))
                .filter(cell -> !cell.isEmpty())
                .toList();
        if (cells.size() == rows.columns() && known(cells) > known(best)) {
          best = cells;
        }
      }
    }
    names = best;
  }

  private static long known(List<String> cells) {
    return cells.stream()
        .filter(cell -> TIME.matcher(cell).matches() || component(cell) != Component.UNKNOWN)
        .count();
  }

  /**
   * The first word of a heading that names a direction, as in vel_z, north_counts or NET.STA..HHZ.
   */
  private static Component component(String heading) {
    return Arrays.stream(heading.split("[_.]"))
        .filter(word -> !word.matches("[tl\\d]"))
        .map(Headers::component)
        .filter(component -> component != Component.UNKNOWN)
        .findFirst()
        .orElse(Component.UNKNOWN);
  }

  /** Whether the first column is headed as time. */
  boolean namesTime() {
    return !names.isEmpty() && TIME.matcher(names.get(0)).matches();
  }

  /** The length in s of the time column's unit. */
  double timeUnitS() {
    return namesTime() ? unitS(names.get(0).replaceFirst(".*_", "")) : 1;
  }

  private static double unitS(String unit) {
    return switch (unit) {
      case "ms", "msec", "mseg", "millisecond", "milliseconds", "milisegundos" -> 1e-3;
      case "us", "usec", "useg", "microsecond", "microseconds", "microsegundos" -> 1e-6;
      case "ns", "nsec", "nanoseconds", "nanosegundos" -> 1e-9;
      case "min", "minutes", "minutos" -> 60;
      default -> 1;
    };
  }

  /** The directions of the last so many columns, from headings or a word such as ZNE. */
  List<Component> components(int count) {
    List<Component> headed =
        names.stream()
            .skip(Math.max(0, names.size() - count))
            .map(ColumnLayout::component)
            .toList();
    if (count == 3 && !Headers.areThreeDirections(headed)) {
      return find(ORDER, Stream.concat(lines.stream(), Stream.of(title)))
          .map(
              order ->
                  order
                      .group(1)
                      .chars()
                      .mapToObj(letter -> Component.ofCode(Character.toString(letter)))
                      .toList())
          .orElse(List.of());
    }
    return headed;
  }

  Optional<Double> rateHz() {
    return find(RATE, lines.stream())
        .map(rate -> Cells.number(rate.group(2)) * ("khz".equals(unit(rate)) ? 1e3 : 1))
        .or(
            () ->
                find(INTERVAL, lines.stream())
                    .map(step -> Headers.rateOf(Cells.number(step.group(2)) * unitS(unit(step)))))
        .filter(Headers::isRate);
  }

  private static String unit(Matcher stated) {
    return stated.group(1) == null ? stated.group(3) : stated.group(1);
  }

  /** Blank if none is stated. */
  String start() {
    return find(START, lines.stream()).map(start -> start.group(1)).orElse("");
  }

  private static Optional<Matcher> find(Pattern pattern, Stream<String> texts) {
    return texts.map(pattern::matcher).filter(Matcher::find).findFirst();
  }
}
