package org.undertone.core.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.undertone.core.internal.Drafts;
import org.undertone.core.io.SafeFiles.Content;
import org.undertone.core.project.ProjectFile;
import org.undertone.numerics.Workers;

/** Writes many files to a folder, so that a failure leaves none of them. */
final class FolderDraft {
  /** Content that any thread may write, unlike that of an item. Figures take most of the time. */
  interface Independent extends Content {}

  private FolderDraft() {}

  /**
   * Writes all the files out of sight first. A new folder then appears in one step; in one that is
   * there, the files only have to be renamed.
   *
   * @param files by their paths within the folder, the summary among them
   */
  static void write(Path folder, Map<String, Content> files, int threads) {
    Path whole = folder.toAbsolutePath().normalize();
    Path existing = whole;
    while (existing.getNameCount() > 0 && !Files.exists(existing)) {
      existing = existing.resolveSibling("").normalize();
    }
    Drafts.sweep(existing);
    Path draft = Drafts.beside(existing.resolve("draft"));
    Path inner = draft.resolve(existing.relativize(whole)).normalize();
    try {
      for (String name : files.keySet()) {
        Drafts.target(whole.resolve(name));
        Files.createDirectories(inner.resolve(name).resolveSibling(""));
      }
      fillAll(inner, files, threads);
      if (existing.equals(whole)
          || !appearsWhole(draft, existing, existing.relativize(whole).getName(0))) {
        moveEach(inner, whole, files.keySet());
      }
    } catch (IOException e) {
      throw SafeFiles.cannotWrite(folder, e);
    } finally {
      Drafts.discard(draft);
    }
  }

  private static void fillAll(Path draft, Map<String, Content> files, int threads)
      throws IOException {
    List<String> independent = new ArrayList<>();
    for (Map.Entry<String, Content> file : files.entrySet()) {
      if (file.getValue() instanceof Independent) {
        independent.add(file.getKey());
      } else {
        Drafts.fill(draft.resolve(file.getKey()), file.getValue());
      }
    }
    // Failures wait until every thread has ended, so that none writes after the draft has gone.
    Queue<Exception> failures = new ConcurrentLinkedQueue<>();
    try (var workers = new Workers(threads, () -> false)) {
      workers.forEach(
          independent.size(),
          i -> {
            try {
              Drafts.fill(draft.resolve(independent.get(i)), files.get(independent.get(i)));
            } catch (IOException | RuntimeException e) {
              failures.add(e);
            }
          });
    }
    if (failures.peek() instanceof IOException failure) {
      throw failure;
    } else if (failures.peek() instanceof RuntimeException failure) {
      throw failure;
    }
  }

  /** False if another process has made the folder meanwhile. */
  private static boolean appearsWhole(Path draft, Path parent, Path name) {
    return Drafts.ifPossible(
        () ->
            Files.move(draft.resolve(name), parent.resolve(name), StandardCopyOption.ATOMIC_MOVE));
  }

  /**
   * Renames cannot be made one step, so the summary is away meanwhile: a folder that has one is of
   * one run, and the next command takes no other for results.
   */
  private static void moveEach(Path draft, Path folder, Set<String> names) throws IOException {
    for (String name : names) {
      Files.createDirectories(folder.resolve(name).resolveSibling(""));
    }
    Files.deleteIfExists(folder.resolve(RunFolder.SUMMARY));
    Drafts.flush(folder);
    for (String name : names) {
      Path target = folder.resolve(name);
      if (name.endsWith("." + ProjectFile.EXTENSION)) {
        ProjectFile.keepPrevious(target);
      }
      if (!name.equals(RunFolder.SUMMARY)) {
        Drafts.publish(draft.resolve(name), target);
      }
    }
    Drafts.flush(folder);
    Drafts.publish(draft.resolve(RunFolder.SUMMARY), folder.resolve(RunFolder.SUMMARY));
  }
}
