package org.undertone.traveltime.internal.picks;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.undertone.core.InputException;
import org.undertone.model.Doubles;
import org.undertone.model.survey.DataTable;

/** Finds columns, counted from 1, by the names that {@link NumberTable} gives them. */
record NamedColumns(DataTable table) {
  private static final Pattern NAME =
      Pattern.compile(
          "((?:source_|receiver_)?(?:x|y|z|depth)|time|sigma|panel|number)(?:_(m|s|ms|us|ns))?");

  /** Ends the first column's name, with a line's number, if that line was not understood. */
  static final String BELOW_LINE = "_below_line_";

  String name() {
    return table.getSource() == null ? table.getName() : table.getSource();
  }

  int count() {
    return table.getColumns().size();
  }

  InputException error(String message) {
    return new InputException(name() + ": " + message);
  }

  /** What was taken for a title may be a damaged first row. */
  void blameLineLeftOut(boolean oneMoreRowFits) {
    String[] parts = String.valueOf(table.getColumns().get(0).getName()).split(BELOW_LINE);
    if (oneMoreRowFits && parts.length == 2) {
      throw new InputException(
          name()
              + ", line "
              + parts[1]
              + ": this is no row of numbers, and the file is one row short. Correct the line.");
    }
  }

  private Optional<Matcher> heading(int number) {
    return number > count()
        ? Optional.empty()
        : Optional.of(NAME.matcher(String.valueOf(table.getColumns().get(number - 1).getName())))
            .filter(Matcher::matches);
  }

  /** What a column is headed as, such as source_x or time. */
  Optional<String> role(int number) {
    return heading(number).map(name -> name.group(1));
  }

  /** The unit of time that a column's heading states. */
  Optional<TimeScale> scale(int number) {
    return heading(number).map(name -> name.group(2)).flatMap(TimeScale::stated);
  }

  /** A source's or a receiver's x counts as an x. */
  boolean holds(int number, String role) {
    return role(number).filter(own -> own.equals(role) || own.endsWith("_" + role)).isPresent();
  }

  /** The first column that holds something; 0 if none does. */
  int find(String role) {
    return IntStream.rangeClosed(1, count()).filter(i -> holds(i, role)).findFirst().orElse(0);
  }

  /** Takes the setting to correct if there is no such column. */
  Doubles numbers(int number, String setting) {
    if (number > count()) {
      throw error(
          "it has no column " + number + ", only " + count() + ". Correct --" + setting + ".");
    }
    return table.getColumns().get(number - 1).getNumbers();
  }

  double coordinate(Doubles column, int row) {
    if (Double.isNaN(column.get(row))) {
      throw error("row " + (row + 1) + " of its numbers lacks a coordinate. Fill it in.");
    }
    return column.get(row);
  }
}
