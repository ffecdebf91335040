package org.undertone.ui.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.undertone.core.Extension;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.InputException;
import org.undertone.core.io.Report;
import org.undertone.core.io.SafeFiles;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.Settings;
import org.undertone.model.survey.Survey;
import org.undertone.ui.internal.Prompts.FileKind;
import org.undertone.ui.internal.views.SettingEditor;
import org.undertone.ui.internal.views.Widgets;

/** Asks for a report's settings, which it remembers for each project's file, and writes it. */
final class ReportDialog extends Dialog {
  private static final int FIELD_WIDTH = 400;

  /** A field that takes this much text gets several lines. */
  private static final String LONG_TEXT = "x".repeat(1000);

  private final Session session = Session.get();
  private final Extension<Report> report;
  private final Map<String, Supplier<String>> fields = new HashMap<>();
  private final String projectName;

  private ReportDialog(Shell parent, Extension<Report> report) {
    super(parent);
    this.report = report;
    projectName = session.files().projectName().replaceFirst("\\.[^.]*$", "");
  }

  /** A menu entry for each kind of report. */
  static List<SimpleAction> openers(IWorkbenchWindow window) {
    return ExtensionPoint.REPORTS.all().stream()
        .map(
            report ->
                new SimpleAction(
                    report.label() + "...",
                    () -> new ReportDialog(window.getShell(), report).open()))
        .toList();
  }

  /** An unsaved project has nothing to be known by, and so remembers nothing. */
  private IDialogSettings remembered() {
    IDialogSettings all =
        PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(ReportDialog.class))
            .getDialogSettings();
    return session
        .project()
        .file()
        .map(file -> DialogSettings.getOrCreateSection(all, report.id() + " " + file.toUri()))
        .orElseGet(() -> new DialogSettings(report.id()));
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(report.label());
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    var area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 2;
    GridDataFactory.swtDefaults().span(2, 1).applyTo(Widgets.paragraph(area, report.description()));
    IDialogSettings last = remembered();
    for (Setting<?> setting : report.get().settings()) {
      String text = last.get(setting.name());
      var label = new Label(area, SWT.NONE);
      Widgets.setText(label, setting.type().isFlag() ? "" : setting.label());
      Control field = field(area, setting, text == null ? setting.defaultText() : text);
      field.setToolTipText(setting.help());
      field.setData(setting.name());
      GridDataFactory.fillDefaults()
          .grab(true, false)
          .hint(
              FIELD_WIDTH,
              field instanceof Text box && (box.getStyle() & SWT.MULTI) != 0 ? 90 : SWT.DEFAULT)
          .applyTo(field);
    }
    return area;
  }

  private Control field(Composite area, Setting<?> setting, String value) {
    var editor =
        SettingEditor.of(
            area,
            setting,
            value,
            takesLongText(setting) ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL : SWT.SINGLE);
    fields.put(setting.name(), editor.text());
    if (editor.control() instanceof Button box) {
      box.setText(setting.label());
    } else if (editor.control() instanceof Text text) {
      text.setMessage(setting.help());
      text.addTraverseListener(event -> event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT);
    }
    return editor.control();
  }

  private static boolean takesLongText(Setting<?> setting) {
    try {
      return LONG_TEXT.equals(setting.parse(LONG_TEXT));
    } catch (InputException e) {
      return false;
    }
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "&Save...", true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
  }

  /** Stays open unless the report was written, so that nothing typed is lost. */
  @Override
  protected void okPressed() {
    Map<String, String> texts = new HashMap<>();
    fields.forEach((name, field) -> texts.put(name, field.get()));
    texts.forEach(remembered()::put);
    var settings = new Settings(texts);
    List<FileKind> kinds =
        report.get().fileEndings().stream()
            .map(ending -> new FileKind(ending.toUpperCase(Locale.ROOT), ending))
            .toList();
    Survey survey = session.project().survey();
    try {
      report.get().settings().forEach(settings::get);
      session
          .prompts()
          .fileToSave(report.label(), projectName + "-" + report.id(), kinds)
          .ifPresent(
              file -> {
                String ending = kinds.get(FileKind.indexOf(file, kinds)).ending();
                Background.run(
                    "Writing the report",
                    () -> {
                      Report.Draft draft = report.get().compose(survey, projectName, settings);
                      SafeFiles.write(file, out -> draft.write(ending, out));
                    });
                close();
              });
    } catch (InputException e) {
      session.prompts().showError(report.label(), e.getMessage());
    }
  }
}
