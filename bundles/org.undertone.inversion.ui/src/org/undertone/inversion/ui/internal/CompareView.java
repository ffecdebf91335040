package org.undertone.inversion.ui.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.part.ViewPart;
import org.undertone.core.Items;
import org.undertone.core.operation.Summary;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.MisfitHistory;
import org.undertone.model.survey.Run;
import org.undertone.ui.internal.Session;
import org.undertone.ui.internal.views.FigureCanvas;
import org.undertone.ui.internal.views.Widgets;

/**
 * Inversions side by side: the settings in which they differ, their summaries and their profiles.
 */
public final class CompareView extends ViewPart {
  private static final int MOST_RUNS = 6;
  private static final int NAME_WIDTH = 190;
  private static final int RUN_WIDTH = 130;

  private Table table;
  private FigureCanvas profiles;

  @Override
  public void createPartControl(Composite parent) {
    var halves = new SashForm(parent, SWT.HORIZONTAL);
    table = new Table(halves, SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    profiles = new FigureCanvas(halves, Widgets.description(this));
    Session.get().listen(Session.Change.SELECTION, parent, this::refresh);
    refresh();
  }

  private static List<Run> inversions(List<Item> items) {
    List<Run> runs =
        Items.ofType(Items.withAllResults(items), Run.class).stream()
            .filter(run -> run.getResults().stream().anyMatch(MisfitHistory.class::isInstance))
            .toList();
    return runs.subList(Math.max(0, runs.size() - MOST_RUNS), runs.size());
  }

  private void refresh() {
    List<Run> selected = inversions(Session.get().selection());
    List<Run> runs =
        selected.size() > 1 ? selected : inversions(Session.get().project().survey().getItems());
    table.removeAll();
    Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
    new TableColumn(table, SWT.LEFT).setWidth(NAME_WIDTH);
    for (Run run : runs) {
      var column = new TableColumn(table, SWT.LEFT);
      column.setText(run.getName());
      column.setWidth(RUN_WIDTH);
    }
    addRows(
        runs.stream().map(CompareView::choices).toList(),
        values -> values.stream().distinct().count() > 1);
    addRows(
        runs.stream().map(run -> Summary.forReading(run.getSummary())).toList(), values -> true);
    profiles.show(Selected.figures(Items.withRunsOpened(runs), "profile"));
  }

  private static Map<String, String> choices(Run run) {
    Map<String, String> choices = new LinkedHashMap<>();
    run.getInputs()
        .forEach(
            input ->
                choices.merge(
                    "--" + input.getInput(), input.getItemName(), (a, b) -> a + ", " + b));
    run.getSettings().forEach(setting -> choices.put("--" + setting.getName(), setting.getValue()));
    choices.put("--seed", String.valueOf(run.getSeed()));
    return choices;
  }

  /** A row for each key that any run has, if its values are worth showing. */
  private void addRows(List<Map<String, String>> byRun, Predicate<List<String>> shown) {
    byRun.stream()
        .flatMap(values -> values.keySet().stream())
        .distinct()
        .forEach(
            key -> {
              List<String> values = byRun.stream().map(each -> each.getOrDefault(key, "")).toList();
              if (shown.test(values)) {
                new TableItem(table, SWT.NONE)
                    .setText(Stream.concat(Stream.of(key), values.stream()).toArray(String[]::new));
              }
            });
  }

  public Table table() {
    return table;
  }

  @Override
  public void setFocus() {
    table.setFocus();
  }
}
