package org.undertone.cluster.internal;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.undertone.core.InputException;

/** Slurm's own commands. Arguments go to them as they are, through no shell. */
final class Slurm {
  private record Reply(int code, String text) {}

  private Slurm() {}

  /**
   * Submits some tasks of an array, and returns the job's id.
   *
   * @param folder where the tasks start and write their logs
   * @param script the script's path, then its arguments
   */
  static String submit(
      List<Integer> tasks, List<String> options, Path folder, List<String> script) {
    List<String> command = new ArrayList<>(List.of("sbatch", "--job-name=undertone"));
    command.addAll(options);
    command.addAll(
        List.of(
            "--parsable",
            "--array=" + tasks.stream().map(String::valueOf).collect(Collectors.joining(",")),
            "--chdir=" + folder,
            "--output="
                + log(folder, "%A", "%a")
                    .replace(folder.toString(), folder.toString().replace("%", "%%"))));
    command.addAll(script);
    Reply reply = call(command);
    // Warnings may come before the id, and the cluster's name after it.
    return reply
        .text
        .lines()
        .filter(line -> reply.code == 0 && line.matches("\\d+(;.*)?"))
        .map(line -> line.replaceAll(";.*", ""))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "Slurm refused the job: "
                        + reply.text.strip().replace('\n', ' ')
                        + ". Check --slurm-options."));
  }

  /** The path of a task's log. */
  static String log(Path folder, String job, String task) {
    return folder.resolve("slurm-" + job + "-" + task + ".log").toString();
  }

  /** The state of each task that has not ended, such as RUNNING; empty if Slurm did not answer. */
  static Optional<List<String>> states(String job) {
    Reply reply = call(List.of("squeue", "--noheader", "--array", "--format=%T", "--jobs=" + job));
    if (reply.code == 0) {
      return Optional.of(
          reply.text.lines().map(String::strip).filter(line -> line.matches("[A-Z_]+")).toList());
    }
    // Slurm forgets a job some minutes after it has ended.
    return reply.text.contains("Invalid job id") ? Optional.of(List.of()) : Optional.empty();
  }

  static void cancel(String job) {
    call(List.of("scancel", job));
  }

  private static Reply call(List<String> command) {
    try {
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      process.getOutputStream().close();
      String text = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset());
      return new Reply(process.onExit().join().exitValue(), text);
    } catch (IOException e) {
      throw new InputException(
          "--executor slurm: '"
              + command.get(0)
              + "' cannot be run here. Use one of the cluster's login nodes, or --executor local.",
          e);
    }
  }
}
