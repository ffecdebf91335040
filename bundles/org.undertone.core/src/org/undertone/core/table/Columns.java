package org.undertone.core.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.undertone.core.InputException;
import org.undertone.core.Numbers;
import org.undertone.core.io.ReadOption;

/** The rows under a header, with their cells found by quantity and converted to SI units. */
public final class Columns {
  private static final Set<String> DASHES = Set.of("-", "--", "---", "\u2013", "\u2014");
  private static final int MOST_NAMED = 12;

  private record Place(int index, String unit) {}

  private final TextTable table;
  private final Row header;
  private final int lastLine;
  private final Map<Quantity, Place> places = new HashMap<>();
  private final Map<Quantity, String> assumedUnits = new HashMap<>();
  private final Quantity[] quantities;
  private Quantity repeated;
  private List<Row> rows;

  /** Takes the headings, and the last line that is not data. */
  Columns(TextTable table, Row header, int lastLine, List<Quantity> vocabulary) {
    this.table = table;
    this.header = header;
    this.lastLine = lastLine;
    quantities = new Quantity[header.size()];
    for (int i = 0; i < header.size(); i++) {
      String heading = String.join("_", Quantity.words(header.cell(i)));
      place(i, vocabulary, quantity -> quantity.unitIn(heading));
    }
    // A heading in free wording gives way to one that is exact.
    List<Quantity> open = vocabulary.stream().filter(quantity -> !has(quantity)).toList();
    for (int i = 0; i < header.size(); i++) {
      if (quantities[i] == null) {
        List<String> words = Quantity.freeWords(header.cell(i));
        place(i, open, quantity -> quantity.unitInFreeWording(words));
      }
    }
  }

  private void place(
      int index, List<Quantity> candidates, Function<Quantity, Optional<String>> unitOf) {
    for (Quantity quantity : candidates) {
      Optional<String> unit = unitOf.apply(quantity);
      if (unit.isPresent()) {
        quantities[index] = quantity;
        if (places.put(quantity, new Place(index, unit.get())) != null) {
          repeated = quantity;
        }
        return;
      }
    }
  }

  int knownCount() {
    return places.size();
  }

  int lastLine() {
    return lastLine;
  }

  /** What a column, counted from 0, is headed as. */
  public Optional<Quantity> quantityAt(int index) {
    return Optional.ofNullable(index < quantities.length ? quantities[index] : null);
  }

  String statedUnit(Quantity quantity) {
    return place(quantity).unit;
  }

  public Row header() {
    return header;
  }

  /** The headings that are not in the vocabulary. */
  public List<String> unknown() {
    return IntStream.range(0, header.size())
        .filter(i -> quantities[i] == null && !header.cell(i).isEmpty())
        .mapToObj(i -> Row.shortened(header.cell(i)))
        .toList();
  }

  /**
   * Warns of the {@link #unknown} headings, since a misspelt one must not lose a column silently.
   */
  public void warnOfUnknown() {
    if (!unknown().isEmpty()) {
      table.source().warnOnce("these columns were not used: " + someUnknown() + ".");
    }
  }

  private String someUnknown() {
    return unknown().stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
        + (unknown().size() > MOST_NAMED ? " and others" : "");
  }

  /**
   * The rows after the header, without comments, or notes under the table.
   *
   * @throws InputException if there are none, or they do not match the header
   */
  public List<Row> rows() {
    if (rows == null) {
      List<Row> found = uncheckedRows();
      found.forEach(this::checkWidth);
      rows = List.copyOf(found);
    }
    return List.copyOf(rows);
  }

  /** As {@link #rows}, but with those that are too long, for a reader that passes over bad rows. */
  public List<Row> uncheckedRows() {
    return List.copyOf(table.withoutFooter(readRows()));
  }

  private List<Row> readRows() {
    if (repeated != null) {
      throw doubt("two columns hold " + repeated.name() + ". Remove or rename one.");
    }
    boolean headed = header.line() <= lastLine;
    List<Row> found = new ArrayList<>();
    for (Row row : table.lines()) {
      if (headed
          && row.line() > lastLine
          && !found.isEmpty()
          && row.size() == header.size()
          && !row.isData()) {
        checkLaterHeader(row);
      }
      if (row.line() > lastLine
          && !row.isComment()
          && !(headed && row.text().equals(header.text()))) {
        // In a single column, a comma can only be a decimal comma.
        boolean whole =
            header.size() == 1 && row.size() == 2 && Numbers.parse(row.text()).isPresent();
        found.add(whole ? row.with(List.of(row.text())) : row);
      }
    }
    if (found.isEmpty()) {
      throw header.error("no data follow this header. Add the rows.");
    }
    return found;
  }

