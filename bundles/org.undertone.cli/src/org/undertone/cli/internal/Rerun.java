package org.undertone.cli.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.undertone.core.InputException;
import org.undertone.core.io.Imports;
import org.undertone.core.io.ProjectItems;
import org.undertone.core.operation.Invocation;
import org.undertone.core.operation.Reruns;
import org.undertone.core.project.Project;
import org.undertone.core.table.TableBuilder;
import org.undertone.core.table.Tables;
import org.undertone.model.survey.Run;
import org.undertone.model.survey.Survey;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code undertone rerun}: computes a project's results again, and says which have changed. */
@CommandLine.Command(
    name = "undertone rerun",
    description = Rerun.DESCRIPTION,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100)
final class Rerun implements Command {
  static final String DESCRIPTION =
      "Repeats a project's runs, saves it, and says which results have changed.";

  private record Row(String run, String operation, String status, double durationS) {}

  @Parameters(paramLabel = "PROJECT", description = "The .undertone file.")
  private String file = "";

  @Option(
      names = "--run",
      paramLabel = "NAME",
      description = "Only this run, and what depends on it. Give a step as RUN/STEP.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--outdated",
      description = "Only the runs whose inputs have changed, and what depends on them.")
  private boolean outdated;

  @Option(
      names = "--save-as",
      paramLabel = "FILE",
      description = "Saves to this project file, and leaves the first as it is.")
  private String target = "";

  @Option(
      names = "--threads",
      paramLabel = "VALUE",
      description = "How many cores to use. Default: all")
  private String threads = Invocation.THREADS.defaultText();

  @Override
  public String name() {
    return "rerun";
  }

  @Override
  public String description() {
    return DESCRIPTION;
  }

  @Override
  public List<Argument> arguments() {
    return new CommandLine(this).getCommandSpec().args().stream().map(Argument::of).toList();
  }

  @Override
  public void run(String[] arguments, OutputStream out, PrintStream err) throws IOException {
    var parser = new CommandLine(this);
    parser.getCommandSpec().addOption(Syntax.helpOption());
    if (!Syntax.parse(parser, arguments, out)) {
      return;
    }
    Path path = Imports.path(file);
    Project project = Project.open(path);
    List<Row> rows = repeat(plan(project.survey()), err);
    if (!rows.isEmpty() || !target.isEmpty()) {
      project.save(target.isEmpty() ? path : Imports.path(target));
    }
    Tables.writeCsv(
        new TableBuilder("reruns", rows.size())
            .texts("run", row -> rows.get(row).run)
            .texts("operation", row -> rows.get(row).operation)
            .texts("status", row -> rows.get(row).status)
            .numbers("duration_s", row -> rows.get(row).durationS)
            .build(),
        out);
  }

  private Reruns plan(Survey survey) {
    if (names.isEmpty()) {
      return outdated ? Reruns.outOfDate(survey) : Reruns.all(survey);
    }
    if (outdated) {
      throw new InputException("--run and --outdated do not go together. Give one of them.");
    }
    return Reruns.of(
        survey,
        names.stream().map(name -> ProjectItems.find(survey, name, Run.class, file)).toList());
  }

  private List<Row> repeat(Reruns plan, PrintStream err) {
    List<Row> rows = new ArrayList<>();
    for (Optional<Run> next = plan.next(); next.isPresent(); next = plan.next()) {
      Run old = next.get();
      String name = ProjectItems.path(old);
      Optional<String> obstacle = Invocation.obstacleToRepeating(old);
      if (obstacle.isPresent()) {
        err.println("Warning: " + obstacle.get());
        rows.add(new Row(name, old.getOperation(), "skipped", 0));
        continue;
      }
      Run fresh;
      try {
        fresh =
            Invocation.repeating(old, Map.of(Invocation.THREADS.name(), threads))
                .run(new Progress(err), List.of());
      } catch (InputException e) {
        throw new InputException(
            file + ", " + name + ": " + e.getMessage() + " The project is unchanged.", e);
      }
      fresh.getWarnings().forEach(warning -> err.println("Warning: " + name + ": " + warning));
      rows.add(
          new Row(
              name,
              old.getOperation(),
              plan.replace(old, fresh) ? "changed" : "same",
              fresh.getDurationS()));
    }
    return rows;
  }
}
