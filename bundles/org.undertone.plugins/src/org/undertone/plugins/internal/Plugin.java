package org.undertone.plugins.internal;

import java.nio.file.Path;
import java.util.List;

/**
 * An added plug-in as the user is told of it.
 *
 * @param name its symbolic name; its file's name if that cannot be read
 * @param adds the ids of its contributions
 * @param problem empty if it has none
 */
public record Plugin(
    String name, String version, Path file, State state, List<String> adds, String problem) {
  /** How much of it can be used. */
  public enum State {
    WORKING,
    /** Some of its contributions have failed. */
    FAULTY,
    BROKEN,
    /** It came after this process had started. */
    PENDING
  }
}
