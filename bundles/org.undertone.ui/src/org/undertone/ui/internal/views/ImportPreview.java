package org.undertone.ui.internal.views;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.undertone.core.InputException;
import org.undertone.core.Items;
import org.undertone.core.Numbers;
import org.undertone.core.io.ReadOption;
import org.undertone.core.io.ReadOptions;
import org.undertone.core.io.Source;
import org.undertone.core.table.Row;
import org.undertone.core.table.Tables;
import org.undertone.model.survey.Column;
import org.undertone.model.survey.DataTable;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Recording;
import org.undertone.ui.internal.Reading;

/** Shows what files will be imported as, and lets the user correct a table's columns and units. */
public final class ImportPreview extends Dialog {
  private static final int ROWS = 50;
  private static final int MOST_COLUMNS = 12;
  private static final int TYPING_PAUSE_MS = 300;

  private final List<Reading> readings;
  private final Runnable reread = this::rereadShown;
  private Table files;
  private Table raw;
  private Table converted;
  private Composite fields;
  private TableSettings settings;
  private Text remarks;
  private Button toAll;
  private int shown;
  private boolean edited;
  private CompletableFuture<Void> queue = CompletableFuture.completedFuture(null);

  /** Readings that have been asked for and have not arrived. */
  private int awaited;

  public ImportPreview(Shell parent, List<Reading> readings) {
    super(parent);
    this.readings = new ArrayList<>(readings);
  }

  /** As the user left them. */
  public List<Reading> readings() {
    return List.copyOf(readings);
  }

