package org.undertone.formats.internal.waveform;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.undertone.core.Numbers;
import org.undertone.core.table.TextTable;

/** How the lines of a file of samples fall into cells. */
enum Cells {
  /** Spaces, tabs, semicolons or bars separate, and a comma is a decimal mark. */
  SPACED,
  /** Commas separate too, unless they are in quotes. */
  COMMAS;

  private static final int MOST_EXACT_DIGITS = 15;
  private static final double[] POWERS =
      DoubleStream.iterate(1, power -> 10 * power).limit(MOST_EXACT_DIGITS + 1).toArray();
  private static final Pattern HASH = Pattern.compile(TextTable.HASH);
  private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

  /** The way that suits some lines of data. */
  static Cells of(List<String> lines) {
    return lines.stream()
            .allMatch(
                line ->
                    SPACED.isData(line) && (SPACED.split(line).size() > 1 || !line.contains(",")))
        ? SPACED
        : COMMAS;
  }

  /** Whether a line is numbers, perhaps after a date and time. */
  boolean isData(String line) {
    List<String> cells = split(line);
    return !cells.isEmpty()
        && cells.stream().noneMatch(cell -> cell.startsWith(",") || cell.endsWith(","))
        && IntStream.range(0, cells.size())
            .allMatch(i -> !Double.isNaN(number(cells.get(i))) || i == 0 && isStamp(cells.get(0)));
  }

  static boolean isStamp(String cell) {
    return cell.length() > 10 && cell.charAt(4) == '-' && DATE.matcher(cell).lookingAt();
  }

  /** The cells before any comment; none for a blank line. A date and its time are one cell. */
  List<String> split(String line) {
    List<String> cells = new ArrayList<>(4);
    int start = 0;
    int dividers = 0;
    boolean quoted = false;
    for (int i = 0; i <= line.length(); i++) {
      char letter = i < line.length() ? line.charAt(i) : '#';
      quoted ^= letter == '"';
      boolean comment =
          i == line.length()
              || letter == '%'
              || letter == '!' && i == start
              || letter == '#' && HASH.matcher(line).region(i, line.length()).lookingAt();
      boolean divides = letter == ';' || letter == ',' && this == COMMAS && !quoted;
      if (comment || divides || letter <= ' ' || letter == '"' || letter == '|') {
        if (letter == ' ' && i - start == 10 && DATE.matcher(line).region(start, i).matches()) {
          continue;
        }
        if (i > start) {
          cells.addAll(Collections.nCopies(Math.max(0, dividers - (cells.isEmpty() ? 0 : 1)), ""));
          cells.add(line.substring(start, i));
          dividers = 0;
        }
        dividers += divides ? 1 : 0;
        if (comment) {
          break;
        }
        start = i + 1;
      }
    }
    return cells;
  }

  /** As {@link Numbers#parse}, with NaN for no number, and quicker for short plain decimals. */
  static double number(String cell) {
    int first = cell.startsWith("-") ? 1 : 0;
    long digits = 0;
    int point = -1;
    boolean plain = cell.length() > first && cell.length() <= MOST_EXACT_DIGITS;
    for (int i = first; plain && i < cell.length(); i++) {
      char letter = cell.charAt(i);
      if (letter >= '0' && letter <= '9') {
        digits = 10 * digits + letter - '0';
      } else {
        plain = letter == '.' && point < 0 && i > first;
        point = i;
      }
    }
    return plain
        ? (first == 1 ? -digits : digits) / POWERS[point < 0 ? 0 : cell.length() - 1 - point]
        : Numbers.parse(cell).orElse(Double.NaN);
  }
}
