package org.undertone.core.table;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.undertone.core.io.ReadOption;
import org.undertone.core.io.Source;

/** The units of columns that state none: as the user sets them, or as a title or comment says. */
final class AssumedUnits {
  private static final Pattern MENTION =
      Pattern.compile(
          "(?i)(?:\\b(?:in|en|units?|unidad(?:es)?)[\\s:=,;]++|[(\\[])"
              + "(km|cm|mm|ft|feet|pies|ms|msec|milliseconds|milisegundos|kilomet\\p{L}++)(?![\\p{L}/]|\\s*+\\d)"
              + "|(?<![\\d/\\p{L}])(?<!\\d )((?:km|ft|pies)/s(?:e[cg])?|gr?/c(?:c|m\\^?[3\u00B3])|s/km)(?!\\p{L})");

  private final TextTable table;
  private final Source source;
  private final Set<String> used = new HashSet<>();

  AssumedUnits(TextTable table) {
    this.table = table;
    source = table.source();
  }

  /** A quantity's unit, or "", leaving out of account the lines of the header itself. */
  String of(Quantity quantity, int firstHeaderLine, int lastHeaderLine) {
    for (String stated : source.options().list(ReadOption.UNITS)) {
      Optional<String> unit = quantity.unit(Quantity.words(stated));
      if (unit.isPresent()) {
        used.add(stated);
        return unit.get();
      }
    }
    for (Row row : quantity.hasUnits() ? table.preamble() : List.<Row>of()) {
      boolean heads = row.line() >= firstHeaderLine && row.line() <= lastHeaderLine;
      for (Matcher mention = MENTION.matcher(row.text()); !heads && mention.find(); ) {
        boolean compound = mention.group(1) == null;
        String word = mention.group(compound ? 2 : 1);
        Optional<String> unit = quantity.unit(Quantity.words(word));
        if (unit.isPresent() && (compound || unit.get().equals("ms"))) {
          source.warnOnce(
              quantity.name()
                  + " was taken to be in "
                  + word
                  + ", as line "
                  + row.line()
                  + " says.");
          return unit.get();
        } else if (unit.isPresent()) {
          // A length in a title may be that of anything.
          throw source.ambiguity(
              row.line(),
              "this line speaks of "
                  + word
                  + ", but the column of "
                  + quantity.name()
                  + " states no unit.",
              ReadOption.UNITS,
              unit.get(),
              quantity.siUnit());
        }
      }
    }
    return "";
  }

  List<String> unused() {
    return source.options().list(ReadOption.UNITS).stream()
        .filter(unit -> !used.contains(unit))
        .toList();
  }
}
