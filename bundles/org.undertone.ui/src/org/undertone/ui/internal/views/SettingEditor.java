package org.undertone.ui.internal.views;

import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.undertone.core.setting.Setting;

/** The control that suits a setting, and what it holds as text. */
public record SettingEditor(Control control, Supplier<String> text) {
  /** A check box, a list of suggestions, or else a text field of the given style. */
  public static SettingEditor of(
      Composite parent, Setting<?> setting, String value, int textStyle) {
    if (setting.type().isFlag()) {
      var box = new Button(parent, SWT.CHECK);
      box.setSelection(Boolean.parseBoolean(value));
      return new SettingEditor(box, () -> String.valueOf(box.getSelection()));
    }
    if (setting.type().suggestions().isEmpty()) {
      var field = new Text(parent, SWT.BORDER | textStyle);
      field.setText(value);
      return new SettingEditor(field, field::getText);
    }
    var combo = new Combo(parent, SWT.DROP_DOWN);
    combo.setItems(setting.type().suggestions().toArray(String[]::new));
    combo.setText(value);
    // Scrolling the form must not change the values that pass under the pointer.
    combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
    return new SettingEditor(combo, combo::getText);
  }
}
