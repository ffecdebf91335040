package org.undertone.core.project;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.undertone.core.InputException;
import org.undertone.core.earth.Curves;
import org.undertone.model.survey.HvConvention;
import org.undertone.model.survey.Survey;
import org.undertone.model.survey.SurveyFactory;

/**
 * A process for tests to kill: it saves one version after another, and prints each one's number.
 */
final class Saver {
  private Saver() {}

  /** Each version has other numbers, and more of them. */
  static Survey version(int number) {
    Survey survey = SurveyFactory.eINSTANCE.createSurvey();
    double[] values = new Random(number).doubles(2000L * Math.min(number, 4)).toArray();
    survey.getItems().add(Curves.hv(Integer.toString(number), HvConvention.TOTAL, values, values));
    return survey;
  }

  /** Starts one after a shell command, which may set limits. */
  static Process start(String first, Path... paths) throws IOException {
    List<String> command =
        new ArrayList<>(
            first.isEmpty() ? List.of() : List.of("sh", "-c", first + "; exec \"$@\"", "sh"));
    command.addAll(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData",
            "-Xmx64m",
            "-cp",
            System.getProperty("java.class.path"),
            Saver.class.getName()));
    List.of(paths).forEach(path -> command.add(path.toString()));
    return new ProcessBuilder(command).redirectErrorStream(true).start();
  }

  /** With a second path, it keeps unsaved work there instead, and waits. */
  public static void main(String[] arguments) throws IOException {
    Path file = Path.of(arguments[0]);
    if (arguments.length > 1) {
      Project project = Project.open(file);
      project.add("Import", List.copyOf(version(2).getItems()));
      try (Recovery recovery = Recovery.create(Path.of(arguments[1]))) {
        recovery.keep(new Recovery.Snapshot(project));
        System.out.println("kept");
        System.out.println(System.in.read());
      }
      return;
    }
    try {
      for (int number = 1; number < 100_000 && !System.out.checkError(); number++) {
        ProjectFile.save(version(number), file);
        System.out.println(number);
      }
    } catch (InputException e) {
      System.out.println(e.getMessage());
    }
  }
}