  private void rereadShown() {
    if (edited) {
      edited = false;
      reread(List.of(shown));
    }
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Point getInitialSize() {
    return new Point(convertWidthInCharsToPixels(150), convertHeightInCharsToPixels(38));
  }

  @Override
  protected Control createContents(Composite parent) {
    Control contents = super.createContents(parent);
    getShell().setText("Import");
    show(
        IntStream.range(0, readings.size())
            .filter(i -> readings.get(i).failure().isPresent())
            .findFirst()
            .orElse(0));
    return contents;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    var area = (Composite) super.createDialogArea(parent);
    GridLayoutFactory.swtDefaults()
        .numColumns(2)
        .equalWidth(true)
        .margins(12, 10)
        .spacing(12, 6)
        .applyTo(area);
    files = new Table(area, SWT.BORDER | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .hint(40, convertHeightInCharsToPixels(3) * (1 + Math.min(readings.size(), 4)) / 2)
        .applyTo(files);
    files.addListener(
        SWT.Selection,
        event -> {
          if (files.getSelectionIndex() >= 0 && files.getSelectionIndex() != shown) {
            show(files.getSelectionIndex());
          }
        });
    for (String title : List.of("In the file", "As it will be imported")) {
      Widgets.STRETCH.applyTo(Widgets.heading(area, title));
    }
    raw = preview(area);
    converted = preview(area);
    remarks = new Text(area, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .hint(40, convertHeightInCharsToPixels(3))
        .applyTo(remarks);
    fields = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(fields);
    Widgets.STRETCH.copy().span(2, 1).applyTo(fields);
    toAll =
        Widgets.button(
            area,
            "Read All Tables Like This",
            () ->
                reread(
                    IntStream.range(0, readings.size())
                        .filter(i -> !lines(readings.get(i)).isEmpty())
                        .boxed()
                        .toList()));
    GridDataFactory.swtDefaults().span(2, 1).applyTo(toAll);
    return area;
  }

  private static Table preview(Composite area) {
    var table = new Table(area, SWT.BORDER | SWT.FULL_SELECTION);
    table.setLinesVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(40, 60).applyTo(table);
    return table;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "Import", true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
  }

  private void listFiles() {
    Cells.fill(
        files,
        List.of("File", "Holds"),
        readings.stream()
            .map(
                reading ->
                    List.of(
                        String.valueOf(reading.file().getFileName()),
                        reading.failure().isEmpty()
                            ? reading.contents()
                            : reading.doubt().isPresent()
                                ? "Needs a setting below"
                                : "Cannot be read, and will be left out"))
            .toList());
    IntStream.range(0, readings.size())
        .filter(i -> readings.get(i).failure().isPresent())
        .forEach(i -> files.getItem(i).setForeground(Widgets.ERROR));
    files.select(shown);
    getButton(IDialogConstants.OK_ID)
        .setEnabled(
            !edited
                && awaited == 0
                && readings.stream().anyMatch(reading -> !reading.items().isEmpty()));
  }

  private void show(int index) {
    rereadShown();
    shown = index;
    listFiles();
    if (settings != null) {
      settings.dispose();
      settings = null;
    }
    showReading();
  }

  private void showReading() {
    Reading reading = readings.get(shown);
    List<Row> lines = lines(reading);
    int width =
        Math.min(
            MOST_COLUMNS,
            lines.stream().filter(row -> !row.isComment()).mapToInt(Row::size).max().orElse(0));
    Cells.fill(
        raw,
        IntStream.rangeClosed(1, width).mapToObj(column -> "Column " + column).toList(),
        lines.stream().map(row -> IntStream.range(0, width).mapToObj(row::cell).toList()).toList());
    showItems(reading.items());
    if (settings != null && width > 0 && settings.columnCount() != width) {
      settings.dispose();
      settings = null;
    }
    if (settings == null && (width > 0 || reading.doubt().isPresent())) {
      settings = new TableSettings(fields, reading, headings(lines, width), this::awaitPause);
    }
    Widgets.setShown(fields, settings != null);
    Widgets.setShown(toAll, settings != null && readings.size() > 1);
    String usual =
        settings == null
            ? ""
            : "Check the columns and their units. What you leave empty below is found from the file.";
    say(
        reading
            .objection()
            .orElse(reading.warnings().isEmpty() ? usual : String.join("\n", reading.warnings()))
            .replace(reading.file().toString(), String.valueOf(reading.file().getFileName())),
        reading);
    fields.getParent().layout(true, true);
  }

  private void say(String text, Reading reading) {
    remarks.setText(text);
    remarks.setForeground(
        reading.failure().isPresent()
            ? Widgets.ERROR
            : reading.warnings().isEmpty() ? Widgets.QUIET : Widgets.WARNING);
  }

  /** The first lines, if it is a table. */
  private static List<Row> lines(Reading reading) {
    try {
      if (Files.isRegularFile(reading.file())
          && Items.ofType(reading.items(), Recording.class).isEmpty()) {
        var source =
            new Source(
                reading.file(),
                Item.class,
                reading.options().with(ReadOption.COLUMNS, ""),
                warning -> {});
        return source.isTable() ? source.table().lines().stream().limit(ROWS).toList() : List.of();
      }
      return List.of();
    } catch (InputException e) {
      // The reading has the same objection, and shows it.
      return List.of();
    }
  }

  /** The last full line of words above the first number. */
  private static List<String> headings(List<Row> lines, int width) {
    Optional<Row> header =
        lines.stream()
            .takeWhile(
                row ->
                    IntStream.range(0, row.size())
                        .allMatch(i -> row.isComment() || Numbers.parse(row.cell(i)).isEmpty()))
            .filter(row -> row.size() == width)
            .reduce((earlier, later) -> later);
    return IntStream.range(0, width)
        .mapToObj(i -> header.map(row -> row.cell(i)).orElse(""))
        .toList();
  }

  private void showItems(List<Item> items) {
    Optional<DataTable> numbers = items.size() == 1 ? Tables.of(items.get(0)) : Optional.empty();
    if (numbers.isPresent()) {
      List<Column> columns = numbers.get().getColumns();
      Cells.fill(
          converted,
          columns.stream().map(Column::getName).toList(),
          IntStream.range(0, Math.min(ROWS, Tables.rowCount(numbers.get())))
              .mapToObj(
                  row ->
                      columns.stream()
                          .map(
                              column ->
                                  Tables.cell(column, row, value -> Numbers.rounded(value, 5)))
                          .toList())
              .toList());
    } else {
      Cells.fill(
          converted,
          items.isEmpty() ? List.of() : List.of("Name", "Kind", ""),
          items.stream()
              .limit(20L * ROWS)
              .map(
                  item ->
                      List.of(
                          String.valueOf(item.getName()),
                          Items.kindOf(item),
                          item instanceof Recording recording
                              ? String.join(", ", recording.getChannels())
                              : ""))
              .toList());
    }
  }

  private void awaitPause() {
    edited = true;
    getButton(IDialogConstants.OK_ID).setEnabled(false);
    getShell().getDisplay().timerExec(TYPING_PAUSE_MS, reread);
  }

  private void reread(List<Integer> which) {
    if (files.isDisposed()) {
      return;
    }
    ReadOptions options;
    try {
      options = settings.options();
    } catch (InputException e) {
      remarks.setText(e.getMessage());
      remarks.setForeground(Widgets.ERROR);
      return;
    }
    awaited++;
    getButton(IDialogConstants.OK_ID).setEnabled(false);
    Display display = files.getDisplay();
    List<Reading> before = readings();
    // One after another, so that the latest settings are the last to arrive.
    queue =
        queue.thenRunAsync(
            () -> {
              List<Reading> fresh =
                  which.stream().map(i -> Reading.of(before.get(i).file(), options)).toList();
              display.asyncExec(() -> take(which, fresh));
            });
  }

  private void take(List<Integer> which, List<Reading> fresh) {
    if (!files.isDisposed()) {
      IntStream.range(0, which.size()).forEach(i -> readings.set(which.get(i), fresh.get(i)));
      awaited--;
      listFiles();
      showReading();
    }
  }
}
