package org.undertone.core.operation;

import java.nio.file.Path;
import java.util.List;
import org.undertone.core.setting.Settings;

/**
 * The numbered parts of one step of a run, as a {@link PartExecutor} sees them. Task t of n does
 * the parts whose number leaves t when divided by n, less those that are done, so any task may be
 * run again.
 */
public interface Job {
  int partCount();

  /** As of the last {@link #follow}. */
  boolean isDone(int part);

  /** Holds the inputs and results, so every task must see it. An executor may add its own files. */
  Path folder();

  /** The user's values of the executor's settings. */
  Settings settings();

  /**
   * What to give the {@code undertone} launcher to run one of so many tasks. The task's number and
   * its number of threads follow.
   */
  List<String> taskArguments(int taskCount);

  /**
   * Takes in the results that have arrived, and shows the progress with a few words on the state.
   *
   * @throws java.util.concurrent.CancellationException if the user has cancelled the run
   */
  void follow(String state);

  /** Tells the user of an event that does not bear on the result. */
  void notice(String message);
}
