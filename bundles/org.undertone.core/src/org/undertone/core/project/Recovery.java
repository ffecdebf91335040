package org.undertone.core.project;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.undertone.core.InputException;
import org.undertone.core.internal.Drafts;
import org.undertone.core.io.Imports;
import org.undertone.core.io.SafeFiles;
import org.undertone.model.survey.Survey;

/**
 * A folder in which one workbench keeps a copy of its unsaved work. The process holds a lock on it,
 * which the system takes away however the process ends; so a folder with no lock is a crash's.
 */
public final class Recovery implements AutoCloseable {
  private static final String LOCK = "lock";
  private static final String ORIGIN = "origin";
  private static final String COPY = "unsaved." + ProjectFile.EXTENSION;

  /** Closing any channel to a file can drop this process's lock on it, so none is opened twice. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  /** A project's state at one moment, which another thread may write. */
  public static final class Snapshot {
    private final Optional<Survey> unsaved;
    private final String origin;

    /** Call it on the thread that owns the project. */
    public Snapshot(Project project) {
      unsaved =
          project.hasUnsavedChanges()
              ? Optional.of(EcoreUtil.copy(project.survey()))
              : Optional.empty();
      origin =
          project
              .file()
              .map(file -> project.stamp() + "\n" + file.toAbsolutePath().normalize())
              .orElse("");
    }
  }

  private final Path folder;
  private final FileChannel lock;

  private Recovery(Path folder, FileChannel lock) {
    this.folder = folder;
    this.lock = lock;
  }

  /**
   * Makes a new one among those under a root.
   *
   * @throws InputException if it cannot be written
   */
  public static Recovery create(Path root) {
    try {
      Path folder = Files.createDirectories(root.resolve(UUID.randomUUID().toString()));
      return claim(folder).orElseThrow(() -> new IOException("it cannot be locked"));
    } catch (IOException e) {
      throw SafeFiles.cannotWrite(root, e);
    }
  }

  private static Optional<Recovery> claim(Path folder) {
    if (!HELD.add(folder)) {
      return Optional.empty();
    }
    FileChannel[] channel = {null};
    boolean locked =
        Drafts.ifPossible(
            () -> {
              channel[0] =
                  FileChannel.open(
                      folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
              if (channel[0].tryLock() == null) {
                throw new IOException("another process has it");
              }
            });
    if (!locked) {
      Optional.ofNullable(channel[0]).ifPresent(open -> Drafts.ifPossible(open::close));
      HELD.remove(folder);
    }
    return locked ? Optional.of(new Recovery(folder, channel[0])) : Optional.empty();
  }

  private static List<Path> folders(Path root) {
    File[] folders = root.toFile().listFiles(file -> new File(file, ORIGIN).exists());
    return folders == null ? List.of() : Stream.of(folders).map(File::toPath).toList();
  }

  /** Takes over those that hold the work of a process that has ended, the latest first. */
  public static List<Recovery> abandoned(Path root) {
    List<Recovery> found = new ArrayList<>();
    for (Path folder : folders(root)) {
      Optional<Recovery> free = claim(folder);
      if (Files.exists(folder.resolve(COPY))) {
        free.ifPresent(found::add);
      } else {
        free.ifPresent(Recovery::discard);
      }
    }
    found.sort(Comparator.comparing(Recovery::time).reversed());
    return found;
  }

  /** Whether another workbench with the same root is running, and has a file open. */
  public static boolean isOpenElsewhere(Path root, Path file) {
    for (Path folder : folders(root)) {
      if (!HELD.contains(folder)
          && fileOf(folder).equals(Optional.of(file.toAbsolutePath().normalize()))) {
        Optional<Recovery> free = claim(folder);
        free.ifPresent(Recovery::close);
        if (free.isEmpty()) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Keeps unsaved work, or forgets the earlier copy if there is none.
   *
   * @throws InputException if it cannot be written
   */
  public synchronized void keep(Snapshot snapshot) {
    Path copy = folder.resolve(COPY);
    if (!lock.isOpen()) {
      return;
    }
    // A copy must never be taken for changes to another file.
    if (snapshot.unsaved.isEmpty() || !snapshot.origin.equals(origin(folder))) {
      Drafts.discard(copy);
    }
    SafeFiles.write(
        folder.resolve(ORIGIN), out -> out.write(snapshot.origin.getBytes(StandardCharsets.UTF_8)));
    snapshot.unsaved.ifPresent(survey -> SafeFiles.write(copy, ProjectFile.content(survey, copy)));
  }

  private static String origin(Path folder) {
    try {
      return Files.readString(folder.resolve(ORIGIN));
    } catch (IOException e) {
      return "";
    }
  }

  private static Optional<Path> fileOf(Path folder) {
    return Optional.of(origin(folder))
        .filter(text -> text.contains("\n"))
        .map(text -> Imports.path(text.substring(text.indexOf('\n') + 1)));
  }

  /** The file that the work belongs to; empty if it was never saved. */
  public Optional<Path> file() {
    return fileOf(folder);
  }

  /** When the copy was made. */
  public Instant time() {
    return Instant.ofEpochMilli(folder.resolve(COPY).toFile().lastModified());
  }

  /**
   * The work, as unsaved changes to its file.
   *
   * @throws InputException if the copy cannot be opened
   */
  public Project open() {
    return Project.unsaved(
        ProjectFile.open(folder.resolve(COPY)),
        file().orElse(null),
        origin(folder).lines().findFirst().orElse(""));
  }

  /** Deletes it. */
  public synchronized void discard() {
    Drafts.discard(folder.resolve(COPY));
    close();
    Drafts.discard(folder);
  }

  /** Leaves it for a later start to find. */
  @Override
  public synchronized void close() {
    Drafts.ifPossible(lock::close);
    HELD.remove(folder);
  }
}
