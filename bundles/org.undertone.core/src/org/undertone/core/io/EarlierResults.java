package org.undertone.core.io;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.undertone.core.Items;
import org.undertone.core.project.ProjectFile;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Recording;
import org.undertone.model.survey.Run;

/** Lets a project file, or the folder that {@code --out} wrote, be the next command's input. */
final class EarlierResults {
  private EarlierResults() {}

  /**
   * The results of a kind of the last run that has any, in the newest project that has any. Empty
   * for any other path, and for records, which are read from their own files.
   */
  static <T extends Item> List<T> in(Path path, Class<T> kind) {
    if (kind.isAssignableFrom(Recording.class)) {
      return List.of();
    }
    File[] files =
        Files.isRegularFile(path.resolve(RunFolder.SUMMARY))
            ? path.toFile().listFiles()
            : new File[] {path.toFile()};
    return Arrays.stream(files == null ? new File[0] : files)
        .filter(file -> file.isFile() && file.getName().endsWith("." + ProjectFile.EXTENSION))
        .sorted(Comparator.comparingLong(File::lastModified).reversed())
        .map(file -> latest(ProjectFile.open(file.toPath()).getItems(), kind))
        .filter(found -> !found.isEmpty())
        .map(EarlierResults::detached)
        .findFirst()
        .orElse(List.of());
  }

  /** Copies that refer to nothing else in their project, so that they can be saved in another. */
  static <T extends Item> List<T> detached(List<T> items) {
    var copier = new EcoreUtil.Copier(true, false);
    List<T> copies = List.copyOf(copier.copyAll(items));
    copier.copyReferences();
    return copies;
  }

  private static <T extends Item> List<T> latest(List<Item> items, Class<T> kind) {
    List<Run> runs = Items.ofType(items, Run.class);
    for (int i = runs.size() - 1; i >= 0; i--) {
      List<T> found = latest(runs.get(i).getResults(), kind);
      if (!found.isEmpty()) {
        return found;
      }
    }
    return Items.ofType(items, kind);
  }
}
