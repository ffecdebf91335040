package org.undertone.core.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.UUID;
import java.util.stream.Stream;
import org.undertone.core.io.SafeFiles.Content;

/** Hidden files and folders that are written in full, and then take their place in one step. */
public final class Drafts {
  private static final String PREFIX = ".undertone-";
  private static final String SUFFIX = ".tmp";

  /** No live process leaves a draft untouched for so long. */
  private static final Duration ABANDONED = Duration.ofHours(6);

  private Drafts() {}

  /** A new name beside a file. */
  public static Path beside(Path file) {
    return file.resolveSibling(PREFIX + UUID.randomUUID() + SUFFIX);
  }

  /** The file that a link leads to, having checked that it may be replaced. */
  public static Path target(Path file) throws IOException {
    if (!Files.exists(file)) {
      return file.toAbsolutePath();
    } else if (!Files.isRegularFile(file)) {
      throw new FileSystemException(
          file.toString(), null, file.getFileName() + " is not a plain file");
    } else if (!Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    return file.toRealPath();
  }

  /** Writes a draft, and waits until the disk has it. */
  public static void fill(Path draft, Content content) throws IOException {
    try (var out = new BufferedOutputStream(Files.newOutputStream(draft), 1 << 16)) {
      content.writeTo(out);
    }
    try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
      written.force(true);
    }
  }

  /** Puts a draft in a file's place, with the permissions of the file that it replaces. */
  public static void publish(Path draft, Path target) throws IOException {
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (old != null && Files.exists(target)) {
      ifPossible(() -> Files.setPosixFilePermissions(draft, old.readAttributes().permissions()));
    }
    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Makes the names in a folder survive a power cut, on systems that need and allow that. */
  public static void flush(Path folder) {
    ifPossible(
        () -> {
          try (FileChannel names = FileChannel.open(folder, StandardOpenOption.READ)) {
            names.force(true);
          }
        });
  }

  /** Removes a draft, or a folder of them, as far as it can. */
  public static void discard(Path draft) {
    ifPossible(
        () -> {
          try (Stream<Path> all = Files.walk(draft)) {
            for (Path each : all.sorted(Comparator.reverseOrder()).toList()) {
              Files.deleteIfExists(each);
            }
          }
        });
  }

  /** Removes the drafts that killed processes have left in a folder. */
  public static void sweep(Path folder) {
    ifPossible(
        () -> {
          try (DirectoryStream<Path> drafts =
              Files.newDirectoryStream(folder, PREFIX + "*" + SUFFIX)) {
            for (Path draft : drafts) {
              if (Files.getLastModifiedTime(draft)
                  .toInstant()
                  .isBefore(Instant.now().minus(ABANDONED))) {
                discard(draft);
              }
            }
          }
        });
  }

  /** A step with files. */
  public interface Step {
    void take() throws IOException;
  }

  /** Takes a step that the user's work does not depend on, and tells whether it succeeded. */
  public static boolean ifPossible(Step step) {
    try {
      step.take();
      return true;
    } catch (IOException | UncheckedIOException | UnsupportedOperationException e) {
      return false;
    }
  }
}
