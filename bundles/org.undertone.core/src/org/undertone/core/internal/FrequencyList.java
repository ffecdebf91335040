package org.undertone.core.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.undertone.core.InputException;
import org.undertone.core.Numbers;
import org.undertone.core.io.FileArgument;
import org.undertone.core.io.Imports;
import org.undertone.core.io.Source;
import org.undertone.core.setting.Range;
import org.undertone.core.setting.SettingType;
import org.undertone.core.table.Columns;
import org.undertone.core.table.Quantity;
import org.undertone.core.table.Row;
import org.undertone.core.table.TextTable;
import org.undertone.model.survey.Item;
import org.undertone.numerics.Spacing;

/** The type of the {@code --frequencies} setting. */
public final class FrequencyList implements SettingType<double[]> {
  private static final int MOST = 200_000;
  private static final Range HERTZ = new Range(1e-6, 1e7);
  private static final String WITHIN = "Give frequencies from 0.000001 to 10000000 Hz.";

  @Override
  public String expected() {
    return "MIN:MAX:COUNT (log-spaced), a list such as 1,2.5,4, or a file with one on each line";
  }

  @Override
  public double[] parse(String text) {
    double[] values = file(text).map(FrequencyList::read).orElseGet(() -> typed(text));
    checkCount(values.length);
    return values;
  }

  @Override
  public String selfContained(String text) {
    return file(text).isEmpty()
        ? text
        : Arrays.stream(parse(text)).mapToObj(Numbers::exact).collect(Collectors.joining(","));
  }

  private double[] typed(String text) {
    boolean spaced = text.contains(":");
    double[] numbers =
        Arrays.stream(text.split(spaced ? ":" : ",", -1))
            .mapToDouble(part -> Numbers.parse(part).orElse(Double.NaN))
            .toArray();
    if (Arrays.stream(numbers).anyMatch(Double::isNaN)
        || spaced && (numbers.length != 3 || numbers[2] % 1 != 0)) {
      throw new InputException(
          "'" + text + "' is neither frequencies nor a file. Give " + expected() + ".");
    }
    if (!Arrays.stream(numbers, 0, spaced ? 2 : numbers.length).allMatch(HERTZ::contains)) {
      throw new InputException("'" + text + "' is out of range. " + WITHIN);
    }
    if (!spaced) {
      return numbers;
    }
    if (numbers[0] > numbers[1]) {
      throw new InputException("'" + text + "' runs backwards. Give the lower frequency first.");
    }
    checkCount(numbers[2]);
    return Spacing.logarithmic(numbers[0], numbers[1], (int) numbers[2]);
  }

  private static void checkCount(double count) {
    if (count < 1 || count > MOST) {
      throw new InputException(
          "that is " + Numbers.rounded(count, 9) + " frequencies. Give 1 to " + MOST + ".");
    }
  }

  private static Optional<Source> file(String text) {
    FileArgument argument = FileArgument.parse(text);
    return Imports.existingFile(argument.name())
        .filter(file -> argument.properties().isEmpty())
        .map(file -> new Source(file, Item.class, argument.options(), warning -> {}));
  }

  private static double[] read(Source source) {
    TextTable table = source.table();
    Optional<Columns> columns = table.header(List.of(Quantity.FREQUENCY, Quantity.PERIOD), 1);
    if (columns.isEmpty()) {
      table.requireNoWordOf(Quantity.PERIOD, Quantity.FREQUENCY, "period_s", "frequency_hz");
    }
    List<Row> rows = columns.map(Columns::rows).orElseGet(table::numericRows);
    return rows.stream()
        .mapToDouble(
            row -> {
              double value =
                  columns
                      .map(
                          named ->
                              named.has(Quantity.FREQUENCY)
                                  ? named.number(row, Quantity.FREQUENCY)
                                  : 1 / named.number(row, Quantity.PERIOD))
                      .orElseGet(() -> alone(row));
              if (!HERTZ.contains(value)) {
                throw row.error(Numbers.exact(value) + " Hz is out of range. " + WITHIN);
              }
              return value;
            })
        .toArray();
  }

  /** In a file of one column, a comma can only be a decimal comma. */
  private static double alone(Row row) {
    return row.size() == 1
        ? row.number(0)
        : Numbers.parse(row.text())
            .orElseThrow(
                () ->
                    row.error(
                        "there is more than one value. Give one frequency on each line, or head their column frequency_hz."));
  }
}
