package org.undertone.volume.internal.io;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undertone.core.InputException;
import org.undertone.core.io.Imports;
import org.undertone.core.io.ReadOptions;
import org.undertone.model.survey.Curve;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.HvCurve;
import org.undertone.model.survey.Item;
import org.undertone.model.volume.CurveGrid;
import org.undertone.model.volume.GridNode;
import org.undertone.model.volume.VolumeFactory;
import org.undertone.volume.internal.io.Coordinates.Place;

/**
 * A folder with a file for each node's curve, perhaps an H/V file beside it, and their coordinates.
 */
final class CurveFolder {
  private static final Pattern COORDINATES =
      Pattern.compile(
          "(?i).*coord.*|(positions?|posiciones|locations?|nodes|nodos|stations|estaciones|xyz?)(\\.\\w+)?");
  private static final Pattern OTHER =
      Pattern.compile(
          "(?i)(\\.|readme|leeme|license|notes?|notas|thumbs\\.db|desktop\\.ini).*|.*(~|\\.(md|pdf|png|jpe?g|svg|docx?|zip|m|py|log|bak))");
  private static final String RATIO_ENDING = ".hv";
  private static final long LARGEST_CURVE_BYTES = 50_000;

  private static final int FILES_TRIED = 9;

  private final Path folder;
  private final ReadOptions options;
  private final Consumer<String> warnings;

  /** In natural order. */
  private final List<String> files;

  /** The options are for the curves. */
  CurveFolder(Path folder, ReadOptions options, Consumer<String> warnings) {
    this.options = options;
    this.folder = folder;
    this.warnings = warnings;
    List<String> own = list(1);
    // The curves may lie in a subfolder beside their coordinates.
    files = own.size() == 1 && COORDINATES.matcher(own.get(0)).matches() ? list(2) : own;
  }

  private List<String> list(int depth) {
    try (Stream<Path> found = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
      Map<String, String> sorted = new TreeMap<>();
      found
          .filter(Files::isRegularFile)
          .filter(file -> !OTHER.matcher(String.valueOf(file.getFileName())).matches())
          .map(file -> folder.relativize(file).toString())
          .forEach(name -> sorted.put(NaturalOrder.key(stem(name)) + "\0" + name, name));
      return List.copyOf(sorted.values());
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(folder + ": its files cannot be listed. Check its permissions.", e);
    }
  }

  /**
   * Whether a folder that was given as no kind in particular has coordinates and mostly short
   * curves.
   */
  static boolean looksLikeOne(Path folder) {
    var candidate = new CurveFolder(folder, ReadOptions.NONE, warning -> {});
    List<String> curves = candidate.coordinatesFile().map(candidate::curveFiles).orElse(List.of());
    List<String> tried = curves.stream().limit(FILES_TRIED).toList();
    long found =
        tried.stream()
            .filter(
                name ->
                    folder.resolve(name).toFile().length() < LARGEST_CURVE_BYTES
                        && candidate.holds(name, DispersionCurve.class))
            .count();
    return curves.size() > 1 && 2 * found > tried.size();
  }

  private boolean holds(String name, Class<? extends Item> kind) {
    try {
      return !Imports.read(folder.resolve(name), kind, warning -> {}).isEmpty();
    } catch (InputException e) {
      return false;
    }
  }

  private static String stem(String name) {
    return name.replaceFirst("(?<=.)\\.[A-Za-z][A-Za-z0-9]{0,7}$", "");
  }

  private Optional<String> coordinatesFile() {
    return files.stream()
        .filter(name -> COORDINATES.matcher(name).matches())
        .min(Comparator.comparing(name -> !name.toLowerCase(Locale.ROOT).contains("coord")));
  }

  private List<String> curveFiles(String coordinates) {
    return files.stream()
        .filter(name -> !name.equals(coordinates) && !name.endsWith(RATIO_ENDING))
        .toList();
  }

  /** The files that are named like most of them, if most are named alike. */
  private static List<String> mainSeries(List<String> names) {
    return names.stream().collect(Collectors.groupingBy(NaturalOrder::series)).values().stream()
        .filter(series -> 2 * series.size() > names.size())
        .findFirst()
        .orElse(names);
  }

