package org.undertone.core.internal.parts;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.undertone.core.io.SafeFiles;

/**
 * Where an unfinished run keeps its finished parts. A run has a stage for each set of parts that it
 * asks for. Files are only ever added, each whole, so many processes can share the folder.
 */
public final class JobFolder {
  /** The start of every such folder's name; a digest of the run follows. */
  public static final String PREFIX = "undertone-job-";

  private static final Pattern NAME = Pattern.compile(PREFIX + "[0-9a-f]{16,}");
  private static final Duration ABANDONED_AFTER = Duration.ofDays(30);

  private final Path path;
  private final Set<Path> taken = new HashSet<>();

  /** It is made when something is first stored. */
  public JobFolder(Path path) {
    this.path = path.toAbsolutePath();
  }

  public Path path() {
    return path;
  }

  /** The project that tells a task what to run. */
  public Path project() {
    return path.resolve("job.undertone");
  }

  /** Makes the folder, and removes those beside it that were given up long ago. */
  public void create() {
    try {
      if (!Files.isDirectory(path)) {
        Files.createDirectories(path);
        Instant limit = Instant.now().minus(ABANDONED_AFTER);
        for (Path other : list(path.resolveSibling(""), NAME)) {
          if (other.toFile().lastModified() < limit.toEpochMilli()) {
            new JobFolder(other).delete();
          }
        }
      }
    } catch (IOException e) {
      throw SafeFiles.cannotWrite(path, e);
    }
  }

  public void store(int stage, List<Part> parts) {
    create();
    PartFile.write(parts, path.resolve(stage + "-" + UUID.randomUUID() + ".parts"));
  }

  /**
   * The parts that have been stored since the last call. Those of a damaged file are done again.
   */
  public List<Part> takeNew(int stage) {
    List<Part> parts = new ArrayList<>();
    for (Path file : files(stage)) {
      try {
        if (taken.add(file)) {
          parts.addAll(PartFile.read(file));
        }
      } catch (IOException | RuntimeException e) {
        log(file, e);
        remove(file);
      }
    }
    return parts;
  }

  public Set<Integer> storedNumbers(int stage) {
    Set<Integer> numbers = new HashSet<>();
    for (Path file : files(stage)) {
      try {
        numbers.addAll(PartFile.numbers(file));
      } catch (IOException e) {
        log(file, e);
      }
    }
    return numbers;
  }

  /** What cannot be removed is left. */
  public void delete() {
    if (Files.isDirectory(path)) {
      try (Stream<Path> all = Files.walk(path)) {
        all.sorted(Comparator.reverseOrder()).forEach(JobFolder::remove);
      } catch (IOException | UncheckedIOException e) {
        log(path, e);
      }
    }
  }

  private List<Path> files(int stage) {
    return list(path, Pattern.compile(stage + "-.*\\.parts"));
  }

  private static List<Path> list(Path folder, Pattern name) {
    try (Stream<Path> all = Files.list(folder)) {
      return all.filter(file -> name.matcher(String.valueOf(file.getFileName())).matches())
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  private static void remove(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      log(file, e);
    }
  }

  private static void log(Path file, Exception cause) {
    ILog.of(JobFolder.class).info(file + " was passed over: " + cause);
  }
}
