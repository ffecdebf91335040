package org.undertone.core.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What stands between cells. Those that are never a part of a number come first. */
enum Separator {
  SEMICOLON(';'),
  TAB('\t'),
  SPACE(' '),
  BAR('|'),
  COMMA(',');

  /** A line is split no further than this, so that one too long can be refused cheaply. */
  static final int MOST_CELLS = 20_000;

  private static final Pattern REMARK =
      Pattern.compile("\\s(?:" + TextTable.HASH + "|!|//|%(?= ?\\p{L}))");

  private final char mark;

  Separator(char mark) {
    this.mark = mark;
  }

  /** The one that yields the most numbers; the earlier of equals, since a comma may be decimal. */
  static Separator of(List<String> lines) {
    for (Separator candidate : List.of(SEMICOLON, TAB)) {
      if (candidate.plainlySeparates(lines)) {
        return candidate;
      }
    }
    Separator best = SPACE;
    long most = 0;
    for (Separator candidate : values()) {
      long numbers =
          lines.stream()
              .flatMap(line -> candidate.split(candidate.withoutRemark(line)).stream())
              .filter(cell -> Numerals.isAmount(cell, candidate != COMMA))
              .count();
      if (numbers > most && lines.stream().anyMatch(candidate::isIn)) {
        most = numbers;
        best = candidate;
      }
    }
    for (Separator candidate : List.of(SEMICOLON, TAB, COMMA)) {
      if (most == 0 && lines.stream().anyMatch(candidate::isIn)) {
        return candidate;
      }
    }
    return best;
  }

  /** Whether it makes most lines a table, whatever numbers the texts in its cells may have. */
  private boolean plainlySeparates(List<String> lines) {
    List<List<String>> rows =
        lines.stream().filter(this::isIn).map(line -> split(withoutRemark(line))).toList();
    boolean headed =
        rows.stream().anyMatch(row -> row.size() > 1 && row.stream().noneMatch(Numerals::isNumber))
            && rows.stream().map(List::size).distinct().count() == 1;
    // Tabs may be mixed with spaces, as in "2 400", unless headings show that to be one cell.
    boolean mixed =
        this == TAB
            && !headed
            && rows.stream()
                .flatMap(List::stream)
                .anyMatch(
                    cell ->
                        cell.contains(" ")
                            && SPACE.split(cell).stream().filter(Numerals::isNumber).count() > 1);
    return !mixed
        && 2
                * rows.stream()
                    .filter(row -> row.size() > 1 && row.stream().anyMatch(Numerals::isNumber))
                    .count()
            >= Math.max(1, lines.size());
  }

  boolean isIn(String line) {
    return this == SPACE || line.indexOf(mark) >= 0;
  }

  /** A line less a comment at its end. The # of a name such as "Station #4" begins none. */
  String withoutRemark(String line) {
    if (line.indexOf('#') < 0
        && line.indexOf('!') < 0
        && line.indexOf('%') < 0
        && !line.contains("//")) {
      return line;
    }
    Matcher remark = REMARK.matcher(line).region(line.lastIndexOf('"') + 1, line.length());
    if (!remark.find()) {
      return line;
    }
    String before = line.substring(0, remark.start());
    List<String> cells = split(before);
    boolean afterNumber = !cells.isEmpty() && Numerals.isNumber(cells.get(cells.size() - 1));
    boolean hash = line.charAt(remark.end() - 1) == '#';
    boolean plainlyOne =
        this == SPACE || line.startsWith(" ", remark.end()) && !isIn(line.substring(remark.end()));
    return afterNumber || hash && plainlyOne ? before : line;
  }

  /** The cells, trimmed and out of their quotes, less empty ones at the end. */
  List<String> split(String text) {
    String line = this == SPACE && text.indexOf('\t') < 0 ? Numerals.plainSpaces(text) : text;
    List<String> cells = new ArrayList<>();
    for (int at = 0; at < line.length() && cells.size() <= MOST_CELLS; at++) {
      while (at < line.length()
          && line.charAt(at) <= ' '
          && (this != TAB || line.charAt(at) != mark)) {
        at++;
      }
      int close = line.startsWith("\"", at) ? closingQuote(line, at) : -1;
      int end = cellEnd(line, Math.max(at, close));
      String cell =
          close < 0
              ? line.substring(at, end)
              : line.substring(at + 1, close).replace("\"\"", "\"")
                  + line.substring(close + 1, end);
      cells.add(Numerals.plainSpaces(cell).strip());
      at = end;
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /** Where the quote that opens at a place closes; -1 if it does not. */
  static int closingQuote(String line, int open) {
    int at = line.indexOf('"', open + 1);
    while (at >= 0 && line.startsWith("\"", at + 1)) {
      at = line.indexOf('"', at + 2);
    }
    return at;
  }

  private int cellEnd(String line, int start) {
    if (this != SPACE) {
      int end = line.indexOf(mark, start);
      return end < 0 ? line.length() : end;
    }
    int end = wordEnd(line, start);
    // Spaces do not part a heading from its unit in brackets.
    int next = end;
    while (next < line.length() && line.charAt(next) <= ' ') {
      next++;
    }
    boolean named =
        end > start
            && Character.isLetter(line.charAt(start))
            && Character.isLetterOrDigit(line.charAt(end - 1));
    return named && bracketEnd(line, next) > next ? wordEnd(line, next) : end;
  }

  private static int wordEnd(String line, int start) {
    int end = start;
    while (end < line.length() && line.charAt(end) > ' ') {
      end = bracketEnd(line, end) + 1;
    }
    return end;
  }

  /** Where a bracket that opens at a place closes, if it does soon; else that place. */
  private static int bracketEnd(String line, int open) {
    if (line.startsWith("(", open) || line.startsWith("[", open)) {
      for (int at = open + 1; at < Math.min(line.length(), open + 24); at++) {
        if (line.charAt(at) == ')' || line.charAt(at) == ']') {
          return at;
        }
      }
    }
    return open;
  }
}
