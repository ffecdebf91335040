package org.undertone.core.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.undertone.core.InputException;
import org.undertone.core.internal.Drafts;

/** Writes files whole or not at all. */
public final class SafeFiles {
  /** Produces a file's bytes. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private SafeFiles() {}

  /**
   * Writes beside the file, and then puts the new one in its place in one step.
   *
   * @throws InputException if that fails; the old file is then as it was
   */
  public static void write(Path file, Content content) {
    try {
      Path target = Drafts.target(file);
      Path draft = Drafts.beside(target);
      try {
        Drafts.fill(draft, content);
        Drafts.publish(draft, target);
      } finally {
        Drafts.discard(draft);
      }
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
  }

  /** The error for a file or folder that could not be written. */
  public static InputException cannotWrite(Path path, IOException cause) {
    return new InputException(
        path + ": it cannot be written (" + reason(cause) + "). Choose another place.", cause);
  }

  /** A few words on why a file operation failed. */
  public static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
    return reason == null ? e.getClass().getSimpleName() : reason;
  }
}
