package org.undertone.core.table;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.eclipse.core.runtime.Platform;
import org.undertone.core.Extension;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.Numbers;
import org.undertone.model.survey.Column;
import org.undertone.model.survey.DataTable;
import org.undertone.model.survey.Item;

/** Survey objects as tables, and tables as CSV. */
public final class Tables {
  private static final CSVFormat CSV = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  /** Text that a spreadsheet would run as a formula. */
  private static final Pattern FORMULA = Pattern.compile("\\s*+[=+\\-@]");

  private Tables() {}

  /** An item's numbers, or a run's main table; empty for a kind that has none. */
  public static Optional<DataTable> of(Item item) {
    return SurveyTables.maker(item)
        .map(Supplier::get)
        .or(() -> provider(item).map(provider -> provider.table(item)));
  }

  /** Whether {@link #of} gives a table, without the work of making it. */
  public static boolean has(Item item) {
    return SurveyTables.maker(item).isPresent() || provider(item).isPresent();
  }

  private static Optional<TableProvider> provider(Item item) {
    // A plain unit test has no registry.
    return Platform.getExtensionRegistry() == null
        ? Optional.empty()
        : ExtensionPoint.TABLES.all().stream()
            .map(Extension::get)
            .filter(provider -> provider.hasTable(item))
            .findFirst();
  }

  public static int rowCount(DataTable table) {
    return table.getColumns().isEmpty() ? 0 : table.getColumns().get(0).getNumbers().size();
  }

  /** A cell's text, or its number in the given format. */
  public static String cell(Column column, int row, DoubleFunction<String> format) {
    double number = column.getNumbers().get(row);
    return column.getLabels().isEmpty()
        ? format.apply(number)
        : column.getLabels().get((int) number);
  }

  private static String asText(String text) {
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }

  /** Writes a header and the rows as UTF-8. Text that looks like a formula gets an apostrophe. */
  public static void writeCsv(DataTable table, OutputStream stream) throws IOException {
    var out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    List<Column> columns = table.getColumns();
    CSV.printRecord(out, columns.stream().map(column -> asText(column.getName())).toArray());
    int rows = rowCount(table);
    for (int row = 0; row < rows; row++) {
      for (int i = 0; i < columns.size(); i++) {
        String text = cell(columns.get(i), row, Numbers::exact);
        if (columns.get(i).getLabels().isEmpty()) {
          out.append(i == 0 ? "" : ",").append(text);
        } else {
          CSV.print(asText(text), out, i == 0);
        }
      }
      CSV.println(out);
    }
    out.flush();
  }
}
