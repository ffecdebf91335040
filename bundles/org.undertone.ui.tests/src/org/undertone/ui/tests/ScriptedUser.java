package org.undertone.ui.tests;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.undertone.ui.internal.Prompts;

/** Answers dialogs as a test has decided, and keeps the messages that it is shown. */
final class ScriptedUser implements Prompts {
  final List<String> messages = new ArrayList<>();
  List<Path> files = List.of();
  Unsaved aboutUnsaved = Unsaved.DISCARD;
  String name;

  @Override
  public List<Path> filesToImport() {
    return files;
  }

  @Override
  public Optional<Path> fileToOpen(FileKind kind) {
    return files.stream().findFirst();
  }

  @Override
  public Optional<Path> fileToSave(String title, String suggestedName, List<FileKind> kinds) {
    return files.stream().findFirst();
  }

  @Override
  public Optional<Path> folder(String title) {
    return files.stream().findFirst();
  }

  @Override
  public Optional<String> newName(String oldName) {
    return Optional.ofNullable(name);
  }

  @Override
  public Unsaved askAboutUnsaved(String projectName) {
    return aboutUnsaved;
  }

  @Override
  public boolean confirm(String title, String question) {
    return true;
  }

  @Override
  public void showError(String title, String message) {
    messages.add(message);
  }

  @Override
  public void showWarnings(String title, List<String> warnings) {
    messages.addAll(warnings);
  }
}
