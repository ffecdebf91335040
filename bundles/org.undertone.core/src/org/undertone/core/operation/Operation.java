package org.undertone.core.operation;

import java.util.List;
import java.util.Optional;
import org.undertone.core.InputException;
import org.undertone.core.setting.Configurable;

/**
 * A contribution to the {@code operations} extension point. Its command, help, menu entry, form,
 * validation and run record all come from what it declares here.
 */
public interface Operation extends Configurable {
  List<Input<?>> inputs();

  /**
   * Does the work, away from the window's thread and on copies of the inputs. The result may depend
   * on the inputs, settings and seed, and on nothing else.
   *
   * @throws InputException if the inputs and settings do not go together
   */
  Result run(RunContext context);

  /** Where the command line writes figures when it is given no {@code --out}; usually nowhere. */
  default Optional<String> defaultFolder() {
    return Optional.empty();
  }

  /**
   * Whether it works through {@link RunContext#eachPart}, or has {@link Steps} that do, so that the
   * user can be offered a cluster.
   */
  default boolean isDivisible() {
    return false;
  }

  /** Whether it heeds {@link RunContext#isStopped}, so that the user can be offered that. */
  default boolean canStopEarly() {
    return false;
  }
}
