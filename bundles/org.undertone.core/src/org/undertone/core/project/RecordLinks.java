package org.undertone.core.project;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.undertone.core.InputException;
import org.undertone.core.io.SafeFiles;
import org.undertone.core.signal.Recordings;
import org.undertone.model.survey.RecordFile;
import org.undertone.model.survey.Survey;

/** Tells which files of a survey's recordings have gone or changed, and finds those that moved. */
public final class RecordLinks {
  private static final int DEEPEST_SUBFOLDER = 12;
  private static final int MOST_FILES = 1_000_000;

  private final List<RecordFile> missing = new ArrayList<>();
  private final List<RecordFile> changed = new ArrayList<>();
  private final Map<Path, String> checksums = new HashMap<>();

  /**
   * Looks at every file, and changes nothing.
   *
   * @param trustedUntil a file of the right size that was last written before this is not read
   */
  public RecordLinks(Survey survey, Instant trustedUntil) {
    survey
        .eAllContents()
        .forEachRemaining(
            object -> {
              if (object instanceof RecordFile record) {
                Path path = path(record).filter(Files::isRegularFile).orElse(null);
                if (path == null) {
                  missing.add(record);
                } else if (path.toFile().length() != record.getSizeBytes()
                    || Instant.ofEpochMilli(path.toFile().lastModified()).isAfter(trustedUntil)
                        && !holds(path, record)) {
                  changed.add(record);
                }
              }
            });
  }

  /** Empty if this system cannot have such a name. */
  static Optional<Path> path(RecordFile record) {
    try {
      return Optional.ofNullable(record.getPath()).map(Path::of);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  public List<RecordFile> missing() {
    return List.copyOf(missing);
  }

  public List<RecordFile> changed() {
    return List.copyOf(changed);
  }

  /**
   * Where the missing files are in a folder or its subfolders. They are known by their content, so
   * they may have been renamed, and another file of the same name is not taken for one.
   */
  public Map<RecordFile, Path> findIn(Path folder) {
    Map<Long, List<Path>> bySize = new HashMap<>();
    missing.forEach(record -> bySize.put(record.getSizeBytes(), new ArrayList<>()));
    gather(folder.toAbsolutePath().normalize(), bySize);
    Map<RecordFile, Path> found = new LinkedHashMap<>();
    for (RecordFile record : missing) {
      bySize.get(record.getSizeBytes()).stream()
          .sorted(
              Comparator.<Path, Boolean>comparing(
                      path ->
                          !String.valueOf(record.getPath())
                              .endsWith(String.valueOf(path.getFileName())))
                  .thenComparing(Comparator.naturalOrder()))
          .filter(path -> holds(path, record))
          .findFirst()
          .ifPresent(path -> found.put(record, path));
    }
    return found;
  }

  private static void gather(Path folder, Map<Long, List<Path>> bySize) {
    try {
      Files.walkFileTree(
          folder,
          Set.of(FileVisitOption.FOLLOW_LINKS),
          DEEPEST_SUBFOLDER,
          new SimpleFileVisitor<>() {
            private int count;

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              if (attributes.isRegularFile() && bySize.containsKey(attributes.size())) {
                bySize.get(attributes.size()).add(file);
              }
              return ++count < MOST_FILES ? FileVisitResult.CONTINUE : FileVisitResult.TERMINATE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) {
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException e) {
      throw new InputException(
          folder
              + ": the folder cannot be read ("
              + SafeFiles.reason(e)
              + "). Check its permissions.",
          e);
    }
  }

  private boolean holds(Path path, RecordFile record) {
    try {
      return checksums.computeIfAbsent(path, Recordings::checksum).equals(record.getChecksum());
    } catch (InputException e) {
      return false;
    }
  }
}