  /** Empty if the folder has no coordinates but a whole grid in one table. */
  Optional<CurveGrid> read() {
    if (coordinatesFile().isEmpty()
        && files.size() < 10
        && files.stream().anyMatch(name -> holds(name, CurveGrid.class))) {
      return Optional.empty();
    }
    List<String> odd = new ArrayList<>(files);
    odd.removeAll(Set.copyOf(mainSeries(files)));
    String listing =
        coordinatesFile()
            .or(() -> odd.size() == 1 ? Optional.of(odd.get(0)) : Optional.empty())
            .orElseThrow(
                () ->
                    new InputException(
                        folder
                            + ": it has no coordinates file. Add coord.txt, with x and y in metres for each curve in turn."));
    List<String> all = curveFiles(listing);
    List<String> series = mainSeries(all);
    Coordinates coordinates =
        Coordinates.read(folder.resolve(listing), NaturalOrder.numbers(series), warnings);
    List<Place> places = coordinates.places();
    // A file that is named unlike the rest counts if it is a curve, and the rows call for it.
    Set<String> alike = Set.copyOf(series);
    List<String> curves =
        series.size() == places.size()
            ? series
            : all.stream()
                .filter(name -> alike.contains(name) || holds(name, DispersionCurve.class))
                .toList();
    List<Long> numbers = NaturalOrder.numbers(curves);
    List<String> chosen =
        byName(places, all, curves, numbers)
            .orElseGet(() -> byOrder(places.size(), curves, numbers, listing));

    CurveGrid grid = VolumeFactory.eINSTANCE.createCurveGrid();
    grid.setName(String.valueOf(folder.toAbsolutePath().normalize().getFileName()));
    grid.setSource(grid.getName());
    grid.setCoordinateSystem(coordinates.system());
    Map<String, String> names = new HashMap<>();
    IntStream.range(0, numbers.size())
        .forEach(i -> names.put(curves.get(i), numbers.get(i).toString()));
    for (int i = 0; i < places.size(); i++) {
      String file = chosen.get(i);
      GridNode node = node(places.get(i), file);
      long number = i + (numbers.contains(0L) ? 0L : 1L);
      node.setName(
          !places.get(i).name().isEmpty()
              ? places.get(i).name()
              : file == null ? String.valueOf(number) : names.getOrDefault(file, stem(file)));
      grid.getNodes().add(node);
    }
    List<String> unused = new ArrayList<>(all);
    unused.removeAll(new HashSet<>(chosen));
    if (!unused.isEmpty()) {
      warnings.accept(
          folder
              + ": files with no row in "
              + listing
              + " were passed over ("
              + unused.size()
              + ", such as "
              + unused.get(0)
              + ").");
    }
    return Optional.of(grid);
  }

  /** Each place's file, or null, if most places have a file's name or number. */
  private static Optional<List<String>> byName(
      List<Place> places, List<String> all, List<String> series, List<Long> numbers) {
    Map<String, String> known = new HashMap<>();
    IntStream.range(0, numbers.size())
        .forEach(i -> known.put(NaturalOrder.key(numbers.get(i).toString()), series.get(i)));
    for (String file : all) {
      known.put(NaturalOrder.key(stem(file)), file);
      known.put(NaturalOrder.key(file), file);
      known.putIfAbsent(NaturalOrder.key(stem(new File(file).getName())), file);
    }
    List<String> chosen =
        places.stream().map(place -> known.get(NaturalOrder.key(place.name()))).toList();
    return 2 * chosen.stream().filter(Objects::nonNull).count() > places.size()
        ? Optional.of(chosen)
        : Optional.empty();
  }

  /** Where files are missing, the numbers of the others still say which rows are theirs. */
  private List<String> byOrder(int rows, List<String> curves, List<Long> numbers, String listing) {
    if (curves.size() == rows) {
      return curves;
    }
    long first = numbers.contains(0L) ? 0 : 1;
    if (numbers.isEmpty() || numbers.stream().anyMatch(number -> number - first >= rows)) {
      throw new InputException(
          folder.resolve(listing)
              + ": it has "
              + rows
              + " rows for "
              + curves.size()
              + " curves. Give a row for each curve in turn, or begin each row with the name of its file.");
    }
    String[] chosen = new String[rows];
    IntStream.range(0, curves.size())
        .forEach(i -> chosen[(int) (numbers.get(i) - first)] = curves.get(i));
    return Arrays.asList(chosen);
  }

  private GridNode node(Place place, String file) {
    GridNode node = VolumeFactory.eINSTANCE.createGridNode();
    node.setXM(place.x());
    node.setYM(place.y());
    List<String> faults = new ArrayList<>();
    if (place.fault() != null || file == null) {
      faults.add(Objects.requireNonNullElse(place.fault(), "The folder has no file for it."));
    } else {
      add(node, folder.resolve(file), DispersionCurve.class, faults);
      Path ratio = folder.resolve(stem(file) + RATIO_ENDING);
      if (Files.exists(ratio)) {
        add(node, ratio, HvCurve.class, faults);
      }
    }
    node.setFault(faults.isEmpty() ? null : String.join(" ", faults));
    return node;
  }

  private void add(GridNode node, Path file, Class<? extends Curve> kind, List<String> faults) {
    try {
      node.getCurves().addAll(Imports.read(file, kind, options, faults::add));
    } catch (InputException e) {
      faults.add(e.getMessage());
    }
  }
}
