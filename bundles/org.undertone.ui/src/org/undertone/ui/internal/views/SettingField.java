package org.undertone.ui.internal.views;

import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.undertone.core.InputException;
import org.undertone.core.setting.Setting;

/**
 * One setting in a two-column form: its label, its editor, and beneath them what is wrong and its
 * help.
 */
final class SettingField {
  private final Setting<?> setting;
  private final Label error;
  private final Supplier<String> text;

  /** Calls back after each change. */
  SettingField(Composite form, Setting<?> setting, String value, Runnable changed) {
    this.setting = setting;
    var label = new Label(form, SWT.NONE);
    Widgets.setText(
        label, setting.label() + (setting.unit().isEmpty() ? "" : " (" + setting.unit() + ")"));
    var made = SettingEditor.of(form, setting, value, SWT.SINGLE);
    Control editor = made.control();
    text = made.text();
    Widgets.STRETCH.applyTo(editor);
    String explanation =
        setting.help()
            + (setting.type().isFlag() ? "" : " Give " + setting.type().expected() + ".");
    editor.setData(setting.name());
    editor.setToolTipText(explanation);
    label.setToolTipText("--" + setting.name());
    editor.addListener(
        setting.type().isFlag() ? SWT.Selection : SWT.Modify, event -> changed.run());

    error = Widgets.paragraph(form, "");
    error.setForeground(Widgets.ERROR);
    Widgets.smallPrint(form, setting.help());
  }

  Setting<?> setting() {
    return setting;
  }

  String text() {
    return text.get();
  }

  /** Shows or hides the error, and says whether the value will do. */
  boolean validate() {
    String message = "";
    try {
      setting.type().parse(text().strip());
    } catch (InputException e) {
      message = e.getMessage();
    }
    Widgets.setText(error, message);
    Widgets.setShown(error, !message.isEmpty());
    return message.isEmpty();
  }
}
