package org.undertone.core.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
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
import org.undertone.numerics.Workers;

/** Writes a run's tables, summary and figures to a folder. */
public final class RunFolder {
  static final String SUMMARY = "summary.json";

  /** The tables already hold a figure's numbers. */
  private static final List<Figure.Format> PICTURES =
      List.of(Figure.Format.PNG, Figure.Format.SVG, Figure.Format.PDF);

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
    List<String> names = new ArrayList<>(write(run, folder, true, threads));
    List<Run> steps = Items.ofType(run.getResults(), Run.class);
    for (Run step : steps.subList(0, Math.max(0, steps.size() - 1))) {
      String subfolder = fileName(step.getOperation());
      write(step, folder.resolve(subfolder), false, threads)
          .forEach(name -> names.add(subfolder + "/" + name));
    }
    return names;
  }

  private static List<String> write(Run run, Path folder, boolean withSingleItems, int threads) {
    List<Item> results = Items.withRunsOpened(List.of(run));
    Map<String, Content> files = new LinkedHashMap<>();
    for (DataTable table : run.getTables()) {
      add(files, table.getName(), "csv", out -> Tables.writeCsv(table, out));
    }
    files.put(
        SUMMARY, out -> out.write((run.getSummary() + "\n").getBytes(StandardCharsets.UTF_8)));
    addItems(results, files);
    int beforeFigures = files.size();
    addFigures(results, withSingleItems, files);
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw SafeFiles.cannotWrite(folder, e);
    }
    List<String> names = List.copyOf(files.keySet());
    Consumer<String> save = name -> SafeFiles.write(folder.resolve(name), files.get(name));
    names.subList(0, beforeFigures).forEach(save);
    // Figures take nearly all of the time and, unlike items, may be read by several threads.
    try (var workers = new Workers(threads, () -> false)) {
      workers.forEach(names.size() - beforeFigures, i -> save.accept(names.get(beforeFigures + i)));
    }
    return names;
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
      add(files, name, format.name().toLowerCase(Locale.ROOT), out -> figure.write(format, out));
    }
  }

  /** Items may share a name, and files may not. */
  private static void add(Map<String, Content> files, String name, String ending, Content content) {
    String file = fileName(name) + "." + ending;
    for (int number = 2; files.putIfAbsent(file, content) != null; number++) {
      file = fileName(name) + "-" + number + "." + ending;
    }
  }

  /** A name with nothing in it that could lead out of a folder. */
  public static String fileName(String name) {
    return name.replaceAll("[^\\p{L}\\p{N}_-]+", "-");
  }
}
