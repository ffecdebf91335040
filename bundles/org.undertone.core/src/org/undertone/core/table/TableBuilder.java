package org.undertone.core.table;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.undertone.model.Doubles;
import org.undertone.model.survey.Column;
import org.undertone.model.survey.DataTable;
import org.undertone.model.survey.SurveyFactory;

/** Makes a table column by column. Column names carry their unit, as in {@code phase_m_s}. */
public final class TableBuilder {
  private final DataTable table = SurveyFactory.eINSTANCE.createDataTable();
  private final int rows;

  /** The name is that of the table's file, without its ending. */
  public TableBuilder(String name, int rows) {
    table.setName(name);
    this.rows = rows;
  }

  /** Adds a column of numbers; NaN is an empty cell. */
  public TableBuilder numbers(String name, IntToDoubleFunction valueInRow) {
    add(name, valueInRow);
    return this;
  }

  public TableBuilder texts(String name, IntFunction<String> valueInRow) {
    Map<String, Integer> labels = new LinkedHashMap<>();
    Column column =
        add(name, row -> labels.computeIfAbsent(valueInRow.apply(row), text -> labels.size()));
    column.getLabels().addAll(labels.keySet());
    return this;
  }

  private Column add(String name, IntToDoubleFunction valueInRow) {
    Column column = SurveyFactory.eINSTANCE.createColumn();
    column.setName(name);
    column.setNumbers(Doubles.of(IntStream.range(0, rows).mapToDouble(valueInRow).toArray()));
    table.getColumns().add(column);
    return column;
  }

  public DataTable build() {
    return table;
  }
}
