package org.undertone.cli.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.undertone.core.Extension;
import org.undertone.core.io.Imports;
import org.undertone.core.io.RunFolder;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Invocation;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.RunMonitor;
import org.undertone.core.operation.Summary;
import org.undertone.core.project.ProjectFile;
import org.undertone.core.signal.Recordings;
import org.undertone.core.table.Tables;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;
import org.undertone.model.survey.Survey;
import org.undertone.model.survey.SurveyFactory;

/** Runs one operation from its arguments: files in, a table or summary out. */
final class OperationCommand implements Command {

  private static final int MOST_FIGURES_NAMED = 16;
  private static final int LONGEST_VALUE = 80;

  private final Extension<Operation> operation;

  OperationCommand(Extension<Operation> operation) {
    this.operation = operation;
  }

  @Override
  public String name() {
    return operation.id();
  }

  @Override
  public String description() {
    return operation.description();
  }

  @Override
  public boolean isDivisible() {
    return operation.get().isDivisible();
  }

  @Override
  public List<Argument> arguments() {
    Operation declared = operation.get();
    return Stream.concat(
            declared.inputs().stream().map(input -> Argument.of(input, declared)),
            declared.settings().stream().map(Argument::of))
        .toList();
  }

  @Override
  public void run(String[] arguments, OutputStream out, PrintStream err) throws IOException {
    var interruption = new Interruption(err);
    if (operation.get().canStopEarly()) {
      interruption.listen();
    }
    try {
      run(arguments, out, err, new Progress(err, interruption));
    } finally {
      interruption.release();
    }
  }

  private void run(String[] arguments, OutputStream out, PrintStream err, RunMonitor monitor)
      throws IOException {
    var syntax = new Syntax(operation);
    if (!syntax.parse(arguments, out)) {
      return;
    }
    Optional<Path> folder = syntax.folder().map(Imports::path);
    folder.ifPresent(RunFolder::check);
    List<String> warnings = new ArrayList<>();
    Map<String, List<Item>> inputs = new LinkedHashMap<>();
    for (Input<?> input : operation.get().inputs()) {
      List<Item> items = new ArrayList<>();
      syntax
          .files(input)
          .forEach(file -> items.addAll(Imports.readArgument(file, input.type(), warnings::add)));
      inputs.put(input.name(), Recordings.join(items));
    }
    var invocation = new Invocation(operation, inputs, syntax.settings());
    Run run = invocation.run(monitor, warnings);
    // Warnings wait until the run has succeeded, so that a failure has one message.
    run.getWarnings().forEach(warning -> err.println("Warning: " + warning));
    if (folder.isPresent()) {
      Survey survey = SurveyFactory.eINSTANCE.createSurvey();
      inputs.values().forEach(survey.getItems()::addAll);
      survey.getItems().add(run);
      writeFolder(survey, run, folder.get(), invocation.threads(), err);
    }
    if (syntax.wantsJson()) {
      out.write((run.getSummary() + "\n").getBytes(StandardCharsets.UTF_8));
    } else {
      Tables.writeCsv(run.getTables().get(0), out);
    }
  }

  private void writeFolder(Survey survey, Run run, Path folder, int threads, PrintStream err) {
    String projectName = operation.id() + "." + ProjectFile.EXTENSION;
    Path project = folder.resolve(projectName);
    List<String> files =
        RunFolder.write(
            run, folder, threads, Map.of(projectName, ProjectFile.content(survey, project)));
    List<String> figures = files.stream().filter(name -> name.endsWith(".png")).toList();
    Summary.forReading(run.getSummary())
        .forEach((key, value) -> err.println("  " + key + ": " + shortened(value)));
    figures.stream()
        .limit(MOST_FIGURES_NAMED)
        .forEach(
            name ->
                err.println(
                    "Figure:  "
                        + folder.resolve(name).toAbsolutePath()
                        + (files.contains(name.replaceFirst("png$", "svg"))
                            ? " (also .svg and .pdf)"
                            : "")));
    if (figures.size() > MOST_FIGURES_NAMED) {
      err.println("         and " + (figures.size() - MOST_FIGURES_NAMED) + " more figures");
    }
    err.println("Project: " + project.toAbsolutePath() + " (the tables are beside it)");
  }

  private static String shortened(String text) {
    return text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE) + "..." : text;
  }
}
