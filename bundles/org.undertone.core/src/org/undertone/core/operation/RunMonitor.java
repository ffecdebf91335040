package org.undertone.core.operation;

import java.util.List;
import org.undertone.model.survey.Item;

/** How a front end follows a run. Its methods are called on the run's threads. */
public interface RunMonitor {
  /** The fraction done runs from 0 to 1. */
  default void progress(double fraction, String activity) {}

  /** An event that does not bear on the result, such as a task that had to be run again. */
  default void notice(String message) {}

  /** Whether {@link #preview} is worth the work. */
  default boolean wantsPreviews() {
    return false;
  }

  /** The results so far, which belong to no survey and which the run will not touch again. */
  default void preview(List<Item> results) {}

  /**
   * Whether the user wants the run to end soon and keep what it has; see {@link
   * Operation#canStopEarly}.
   */
  default boolean isStopped() {
    return false;
  }

  default boolean isCancelled() {
    return false;
  }
}
