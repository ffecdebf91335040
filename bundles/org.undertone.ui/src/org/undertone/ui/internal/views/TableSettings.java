package org.undertone.ui.internal.views;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.io.ReadOption;
import org.undertone.core.io.ReadOptions;
import org.undertone.core.operation.Caption;
import org.undertone.ui.internal.Reading;

/** The fields that say how to read one table: what each column holds, and the other settings. */
final class TableSettings {
  private static final int FIELDS_PER_ROW = 4;
  private static final String SKIP = "skip";

  private final List<Combo> columns = new ArrayList<>();
  private final Map<ReadOption, Combo> others = new EnumMap<>(ReadOption.class);
  private final List<String> headings;
  private final Composite area;
  private final Runnable changed;

  /** Takes the file's own heading of each column, which is empty where it has none. */
  TableSettings(Composite parent, Reading reading, List<String> headings, Runnable changed) {
    this.headings = headings;
    this.changed = changed;
    area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2 * FIELDS_PER_ROW).spacing(6, 4).applyTo(area);
    Widgets.STRETCH.applyTo(area);
    List<String> given = reading.options().list(ReadOption.COLUMNS);
    for (int i = 0; i < headings.size(); i++) {
      columns.add(
          field(
              "Column " + (i + 1),
              i < given.size() ? given.get(i) : "",
              columnNames(),
              "What the column holds, with its unit. Any unit that the quantity can have may be typed."));
    }
    int left = Math.floorMod(-headings.size(), FIELDS_PER_ROW);
    if (left > 0) {
      GridDataFactory.swtDefaults().span(2 * left, 1).applyTo(new Label(area, SWT.NONE));
    }
    for (ReadOption option : ReadOption.values()) {
      if (option != ReadOption.COLUMNS) {
        List<String> offered =
            reading
                .doubt()
                .filter(doubt -> doubt.option() == option)
                .map(doubt -> doubt.values())
                .orElse(
                    option == ReadOption.UNITS
                        ? List.of("m/s", "km/s", "ft:ft/s", "ms", "s", "us", "ns")
                        : option.choices());
        others.put(
            option,
            field(
                Caption.of(option.key()).label(),
                reading.options().get(option).orElse(""),
                offered,
                option.help()));
      }
    }
  }

  /** Those that the installed readers suggest. */
  private static List<String> columnNames() {
    return Stream.concat(
            Stream.of(SKIP),
            ExtensionPoint.READERS.all().stream()
                .flatMap(reader -> Stream.of(reader.attribute("columns").split(" "))))
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  private Combo field(String label, String value, List<String> offered, String help) {
    new Label(area, SWT.NONE).setText(label);
    var field = new Combo(area, SWT.DROP_DOWN);
    field.setItems(Stream.concat(Stream.of(""), offered.stream()).toArray(String[]::new));
    field.setText(value);
    field.setToolTipText(help);
    field.setData(label);
    field.addListener(SWT.Modify, event -> changed.run());
    Widgets.STRETCH.applyTo(field);
    return field;
  }

  int columnCount() {
    return columns.size();
  }

  /**
   * Once one column is named, those left empty keep their headings, or are skipped.
   *
   * @throws org.undertone.core.InputException if a field has a value that it does not take
   */
  ReadOptions options() {
    ReadOptions options = ReadOptions.NONE;
    for (Map.Entry<ReadOption, Combo> field : others.entrySet()) {
      options = options.with(field.getKey(), field.getValue().getText());
    }
    if (columns.stream().allMatch(column -> column.getText().isBlank())) {
      return options;
    }
    return options.with(
        ReadOption.COLUMNS,
        columns.stream()
            .map(
                column ->
                    column.getText().isBlank()
                        ? headings.get(columns.indexOf(column))
                        : column.getText())
            .map(name -> name.isBlank() ? SKIP : name.replaceAll("[:,]", " "))
            .collect(Collectors.joining(":")));
  }

  void dispose() {
    area.dispose();
  }
}
