package org.undertone.core.io;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.undertone.core.Extension;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.FigureProvider;
import org.undertone.core.InputException;
import org.undertone.core.Items;
import org.undertone.core.io.SafeFiles.Content;
import org.undertone.core.table.Tables;
import org.undertone.figures.Figure;
import org.undertone.model.survey.DataTable;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;

/** Writes a run's tables, summary and figures to a folder. */
public final class RunFolder {
  static final String SUMMARY = "summary.json";

  /** The tables already hold a figure's numbers. */
  private static final List<Figure.Format> PICTURES =
      List.of(Figure.Format.PNG, Figure.Format.SVG, Figure.Format.PDF);

  private static final int LONGEST_NAME = 80;
  private static final Pattern DEVICE = Pattern.compile("(?i)con|prn|aux|nul|com\\d|lpt\\d");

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
   * Replaces files of the same names, and returns the names. A run's earlier steps get subfolders.
   */
  public static List<String> write(Run run, Path folder) {
    return write(run, folder, Runtime.getRuntime().availableProcessors());
  }

  /** The same, with so many threads drawing the figures. */
  public static List<String> write(Run run, Path folder, int threads) {
    return write(run, folder, threads, Map.of());
  }

  /**
   * The same, with more files by name. If any cannot be made, none is written.
   *
   * @throws InputException if the folder cannot be written
   */
  public static List<String> write(Run run, Path folder, int threads, Map<String, Content> others) {
    Map<String, Content> files = new LinkedHashMap<>(files(run, true));
    List<Run> steps = Items.ofType(run.getResults(), Run.class);
    for (Run step : steps.subList(0, Math.max(0, steps.size() - 1))) {
      String subfolder = fileName(step.getOperation());
      files(step, false).forEach((name, content) -> files.put(subfolder + "/" + name, content));
    }
    files.putAll(others);
    FolderDraft.write(folder, files, threads);
    return List.copyOf(files.keySet());
  }

  private static Map<String, Content> files(Run run, boolean withSingleItems) {
    List<Item> results = Items.withRunsOpened(List.of(run));
    Map<String, Content> files = new LinkedHashMap<>();
    for (DataTable table : run.getTables()) {
      add(files, table.getName(), "csv", out -> Tables.writeCsv(table, out));
    }
    files.put(
        SUMMARY, out -> out.write((run.getSummary() + "\n").getBytes(StandardCharsets.UTF_8)));
    addItems(results, files);
    addFigures(results, withSingleItems, files);
    return files;
  }

  /** The results in other programs' formats; the tables already have them as CSV. */
  private static void addItems(List<Item> results, Map<String, Content> files) {
    for (Extension<SurveyWriter> writer : ExtensionPoint.WRITERS.all()) {
      String ending = writer.attribute("fileExtension");
      for (Item item : results) {
        if (!ending.equals("csv") && writer.get().canWrite(item)) {
          add(files, item.getName(), ending, out -> writer.get().write(item, out));
        }
      }
    }
  }

  /** A figure that cannot show all the results together is drawn for each that it can show. */
  private static void addFigures(
      List<Item> results, boolean withSingleItems, Map<String, Content> files) {
    for (Extension<FigureProvider> provider : ExtensionPoint.FIGURES.all()) {
      Optional<Figure> together = provider.get().figure(results);
      together.ifPresent(figure -> addFigure(files, provider.id(), figure));
      for (Item item : together.isEmpty() && withSingleItems ? results : List.<Item>of()) {
        provider
            .get()
            .figure(List.of(item))
            .ifPresent(figure -> addFigure(files, provider.id() + "-" + item.getName(), figure));
      }
    }
  }

  private static void addFigure(Map<String, Content> files, String name, Figure figure) {
    for (Figure.Format format : PICTURES) {
      FolderDraft.Independent drawing = out -> figure.write(format, out);
      add(files, name, format.name().toLowerCase(Locale.ROOT), drawing);
    }
  }

  /** Items may share a name, and files may not, even in another case. */
  private static void add(Map<String, Content> files, String name, String ending, Content content) {
    String file = fileName(name) + "." + ending;
    for (int number = 2; files.keySet().stream().anyMatch(file::equalsIgnoreCase); number++) {
      file = fileName(name) + "-" + number + "." + ending;
    }
    files.put(file, content);
  }

  /** A name with nothing in it that could lead out of a folder, and that any system takes. */
  public static String fileName(String name) {
    String plain = name.replaceAll("[^\\p{L}\\p{N}_-]+", "-");
    plain =
        plain.substring(
            0,
            plain.offsetByCodePoints(
                0, Math.min(LONGEST_NAME, plain.codePointCount(0, plain.length()))));
    return plain.isEmpty() || DEVICE.matcher(plain).matches() ? plain + "_" : plain;
  }
}
