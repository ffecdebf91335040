package org.undertone.ui.internal.views;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.part.ViewPart;
import org.undertone.core.Numbers;
import org.undertone.core.table.Tables;
import org.undertone.model.survey.Column;
import org.undertone.model.survey.DataTable;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;
import org.undertone.ui.internal.Session;

/** The numbers of the selected item, or any of the selected run's tables. */
public final class TableView extends ViewPart {
  private static final int DIGITS = 5;
  private static final int PADDING = 24;

  private Combo chooser;
  private Table table;
  private Composite hint;
  private List<DataTable> tables = List.of();
  private List<Column> columns = List.of();

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    chooser = new Combo(parent, SWT.READ_ONLY);
    Widgets.STRETCH.applyTo(chooser);
    chooser.addListener(SWT.Selection, event -> show(tables.get(chooser.getSelectionIndex())));
    table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.MULTI);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(table);
    table.addListener(
        SWT.SetData,
        event -> {
          // GTK also asks for rows that are being removed, and gives them no index.
          if (event.index >= 0) {
            ((TableItem) event.item).setText(row(event.index));
          }
        });
    hint = new Composite(parent, SWT.NONE);
    hint.setBackground(table.getBackground());
    hint.addListener(
        SWT.Paint,
        event ->
            Widgets.drawHint(
                event.gc, hint, "Select a run, a curve or a model to see its numbers."));
    GridDataFactory.fillDefaults().grab(true, true).applyTo(hint);
    Session.get().listen(Session.Change.SELECTION, parent, this::refresh);
    refresh();
  }

  private void refresh() {
    List<Item> selection = Session.get().selection();
    Item item = selection.isEmpty() ? null : selection.get(0);
    tables =
        item instanceof Run run
            ? List.copyOf(run.getTables())
            : selection.stream().limit(1).flatMap(one -> Tables.of(one).stream()).toList();
    chooser.setItems(tables.stream().map(DataTable::getName).toArray(String[]::new));
    chooser.select(0);
    Widgets.setShown(chooser, tables.size() > 1);
    Widgets.setShown(table, !tables.isEmpty());
    Widgets.setShown(hint, tables.isEmpty());
    chooser.getParent().layout();
    show(tables.isEmpty() ? null : tables.get(0));
  }

  private void show(DataTable data) {
    table.removeAll();
    for (TableColumn old : table.getColumns()) {
      old.dispose();
    }
    columns = data == null ? List.of() : List.copyOf(data.getColumns());
    int rows = data == null ? 0 : Tables.rowCount(data);
    var measure = new GC(table);
    for (Column column : columns) {
      var header = new TableColumn(table, column.getLabels().isEmpty() ? SWT.RIGHT : SWT.LEFT);
      header.setText(column.getName());
      int width = measure.textExtent(column.getName()).x;
      for (int row = 0; row < Math.min(rows, 30); row++) {
        width = Math.max(width, measure.textExtent(cell(column, row)).x);
      }
      header.setWidth(width + PADDING);
    }
    // GTK stretches the last column, which would part its numbers from the others.
    if (!columns.isEmpty()) {
      new TableColumn(table, SWT.NONE).setWidth(1);
    }
    measure.dispose();
    table.setItemCount(rows);
  }

  private String[] row(int index) {
    return columns.stream().map(column -> cell(column, index)).toArray(String[]::new);
  }

  private static String cell(Column column, int row) {
    return Tables.cell(column, row, number -> Numbers.rounded(number, DIGITS));
  }

  @Override
  public void setFocus() {
    table.setFocus();
  }
}
