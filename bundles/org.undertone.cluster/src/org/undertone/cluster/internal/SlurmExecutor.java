package org.undertone.cluster.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.undertone.core.InputException;
import org.undertone.core.io.SafeFiles;
import org.undertone.core.operation.Job;
import org.undertone.core.operation.PartExecutor;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;

/** Runs a job as a Slurm array of the installed product, and submits failed tasks again. */
public final class SlurmExecutor implements PartExecutor {
  private static final Setting<Integer> TASKS =
      new Setting<>(
              "slurm-tasks",
              "Slurm tasks",
              SettingTypes.integer(1, 1000),
              "16",
              "How many tasks of the job array share the work.")
          .advanced();
  private static final Setting<Integer> RETRIES =
      new Setting<>(
              "slurm-retries",
              "Slurm retries",
              SettingTypes.integer(0, 100),
              "2",
              "How often tasks that failed are submitted again.")
          .advanced();
  private static final Setting<Optional<List<String>>> OPTIONS =
      new Setting<>(
              "slurm-options",
              "Slurm options",
              SettingTypes.orElse(
                  "none",
                  SettingTypes.of(
                      "NAME=VALUE or NAME, several with spaces between",
                      List.of(),
                      SlurmExecutor::options)),
              "none",
              "More of sbatch's long options, such as \"partition=short time=30 cpus-per-task=4\".")
          .advanced();

  /** It holds none of the user's text: paths reach it as arguments. */
  private static final String SCRIPT =
      """
      #!/bin/sh
      exec "$@" "$SLURM_ARRAY_TASK_ID" "${SLURM_CPUS_PER_TASK:-1}"
      """;

  private static final int TICK_MS = 250;

  /** Slurm is asked less often as the job goes on, to spare its controller. */
  private static final int MOST_TICKS_PER_QUERY = 60;

  private static final int MOST_SILENCES = 20;

  /** A network file system may show a task's last file only after the task has ended. */
  private static final int SETTLING_TICKS = 8;

  private static Optional<List<String>> options(String text) {
    List<String> words = List.of(text.split("\\s+"));
    return words.stream().allMatch(word -> word.matches("(--)?[a-z][a-z-]+(=.*)?"))
        ? Optional.of(
            words.stream().map(word -> word.startsWith("--") ? word : "--" + word).toList())
        : Optional.empty();
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(TASKS, OPTIONS, RETRIES);
  }

  @Override
  public void execute(Job job) {
    int taskCount = Math.min(job.partCount(), job.settings().get(TASKS));
    Path script = job.folder().resolve("task.sh");
    SafeFiles.write(script, out -> out.write(SCRIPT.getBytes(StandardCharsets.US_ASCII)));
    List<String> command = new ArrayList<>(List.of(script.toString(), launcher().toString()));
    command.addAll(job.taskArguments(taskCount));
    List<Integer> tasks = unfinished(job, taskCount);
    for (int retries = job.settings().get(RETRIES); !tasks.isEmpty(); retries--) {
      String id =
          Slurm.submit(tasks, job.settings().get(OPTIONS).orElse(List.of()), job.folder(), command);
      await(job, id, tasks.size());
      tasks = unfinished(job, taskCount);
      if (!tasks.isEmpty()) {
        Path log = Path.of(Slurm.log(job.folder(), id, String.valueOf(tasks.get(0))));
        String failure =
            "Slurm job "
                + id
                + ": tasks "
                + tasks
                + " failed"
                + lastLine(log).map(line -> " (" + line + ")").orElse("")
                + ". ";
        if (retries == 0) {
          throw new InputException(
              failure
                  + "See "
                  + log
                  + ". Every node must see this installation, the records and --job-folder. The same command resumes the run.");
        }
        job.notice(failure + "They are submitted again.");
      }
    }
  }

  private static Path launcher() {
    Path launcher = Path.of(System.getProperty("undertone.home", ""), "undertone");
    if (!Files.isExecutable(launcher)) {
      throw new InputException(
          "--executor slurm: the tasks need "
              + launcher
              + ", which is missing. Install Undertone again.");
    }
    return launcher;
  }

  private static List<Integer> unfinished(Job job, int taskCount) {
    return IntStream.range(0, job.partCount())
        .filter(part -> !job.isDone(part))
        .map(part -> part % taskCount)
        .distinct()
        .sorted()
        .boxed()
        .toList();
  }

  /** The array does not outlive the run, whether that is cancelled, fails or is interrupted. */
  private static void await(Job job, String id, int taskCount) {
    var onExit = new Thread(() -> Slurm.cancel(id));
    Runtime.getRuntime().addShutdownHook(onExit);
    try {
      job.notice(
          "Slurm job "
              + id
              + ": "
              + taskCount
              + (taskCount == 1 ? " task" : " tasks")
              + " submitted.");
      follow(job, id);
    } catch (RuntimeException e) {
      Slurm.cancel(id);
      throw e;
    } finally {
      release(onExit);
    }
  }

  /** Once the process is ending, its failed tasks must not be submitted again. */
  private static void release(Thread onExit) {
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException ending) {
      throw new CancellationException();
    }
  }

  private static void follow(Job job, String id) {
    int silences = 0;
    for (int query = 0; !isComplete(job); query++) {
      Optional<List<String>> states = Slurm.states(id);
      silences = states.isPresent() ? 0 : silences + 1;
      if (silences > MOST_SILENCES) {
        throw new InputException(
            "Slurm does not answer about job "
                + id
                + ". The same command resumes the run when it does.");
      }
      if (states.isPresent() && states.get().isEmpty()) {
        pause(job, SETTLING_TICKS, "collecting");
        return;
      }
      pause(
          job,
          Math.min(MOST_TICKS_PER_QUERY, 4 + query / 4),
          states.map(SlurmExecutor::describe).orElse("Slurm does not answer"));
    }
  }

  private static String describe(List<String> states) {
    long waiting = states.stream().filter("PENDING"::equals).count();
    return (states.size() - waiting) + " tasks running, " + waiting + " waiting";
  }

  private static boolean isComplete(Job job) {
    return IntStream.range(0, job.partCount()).allMatch(job::isDone);
  }

  private static void pause(Job job, int ticks, String state) {
    for (int tick = 0; tick < ticks && !isComplete(job); tick++) {
      LockSupport.parkNanos(TICK_MS * 1_000_000L);
      job.follow(state);
    }
  }

  private static Optional<String> lastLine(Path log) {
    try {
      return new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank())
          .reduce((earlier, later) -> later);
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
