package org.undertone.core.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import org.undertone.core.internal.Drafts;
import org.undertone.core.io.SafeFiles.Content;
import org.undertone.core.project.ProjectFile;

/** Writes many files to a folder, so that a failure leaves none of them. */
final class FolderDraft {
  private FolderDraft() {}

  /**
   * Writes all the files out of sight first. A new folder then appears in one step; in one that is
   * there, the files only have to be renamed.
   *
   * @param files by their paths within the folder
   */
  static void write(Path folder, Map<String, Content> files) {
    Path whole = folder.toAbsolutePath().normalize();
    Path existing = whole;
    while (existing.getParent() != null && !Files.exists(existing)) {
      existing = existing.getParent();
    }
    Drafts.sweep(existing);
    Path draft = Drafts.beside(existing.resolve("draft"));
    Path inner = draft.resolve(existing.relativize(whole)).normalize();
    try {
      for (Map.Entry<String, Content> file : files.entrySet()) {
        Drafts.target(whole.resolve(file.getKey()));
        Files.createDirectories(inner.resolve(file.getKey()).resolveSibling(""));
        Drafts.fill(inner.resolve(file.getKey()), file.getValue());
      }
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

  /** False if another process has made the folder meanwhile. */
  private static boolean appearsWhole(Path draft, Path parent, Path name) {
    return Drafts.ifPossible(
        () ->
            Files.move(draft.resolve(name), parent.resolve(name), StandardCopyOption.ATOMIC_MOVE));
  }

  private static void moveEach(Path draft, Path folder, Iterable<String> names) throws IOException {
    for (String name : names) {
      Files.createDirectories(folder.resolve(name).resolveSibling(""));
    }
    for (String name : names) {
      Path target = folder.resolve(name);
      if (name.endsWith("." + ProjectFile.EXTENSION)) {
        ProjectFile.keepPrevious(target);
      }
      Drafts.publish(draft.resolve(name), target);
    }
  }
}