  /** Files that were joined end to end have their headers among the data. */
  private void checkLaterHeader(Row row) {
    if (row.numberCount() > 0) {
      return;
    }
    var later = new Columns(table, row, row.line(), List.copyOf(places.keySet()));
    if (later.places.equals(places)) {
      table
          .source()
          .warnOnce(
              "its header comes again further down, and all the rows were taken as one table.");
    } else if (later.knownCount() == knownCount()) {
      throw row.error(
          "this header has other units, or another order, than the first. Put each table in a file of its own.");
    }
  }

  private void checkWidth(Row row) {
    if (row.size() > header.size()) {
      throw row.error(
          "there are "
              + row.size()
              + " values under "
              + header.size()
              + " headings. Name every column, and use decimal points where commas separate them.");
    }
    if (table.separator() == Separator.SPACE
        && row.size() > 1
        && quantityAt(row.size()).isPresent()) {
      table
          .source()
          .warnOnce(
              "some lines have fewer values than headings, and their last columns were taken to be empty. If others are, put a - in them.");
    }
  }

  public boolean has(Quantity quantity) {
    return places.containsKey(quantity);
  }

  /**
   * A column's unit, such as "km_s", from its heading, its cells or else as {@link
   * TextTable#assumedFactor} has it; "" if there is none.
   */
  public String unit(Quantity quantity) {
    String stated = statedUnit(quantity);
    return stated.isEmpty()
        ? assumedUnits.computeIfAbsent(
            quantity,
            key ->
                typedThroughout(key)
                    .orElseGet(() -> table.units().of(key, header.line(), lastLine)))
        : stated;
  }

  /** The unit that is typed beside a number, as in "5 %", or else its column's. */
  public String unit(Row row, Quantity quantity) {
    return typedUnit(row, quantity).orElseGet(() -> unit(quantity));
  }

  private Optional<String> typedUnit(Row row, Quantity quantity) {
    Matcher typed = Numerals.WITH_UNIT.matcher(text(row, quantity));
    return typed.matches() ? quantity.unit(Quantity.words(typed.group(2))) : Optional.empty();
  }

  /** The unit that every number of a column has beside it, if they all have the same. */
  private Optional<String> typedThroughout(Quantity quantity) {
    List<Optional<String>> units =
        table.lines().stream()
            .filter(row -> row.line() > lastLine && !row.isComment() && !isMissing(row, quantity))
            .map(row -> typedUnit(row, quantity))
            .distinct()
            .limit(2)
            .toList();
    return units.size() == 1 ? units.get(0) : Optional.empty();
  }

  /** What a column's numbers are multiplied by to make them SI. */
  public double factor(Quantity quantity) {
    return quantity.factor(unit(quantity));
  }

  /** Empty if the column or the cell is, or the cell has only a dash. */
  public String text(Row row, Quantity quantity) {
    String cell = has(quantity) ? row.cell(place(quantity).index) : "";
    return DASHES.contains(cell) ? "" : cell;
  }

  /** Whether there is no such column, or {@link Row#isMissing} says so of its cell. */
  public boolean isMissing(Row row, Quantity quantity) {
    return !has(quantity) || row.isMissing(place(quantity).index);
  }

  /**
   * A value in SI units.
   *
   * @throws InputException if there is no such column, or no number in it
   */
  public double number(Row row, Quantity quantity) {
    Place place = place(quantity);
    String digits = row.cell(place.index);
    Optional<String> typedUnit = Optional.empty();
    if (!digits.isEmpty() && !Character.isDigit(digits.charAt(digits.length() - 1))
        || digits.endsWith("m3")) {
      Matcher typed = Numerals.WITH_UNIT.matcher(digits);
      typedUnit = typed.matches() ? quantity.unit(Quantity.words(typed.group(2))) : typedUnit;
      digits = typedUnit.isPresent() ? typed.group(1) : digits;
    }
    return row.number(
        place.index, digits, quantity.factor(typedUnit.orElseGet(() -> unit(quantity))));
  }

  private Place place(Quantity quantity) {
    if (!has(quantity)) {
      String fault = "no column is headed " + quantity.name() + ". Add one";
      throw unknown().isEmpty()
          ? header.error(fault + ".")
          : doubt(fault + ", or correct the name or unit of: " + someUnknown() + ".");
    }
    return places.get(quantity);
  }

  private InputException doubt(String cause) {
    String names =
        IntStream.range(0, Math.min(header.size(), MOST_NAMED))
            .mapToObj(
                i ->
                    quantities[i] == null || quantities[i] == repeated
                        ? "NAME"
                        : String.join("_", Quantity.words(header.cell(i))))
            .collect(Collectors.joining(":"));
    return table
        .source()
        .ambiguity(
            header.line(), cause + " A column named skip is left out.", ReadOption.COLUMNS, names);
  }
}
