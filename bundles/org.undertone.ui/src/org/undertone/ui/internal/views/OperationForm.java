package org.undertone.ui.internal.views;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.forms.events.IExpansionListener;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.undertone.core.Extension;
import org.undertone.core.Items;
import org.undertone.core.operation.Invocation;
import org.undertone.core.operation.Operation;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.Settings;
import org.undertone.model.survey.Item;
import org.undertone.ui.internal.Session;

/** The fields of one operation, made from its declaration. */
final class OperationForm {
  private static final String ADVANCED = "Advanced";

  private final Extension<Operation> operation;
  private final ScrolledComposite scroller;
  private final List<InputField> inputs = new ArrayList<>();
  private final List<SettingField> settings = new ArrayList<>();

  /** Those whose fields have not been shown yet. They are all at their defaults. */
  private final List<Setting<?>> folded = new ArrayList<>();

  OperationForm(
      ScrolledComposite scroller,
      Extension<Operation> operation,
      Settings values,
      Runnable changed) {
    this.operation = operation;
    this.scroller = scroller;
    Composite form = Widgets.clear(scroller);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(10, 8).applyTo(form);
    Widgets.paragraph(form, operation.description()).setForeground(Widgets.QUIET);
    operation.get().inputs().forEach(input -> inputs.add(new InputField(form, input, changed)));

    List<Setting<?>> all = Invocation.settingsOf(operation.get());
    if (all.stream().anyMatch(setting -> !setting.isAdvanced())) {
      Widgets.heading(form, "Settings");
    }
    all.stream()
        .filter(setting -> !setting.isAdvanced())
        .forEach(
            setting ->
                settings.add(new SettingField(form, setting, values.text(setting), changed)));

    var fold =
        new ExpandableComposite(
            form, SWT.NONE, ExpandableComposite.TWISTIE | ExpandableComposite.COMPACT);
    fold.setText(ADVANCED);
    Widgets.STRETCH.copy().span(2, 1).indent(0, 6).applyTo(fold);
    var advanced = new Composite(fold, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(advanced);
    advanced.setData(ADVANCED);
    // Some operations have eighty of these, which take a second to make.
    advanced.addListener(
        SWT.Show,
        event -> {
          folded.forEach(
              setting ->
                  settings.add(new SettingField(advanced, setting, values.text(setting), changed)));
          folded.clear();
          settings.forEach(SettingField::validate);
        });
    advanced.setVisible(false);
    all.stream().filter(Setting::isAdvanced).forEach(folded::add);
    fold.setClient(advanced);
    fold.setExpanded(
        all.stream()
            .anyMatch(
                setting ->
                    setting.isAdvanced() && !values.text(setting).equals(setting.defaultText())));
    if (fold.isExpanded()) {
      advanced.notifyListeners(SWT.Show, new Event());
    }
    fold.addExpansionListener(
        IExpansionListener.expansionStateChangedAdapter(event -> Widgets.reflow(scroller)));
  }

  Extension<Operation> operation() {
    return operation;
  }

  List<InputField> inputs() {
    return inputs;
  }

  void refreshInputs(Session session) {
    List<Item> items = session.project().allItems();
    inputs.forEach(field -> field.refresh(items, session.selection()));
  }

  Settings values() {
    return new Settings(
        settings.stream()
            .collect(Collectors.toMap(field -> field.setting().name(), SettingField::text)));
  }

  /** Marks the fields that are wrong, and says what stands in the way of a run, if anything. */
  Optional<String> validate() {
    List<String> obstacles = new ArrayList<>();
    for (InputField field : inputs) {
      if (field.input().isRequired() && field.chosen().isEmpty()) {
        obstacles.add("Tick a " + Items.kindOf(field.input().type()) + " to run.");
      }
    }
    if (!inputs.isEmpty() && inputs.stream().allMatch(field -> field.chosen().isEmpty())) {
      obstacles.add("Tick the data to run on.");
    }
    for (SettingField field : settings) {
      if (!field.validate()) {
        obstacles.add("Correct '" + field.setting().label() + "' to run.");
      }
    }
    Widgets.reflow(scroller);
    return obstacles.stream().findFirst();
  }

  Invocation invocation() {
    Map<String, List<Item>> chosen = new LinkedHashMap<>();
    inputs.forEach(field -> chosen.put(field.input().name(), field.chosen()));
    return new Invocation(operation, chosen, values());
  }
}
