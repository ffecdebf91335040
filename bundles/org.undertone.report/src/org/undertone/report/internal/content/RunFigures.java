package org.undertone.report.internal.content;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.eclipse.core.runtime.ILog;
import org.undertone.core.Extension;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.FigureProvider;
import org.undertone.figures.Figure;
import org.undertone.model.survey.HvAnalysis;
import org.undertone.model.survey.Item;
import org.undertone.report.internal.document.Block;
import org.undertone.report.internal.document.Block.Notice;
import org.undertone.report.internal.document.Block.Plate;
import org.undertone.report.internal.document.Block.Plates;

/** The figures of some items. Each is handed out once, for the place that its declaration names. */
final class RunFigures {
  static final String SUMMARY = "summary";
  static final String MAP = "map";

  private static final String PLACE = "report";

  /** The figure that those of a station's windows show better. */
  private static final String PLAIN_RATIOS = "hv";

  /** Of a plug-in that gives its figures no places. */
  private static final int MOST_UNPLACED = 6;

  /** A figure of single items, such as stations, is drawn for no more than so many. */
  private static final int MOST_SINGLE = 12;

  private record Entry(String plugin, String place, boolean ofAll, Plate plate) {}

  private final List<Entry> entries = new ArrayList<>();
  private final List<Block> notices = new ArrayList<>();
  private final String origin;

  /**
   * Asks the providers for their figures.
   *
   * @param origin ends each caption
   * @param all whether to take every figure that there is
   */
  RunFigures(List<Item> items, String origin, boolean all) {
    this.origin = origin;
    List<Extension<FigureProvider>> providers = ExtensionPoint.FIGURES.all();
    List<String> placing =
        providers.stream()
            .filter(provider -> !provider.attribute(PLACE).isEmpty())
            .map(Extension::plugin)
            .toList();
    boolean measuredRatios = items.stream().anyMatch(HvAnalysis.class::isInstance);
    for (Extension<FigureProvider> provider : providers) {
      boolean wanted =
          provider.attribute(PLACE).isEmpty()
              ? !placing.contains(provider.plugin())
                  && entries.stream().filter(entry -> entry.place.isEmpty()).count() < MOST_UNPLACED
              : !(measuredRatios && provider.id().equals(PLAIN_RATIOS));
      if (all || wanted) {
        try {
          add(provider, items, all);
        } catch (RuntimeException e) {
          ILog.of(RunFigures.class).error("The figure '" + provider.id() + "' failed", e);
          notices.add(
              new Notice("A figure is missing", provider.label() + " could not be made: " + e));
        }
      }
    }
  }

  private void add(Extension<FigureProvider> provider, List<Item> items, boolean all) {
    Optional<Figure> together = provider.get().figure(items);
    together.ifPresent(figure -> add(provider, true, figure));
    if (together.isEmpty() && (all || provider.attribute(PLACE).equals(SUMMARY))) {
      List<Figure> singles =
          items.stream()
              .flatMap(item -> provider.get().figure(List.of(item)).stream())
              .limit(all ? Long.MAX_VALUE : MOST_SINGLE + 1)
              .toList();
      if (all || singles.size() > 1 && singles.size() <= MOST_SINGLE) {
        singles.forEach(figure -> add(provider, false, figure));
      }
    }
  }

  private void add(Extension<FigureProvider> provider, boolean ofAll, Figure figure) {
    String caption = provider.description() + origin;
    entries.add(
        new Entry(provider.plugin(), provider.attribute(PLACE), ofAll, new Plate(figure, caption)));
  }

  /** Drops those that are among some that are shown, and adds the others to them. */
  void dropRepeats(Set<Long> shown) {
    entries.removeIf(entry -> !shown.add(checksum(entry.plate)));
  }

  /** Tells figures apart by their captions and their numbers. */
  static long checksum(Plate plate) {
    var checksum = new CRC32C();
    try (var out = new CheckedOutputStream(OutputStream.nullOutputStream(), checksum)) {
      out.write((plate.caption() + plate.figure().title()).getBytes(StandardCharsets.UTF_8));
      plate.figure().write(Figure.Format.CSV, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return checksum.getValue();
  }

  /**
   * Takes up to so many figures that belong in a place, with those of one plug-in first, and among
   * them any of Vs30. Of single items, only a map can stand for the whole.
   */
  List<Plate> take(String place, int most, String plugin) {
    List<Entry> taken =
        entries.stream()
            .filter(
                entry -> entry.place.equals(place) && (entry.ofAll || entry.plate.figure().isMap()))
            .sorted(
                Comparator.comparing((Entry entry) -> !entry.plugin.equals(plugin))
                    .thenComparing(entry -> !entry.plate.figure().title().startsWith("Vs30"))
                    .thenComparing(entry -> !entry.ofAll))
            .limit(most)
            .toList();
    entries.removeAll(taken);
    return taken.stream().map(Entry::plate).toList();
  }

  /** Those that have not been taken, with figures of single items last, and any that failed. */
  List<Block> rest() {
    List<Block> blocks = new ArrayList<>(notices);
    blocks.addAll(
        Plates.inRows(
            entries.stream()
                .sorted((a, b) -> Boolean.compare(b.ofAll, a.ofAll))
                .map(Entry::plate)
                .toList()));
    return blocks;
  }
}
