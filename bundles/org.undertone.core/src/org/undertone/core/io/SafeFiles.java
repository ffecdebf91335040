package org.undertone.core.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.undertone.core.InputException;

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
      Path target = Files.exists(file) ? file.toRealPath() : file;
      Path draft = target.resolveSibling(".undertone-" + UUID.randomUUID() + ".tmp");
      try {
        try (var out = new BufferedOutputStream(Files.newOutputStream(draft))) {
          content.writeTo(out);
        }
        try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
          written.force(true);
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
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
