package org.undertone.core.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.undertone.core.InputException;

/** The rows under a header, with their cells found by quantity and converted to SI units. */
public final class Columns {
  private record Place(int index, String unit) {}

  private final TextTable table;
  private final Row header;
  private final Map<Quantity, Place> places = new HashMap<>();
  private final List<String> unknown = new ArrayList<>();
  private Quantity repeated;

  Columns(TextTable table, Row header, List<Quantity> vocabulary) {
    this.table = table;
    this.header = header;
    for (int i = 0; i < header.size(); i++) {
      if (!place(i, vocabulary) && !header.cell(i).isEmpty()) {
        unknown.add(Row.shortened(header.cell(i)));
      }
    }
  }

  private boolean place(int index, List<Quantity> vocabulary) {
    String heading = Quantity.normalise(header.cell(index));
    for (Quantity quantity : vocabulary) {
      Optional<String> unit = quantity.unitIn(heading);
      if (unit.isPresent()) {
        if (places.put(quantity, new Place(index, unit.get())) != null) {
          repeated = quantity;
        }
        return true;
      }
    }
    return false;
  }

  int knownCount() {
    return places.size();
  }

  public Row header() {
    return header;
  }

  /** The headings that are not in the vocabulary. */
  public List<String> unknown() {
    return List.copyOf(unknown);
  }

  /**
   * The rows after the header, without comments.
   *
   * @throws InputException if there are none, or they do not match the header
   */
  public List<Row> rows() {
    if (repeated != null) {
      throw header.error("two columns hold " + repeated.name() + ". Remove or rename one.");
    }
    List<Row> rows =
        table.lines().stream()
            .filter(
                row ->
                    row.line() > header.line()
                        && !row.isComment()
                        && !row.text().equals(header.text()))
            .toList();
    if (rows.isEmpty()) {
      throw header.error("no data follow this header. Add the rows.");
    }
    for (Row row : rows) {
      if (row.size() > header.size()) {
        throw row.error(
            "there are "
                + row.size()
                + " values under "
                + header.size()
                + " headings. Name every column, and use decimal points where commas separate them.");
      }
    }
    return table.withOneDecimalMark(rows);
  }

  public boolean has(Quantity quantity) {
    return places.containsKey(quantity);
  }

  /** The unit in a column's heading, such as "km_s"; "" if there is none. */
  public String unit(Quantity quantity) {
    return place(quantity).unit;
  }

  /** What a column's numbers are multiplied by to make them SI. */
  public double factor(Quantity quantity) {
    return quantity.factor(unit(quantity));
  }

  /** Empty if the column or the cell is. */
  public String text(Row row, Quantity quantity) {
    return has(quantity) ? row.cell(place(quantity).index) : "";
  }

  /**
   * A value in SI units.
   *
   * @throws InputException if there is no such column, or no number in it
   */
  public double number(Row row, Quantity quantity) {
    return row.number(place(quantity).index) * factor(quantity);
  }

  private Place place(Quantity quantity) {
    if (!has(quantity)) {
      String hint =
          unknown.isEmpty()
              ? "Add one."
              : "Add one, or correct the name or unit of: " + String.join(", ", unknown) + ".";
      throw header.error("no column is headed " + quantity.name() + ". " + hint);
    }
    return places.get(quantity);
  }
}
