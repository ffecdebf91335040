package org.undertone.ui.internal.views;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** Fills a small table with text. */
final class Cells {
  private Cells() {}

  static void fill(Table table, List<String> headings, List<List<String>> rows) {
    table.setRedraw(false);
    table.removeAll();
    for (TableColumn old : table.getColumns()) {
      old.dispose();
    }
    headings.forEach(heading -> new TableColumn(table, SWT.LEFT).setText(heading));
    rows.forEach(row -> new TableItem(table, SWT.NONE).setText(row.toArray(String[]::new)));
    IntStream.range(0, headings.size()).forEach(i -> table.getColumn(i).pack());
    table.setHeaderVisible(!headings.isEmpty());
    table.setRedraw(true);
  }
}
