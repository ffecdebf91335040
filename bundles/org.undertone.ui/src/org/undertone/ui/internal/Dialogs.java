package org.undertone.ui.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.undertone.ui.internal.views.ImportPreview;

/** Asks through dialogs, which open in the folder that was last used. */
final class Dialogs implements Prompts {
  private String folder = System.getProperty("user.dir");

  private static Shell shell() {
    return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
  }

  private FileDialog fileDialog(String title, int style, List<FileKind> kinds) {
    var dialog = new FileDialog(shell(), style);
    dialog.setText(title);
    dialog.setFilterPath(folder);
    dialog.setFilterNames(
        kinds.stream()
            .map(kind -> kind.label() + " (*." + kind.ending() + ")")
            .toArray(String[]::new));
    dialog.setFilterExtensions(
        kinds.stream().map(kind -> "*." + kind.ending()).toArray(String[]::new));
    return dialog;
  }

  private Optional<Path> open(FileDialog dialog) {
    Optional<Path> chosen = Optional.ofNullable(dialog.open()).map(Path::of);
    chosen.ifPresent(file -> folder = dialog.getFilterPath());
    return chosen;
  }

  @Override
  public List<Path> filesToImport() {
    FileDialog dialog = fileDialog("Import", SWT.OPEN | SWT.MULTI, List.of());
    return open(dialog)
        .map(first -> Arrays.stream(dialog.getFileNames()).map(first::resolveSibling).toList())
        .orElse(List.of());
  }

  @Override
  public Optional<Path> fileToOpen(FileKind kind) {
    return open(fileDialog("Open", SWT.OPEN, List.of(kind)));
  }

  @Override
  public Optional<Path> fileToSave(String title, String suggestedName, List<FileKind> kinds) {
    FileDialog dialog = fileDialog(title, SWT.SAVE, kinds);
    dialog.setFileName(suggestedName);
    // The ending is added after the dialog has closed, so the dialog cannot ask about replacing.
    return open(dialog)
        .map(
            file ->
                kinds.stream().anyMatch(kind -> kind.matches(file))
                    ? file
                    : Path.of(
                        file + "." + kinds.get(Math.max(0, dialog.getFilterIndex())).ending()))
        .filter(file -> !Files.exists(file) || confirm(title, file + " exists. Replace it?"));
  }

  @Override
  public Optional<Path> folder(String title) {
    var dialog = new DirectoryDialog(shell());
    dialog.setText(title);
    dialog.setFilterPath(folder);
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  @Override
  public Optional<String> newName(String oldName) {
    var dialog =
        new InputDialog(
            shell(),
            "Rename",
            "New name:",
            oldName,
            name -> name.isBlank() ? "Give a name." : null);
    return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
  }

  @Override
  public Unsaved askAboutUnsaved(String projectName) {
    int answer =
        choose(
            "Unsaved Changes",
            "Save the changes to " + projectName + "?",
            List.of("&Save", "&Don't Save", "Cancel"));
    return answer < 0 ? Unsaved.CANCEL : Unsaved.values()[answer];
  }

  @Override
  public boolean confirm(String title, String question) {
    return MessageDialog.openQuestion(shell(), title, literal(question));
  }

  @Override
  public int choose(String title, String question, List<String> answers) {
    return MessageDialog.open(
        answers.size() > 1 ? MessageDialog.QUESTION : MessageDialog.INFORMATION,
        shell(),
        title,
        literal(question),
        SWT.NONE,
        answers.toArray(String[]::new));
  }

  @Override
  public List<Reading> review(List<Reading> readings) {
    var dialog = new ImportPreview(shell(), readings);
    return dialog.open() == Window.OK ? dialog.readings() : List.of();
  }

  @Override
  public void showError(String title, String message) {
    MessageDialog.openError(shell(), title, literal(message));
  }

  @Override
  public void showWarnings(String title, List<String> warnings) {
    MessageDialog.openWarning(shell(), title, literal(String.join("\n\n", warnings)));
  }

  private static String literal(String text) {
    return LegacyActionTools.escapeMnemonics(text);
  }
}
