package org.undertone.ui.internal.views;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.undertone.core.Items;
import org.undertone.core.operation.Input;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;

/** One input in a form: a tick box for each item of the survey that could serve. */
final class InputField {
  /** In a larger survey only the chosen and the selected items are listed. */
  private static final int MOST_LISTED = 12;

  private final Input<?> input;
  private final Composite list;
  private final Runnable changed;
  private final List<Item> chosen = new ArrayList<>();

  /** Until the user decides, the input follows the survey as data arrive. */
  private boolean decided;

  InputField(Composite form, Input<?> input, Runnable changed) {
    this.input = input;
    this.changed = changed;
    Widgets.heading(form, input.label() + (input.isRequired() ? "" : " (optional)"));
    list = new Composite(form, SWT.NONE);
    list.setToolTipText(input.help());
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 2).applyTo(list);
    Widgets.STRETCH.copy().span(2, 1).applyTo(list);
  }

  Input<?> input() {
    return input;
  }

  List<Item> chosen() {
    return List.copyOf(chosen);
  }

  /** Ticks those of the items that could serve, and no others. */
  void choose(List<Item> items) {
    decided = true;
    chosen.clear();
    suitable(items).stream().limit(input.isMany() ? Long.MAX_VALUE : 1).forEach(chosen::add);
  }

  /** Lists imported items, and those results of runs that are chosen or selected. */
  void refresh(List<Item> survey, List<Item> selection) {
    List<Item> suitable = suitable(survey);
    List<Item> imported =
        suitable.stream().filter(item -> !(item.eContainer() instanceof Run)).toList();
    chosen.retainAll(suitable);
    if (!decided && !input.isOnRequest()) {
      chosen.clear();
      chosen.addAll(
          input.isMany() || imported.isEmpty()
              ? imported
              : imported.subList(imported.size() - 1, imported.size()));
    }
    for (Control old : list.getChildren()) {
      old.dispose();
    }
    suitable.stream()
        .filter(
            item ->
                chosen.contains(item)
                    || selection.contains(item)
                    || imported.size() <= MOST_LISTED && imported.contains(item))
        .forEach(this::addBox);
    if (list.getChildren().length == 0) {
      String hint =
          suitable.isEmpty()
              ? "None in the survey; use File > Import."
              : "Select one in the survey to list it here.";
      Widgets.paragraph(list, hint).setForeground(Widgets.QUIET);
    }
  }

  private List<Item> suitable(List<Item> items) {
    return List.copyOf(Items.ofType(items, input.type()));
  }

  private void addBox(Item item) {
    var box = new Button(list, SWT.CHECK);
    box.setText(
        LegacyActionTools.escapeMnemonics(
            (item.eContainer() instanceof Run run ? run.getName() + ": " : "") + item.getName()));
    box.setData(item);
    box.setSelection(chosen.contains(item));
    Widgets.STRETCH.copy().span(2, 1).applyTo(box);
    box.addListener(
        SWT.Selection,
        event -> {
          decided = true;
          chosen.removeIf(other -> other == item || !input.isMany());
          if (box.getSelection()) {
            chosen.add(item);
          }
          for (Control other : list.getChildren()) {
            ((Button) other).setSelection(chosen.contains(other.getData()));
          }
          changed.run();
        });
  }
}
