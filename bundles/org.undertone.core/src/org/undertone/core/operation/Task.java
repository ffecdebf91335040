package org.undertone.core.operation;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.undertone.core.InputException;
import org.undertone.core.Items;
import org.undertone.core.internal.parts.Checkpoints;
import org.undertone.core.internal.parts.JobFolder;
import org.undertone.core.internal.parts.Part;
import org.undertone.core.io.Imports;
import org.undertone.core.project.ProjectFile;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;

/**
 * One task of a {@link Job}, in a process of its own. It runs the operation as far as the job's
 * stage, does its share of the parts there, and ends.
 */
public final class Task {
  /** The launcher's first argument for a task. */
  public static final String FLAG = "--task";

  /** Leaves the operation once the share is done. */
  private static final class Done extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final JobFolder folder;
  private final int stage;
  private final int taskCount;
  private final int number;
  private final int threads;
  private int stagesPassed;

  /** Takes the arguments after {@link #FLAG}; see {@link Job#taskArguments}. */
  public Task(List<String> arguments) {
    if (arguments.size() != 5
        || !arguments.stream().skip(1).allMatch(text -> text.matches("\\d{1,9}"))) {
      throw new InputException(FLAG + " is for executors. Give FOLDER STAGE TASKS TASK THREADS.");
    }
    folder = new JobFolder(Imports.path(arguments.get(0)));
    stage = Integer.parseInt(arguments.get(1));
    taskCount = Math.max(1, Integer.parseInt(arguments.get(2)));
    number = Integer.parseInt(arguments.get(3));
    threads = Integer.parseInt(arguments.get(4));
  }

  /** Returns when its parts are stored. */
  public void run(RunMonitor monitor) {
    List<Item> items = ProjectFile.open(folder.project()).getItems();
    Run wanted = Items.ofType(items.subList(0, 1), Run.class).get(0);
    var operation = Invocation.operationOf(wanted);
    if (!operation.pluginVersion().equals(wanted.getPluginVersion())) {
      throw new InputException(
          "This node has version "
              + operation.pluginVersion()
              + " of "
              + wanted.getPlugin()
              + ", and the job needs "
              + wanted.getPluginVersion()
              + ". Use one installation everywhere.");
    }
    try {
      Invocation.repeating(wanted, Map.of(Invocation.THREADS.name(), String.valueOf(threads)))
          .run(monitor, List.of(), this::next);
    } catch (Done e) {
      return;
    }
    throw new InputException(
        folder.path() + ": its run has no stage " + stage + ". Start the run again.");
  }

  private List<Part> next(RunContext context, String activity, int count, IntFunction<Part> work) {
    if (stagesPassed < stage) {
      Map<Integer, Part> earlier = new TreeMap<>();
      folder.takeNew(stagesPassed++).forEach(part -> earlier.put(part.number(), part));
      return context
          .workers()
          .map(count, i -> earlier.containsKey(i) ? earlier.get(i) : work.apply(i));
    }
    Set<Integer> stored = folder.storedNumbers(stage);
    int[] share =
        IntStream.range(0, count)
            .filter(i -> i % taskCount == number && !stored.contains(i))
            .toArray();
    var checkpoints = new Checkpoints(folder, stage);
    context
        .workers()
        .forEach(
            share.length,
            i -> {
              checkpoints.add(work.apply(share[i]));
              context.progress((i + 1.0) / share.length, activity);
            });
    checkpoints.flush();
    throw new Done();
  }
}
