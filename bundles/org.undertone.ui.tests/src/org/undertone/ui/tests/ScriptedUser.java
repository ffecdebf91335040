package org.undertone.ui.tests;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.undertone.ui.internal.Prompts;
import org.undertone.ui.internal.Reading;

/** Answers dialogs as a test has decided, and keeps the messages that it is shown. */
final class ScriptedUser implements Prompts {
  final List<String> messages = new ArrayList<>();
  List<Path> files = List.of();
  Unsaved aboutUnsaved = Unsaved.DISCARD;
  String name;
  List<FileKind> offeredKinds = List.of();

  /** Answers to questions with several, in order. A question that has none left is a message. */
  final Deque<String> answers = new ArrayDeque<>();

  final List<String> questions = new ArrayList<>();
  UnaryOperator<List<Reading>> reviewer = UnaryOperator.identity();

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
    offeredKinds = kinds;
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
  public int choose(String title, String question, List<String> choices) {
    (answers.isEmpty() ? messages : questions).add(question);
    return choices.stream()
        .map(choice -> choice.replace("&", ""))
        .toList()
        .indexOf(answers.isEmpty() ? "" : answers.remove());
  }

  @Override
  public List<Reading> review(List<Reading> readings) {
    readings.forEach(reading -> reading.objection().ifPresent(messages::add));
    readings.forEach(reading -> messages.addAll(reading.warnings()));
    return reviewer.apply(readings);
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
