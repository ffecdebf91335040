package org.undertone.ui.internal;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.undertone.core.InputException;
import org.undertone.core.io.AmbiguousInputException;
import org.undertone.core.io.ReadOption;
import org.undertone.core.io.ReadOptions;

/** Asks how to read a table. A setting that is left empty is found from the content. */
final class ReadOptionsDialog extends Dialog {
  private final Path file;
  private final Optional<InputException> failure;
  private final Map<ReadOption, Combo> fields = new EnumMap<>(ReadOption.class);
  private ReadOptions options;

  ReadOptionsDialog(
      Shell parent, Path file, ReadOptions options, Optional<InputException> failure) {
    super(parent);
    this.file = file;
    this.options = options;
    this.failure = failure;
  }

  ReadOptions options() {
    return options;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("How to Read " + file.getFileName());
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    var area = (Composite) super.createDialogArea(parent);
    GridLayoutFactory.swtDefaults().numColumns(3).margins(14, 14).spacing(10, 6).applyTo(area);
    Optional<AmbiguousInputException> doubt =
        failure
            .filter(AmbiguousInputException.class::isInstance)
            .map(AmbiguousInputException.class::cast);
    String message =
        doubt
            .map(AmbiguousInputException::doubt)
            .or(() -> failure.map(InputException::getMessage))
            .map(text -> text + "\n\n")
            .orElse("");
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .hint(convertWidthInCharsToPixels(90), SWT.DEFAULT)
        .applyTo(label(area, message + "What you leave empty is found from the file."));
    for (ReadOption option : ReadOption.values()) {
      label(area, option.key());
      var field = new Combo(area, SWT.DROP_DOWN);
      boolean asked = doubt.filter(own -> own.option() == option).isPresent();
      field.setItems((asked ? doubt.get().values() : option.choices()).toArray(String[]::new));
      field.setText(options.get(option).orElse(""));
      GridDataFactory.swtDefaults()
          .hint(convertWidthInCharsToPixels(34), SWT.DEFAULT)
          .applyTo(field);
      GridDataFactory.swtDefaults()
          .hint(convertWidthInCharsToPixels(44), SWT.DEFAULT)
          .applyTo(label(area, option.help()));
      fields.put(option, field);
      if (asked) {
        field.setFocus();
      }
    }
    return area;
  }

  private static Label label(Composite area, String text) {
    var label = new Label(area, SWT.WRAP);
    label.setText(LegacyActionTools.escapeMnemonics(text));
    return label;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "&Import", true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
  }

  @Override
  protected void okPressed() {
    try {
      fields.forEach((option, field) -> options = options.with(option, field.getText()));
      super.okPressed();
    } catch (InputException e) {
      MessageDialog.openError(
          getShell(), "Import", LegacyActionTools.escapeMnemonics(e.getMessage()));
    }
  }
}
