package org.undertone.core.operation;

import java.util.Optional;
import org.undertone.core.InputException;

/** What one part of a run gave: its result, or else why its input would not do. */
public record PartOutcome<T>(Optional<T> result, String refusal) {
  /**
   * The result.
   *
   * @throws InputException with the refusal, if there is none
   */
  public T orThrow() {
    return result.orElseThrow(() -> new InputException(refusal));
  }
}
