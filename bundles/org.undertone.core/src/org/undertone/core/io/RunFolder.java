package org.undertone.core.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.undertone.core.Extension;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.FigureProvider;
import org.undertone.core.InputException;
import org.undertone.core.io.SafeFiles.Content;
import org.undertone.core.table.Tables;
import org.undertone.figures.Figure;
import org.undertone.model.survey.DataTable;
import org.undertone.model.survey.Run;

/** Writes a run's tables, summary and figures to a folder. */
public final class RunFolder {
  private RunFolder() {}

  /**
   * Checks, without making it, that a folder could be written to.
   *
   * @throws InputException if not
   */
  public static void check(Path folder) {
    Path existing = folder.toAbsolutePath();
    while (existing != null && !Files.exists(existing)) {
      existing = existing.getParent();
    }
    if (existing == null || !Files.isDirectory(existing) || !Files.isWritable(existing)) {
      throw new InputException(
          folder
              + ": results cannot go there, as "
              + existing
              + " is not a folder that you can write to. Choose another.");
    }
  }

  /**
   * Replaces files of the same names, and returns the names. Nothing is written if drawing fails.
   */
  public static List<String> write(Run run, Path folder) {
    Map<String, Content> files = new LinkedHashMap<>();
    for (DataTable table : run.getTables()) {
      files.put(fileName(table.getName()) + ".csv", out -> Tables.writeCsv(table, out));
    }
    files.put(
        "summary.json",
        out -> out.write((run.getSummary() + "\n").getBytes(StandardCharsets.UTF_8)));
    try {
      for (Extension<FigureProvider> provider : ExtensionPoint.FIGURES.all()) {
        for (Figure figure :
            provider.get().figure(List.copyOf(run.getResults())).stream().toList()) {
          for (Figure.Format format : Figure.Format.values()) {
            var drawn = new ByteArrayOutputStream();
            figure.write(format, drawn);
            files.put(
                fileName(provider.id()) + "." + format.name().toLowerCase(Locale.ROOT),
                drawn::writeTo);
          }
        }
      }
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw SafeFiles.cannotWrite(folder, e);
    }
    files.forEach((name, content) -> SafeFiles.write(folder.resolve(name), content));
    return List.copyOf(files.keySet());
  }

  /** A name with nothing in it that could lead out of a folder. */
  public static String fileName(String name) {
    return name.replaceAll("[^\\p{L}\\p{N}_-]+", "-");
  }
}
