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
import org.undertone.core.Extension;
import org.undertone.core.io.Imports;
import org.undertone.core.io.ProjectItems;
import org.undertone.core.io.RunFolder;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Invocation;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.RunMonitor;
import org.undertone.core.operation.Summary;
import org.undertone.core.operation.Task;
import org.undertone.core.project.ProjectFile;
import org.undertone.core.signal.Recordings;
import org.undertone.core.table.Tables;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;
import org.undertone.model.survey.Survey;
import org.undertone.model.survey.SurveyFactory;

/** Runs one operation from its arguments: files in, a table or summary out. */
final class Command {
  private static final long PROGRESS_INTERVAL_NS = 2_000_000_000L;

  private static final int MOST_FIGURES_NAMED = 16;
  private static final int LONGEST_VALUE = 80;

  private final Extension<Operation> operation;

  Command(Extension<Operation> operation) {
    this.operation = operation;
  }

  void run(String[] arguments, OutputStream out, PrintStream err) throws IOException {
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
    syntax.parse(arguments);
    Optional<String> help = syntax.helpIfWanted();
    if (help.isPresent()) {
      out.write(help.get().getBytes(StandardCharsets.UTF_8));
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
          .forEach(
              file ->
                  ProjectItems.read(file, input.type())
                      .ifPresentOrElse(
                          items::add,
                          () ->
                              items.addAll(
                                  Imports.readArgument(file, input.type(), warnings::add))));
      inputs.put(input.name(), Recordings.join(items));
    }
    Run run = new Invocation(operation, inputs, syntax.settings()).run(monitor, warnings);
    // Warnings wait until the run has succeeded, so that a failure has one message.
    run.getWarnings().forEach(warning -> err.println("Warning: " + warning));
    if (folder.isPresent()) {
      Survey survey = SurveyFactory.eINSTANCE.createSurvey();
      inputs.values().forEach(survey.getItems()::addAll);
      survey.getItems().add(run);
      int threads =
          syntax
              .settings()
              .get(Invocation.THREADS)
              .orElse(Runtime.getRuntime().availableProcessors());
      writeFolder(survey, run, folder.get(), threads, err);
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
    List<String> figures =
        RunFolder.write(
                run, folder, threads, Map.of(projectName, ProjectFile.content(survey, project)))
            .stream()
            .filter(name -> name.endsWith(".png"))
            .toList();
    Summary.forReading(run.getSummary())
        .forEach((key, value) -> err.println("  " + key + ": " + shortened(value)));
    figures.stream()
        .limit(MOST_FIGURES_NAMED)
        .forEach(
            name ->
                err.println(
                    "Figure:  " + folder.resolve(name).toAbsolutePath() + " (also .svg and .pdf)"));
    if (figures.size() > MOST_FIGURES_NAMED) {
      err.println("         and " + (figures.size() - MOST_FIGURES_NAMED) + " more figures");
    }
    err.println("Project: " + project.toAbsolutePath() + " (the tables are beside it)");
  }

  /** Runs one task of a cluster's job. */
  static void runTask(List<String> arguments, PrintStream err) {
    new Task(arguments).run(progress(err));
  }

  /** For a run that cannot be stopped early. */
  static RunMonitor progress(PrintStream err) {
    return new Progress(err, new Interruption(err));
  }

  private static String shortened(String text) {
    return text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE) + "..." : text;
  }

  /** Prints a line now and then; a short run prints none. */
  private static final class Progress implements RunMonitor {
    private final PrintStream err;
    private final Interruption interruption;
    private long last = System.nanoTime();

    Progress(PrintStream err, Interruption interruption) {
      this.err = err;
      this.interruption = interruption;
    }

    @Override
    public void notice(String message) {
      err.println(message);
    }

    @Override
    public boolean isStopped() {
      return interruption.isRequested();
    }

    @Override
    public synchronized void progress(double fraction, String activity) {
      if (System.nanoTime() - last > PROGRESS_INTERVAL_NS) {
        last = System.nanoTime();
        err.println(Math.round(100 * fraction) + " %  " + activity);
      }
    }
  }
}
