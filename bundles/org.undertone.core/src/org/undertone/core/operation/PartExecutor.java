package org.undertone.core.operation;

import org.undertone.core.setting.Configurable;

/**
 * A contribution to the {@code executors} extension point: it has the parts of a {@linkplain
 * Operation#isDivisible divisible} operation done elsewhere, as on a cluster.
 */
public interface PartExecutor extends Configurable {
  /**
   * Runs the job's tasks, and returns when every part is done.
   *
   * @throws java.util.concurrent.CancellationException from {@link Job#follow}, once it has ended
   *     the tasks
   * @throws org.undertone.core.InputException if they cannot be run, or keep failing
   */
  void execute(Job job);
}
