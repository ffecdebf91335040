package org.undertone.core.project;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.undertone.core.internal.Drafts;

/**
 * Keeps other processes from replacing a file between this one's look at it and its own renaming.
 * It is a marker file, since shared folders often have no locks.
 */
final class SaveTurn {
  /**
   * A turn takes milliseconds, so one that lasts this long belongs to a process that was killed.
   */
  private static final long PATIENCE_NS = 3_000_000_000L;

  private static final int PAUSE_MS = 5;

  private SaveTurn() {}

  static void take(Path file, Drafts.Step step) throws IOException {
    Path marker =
        file.resolveSibling(
            ".undertone-"
                + Integer.toHexString(String.valueOf(file.getFileName()).hashCode())
                + ".tmp");
    for (long start = System.nanoTime();
        !create(marker) && System.nanoTime() - start < PATIENCE_NS; ) {
      try {
        Thread.sleep(PAUSE_MS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("the save was interrupted");
      }
    }
    try {
      step.take();
    } finally {
      Drafts.discard(marker);
    }
  }

  private static boolean create(Path marker) throws IOException {
    try {
      Files.createFile(marker);
      return true;
    } catch (FileAlreadyExistsException e) {
      return false;
    }
  }
}
