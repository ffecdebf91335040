package org.undertone.traveltime.internal.picks;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.undertone.core.io.Source;
import org.undertone.core.io.SurveyReader;
import org.undertone.core.table.Columns;
import org.undertone.core.table.Quantity;
import org.undertone.core.table.Row;
import org.undertone.model.Doubles;
import org.undertone.model.traveltime.TraveltimeFactory;
import org.undertone.model.traveltime.WellPicks;
import org.undertone.numerics.Vectors;

/** Reads a well's picks: a depth and a time on each row, perhaps with an error and an offset. */
public final class WellPicksReader implements SurveyReader {
  private static final Quantity DEPTH =
      new Quantity(
          Quantity.LENGTHS, "depth", "z", "receiver_depth", "geophone_depth", "profundidad");
  private static final Quantity OFFSET =
      new Quantity(Quantity.LENGTHS, "offset", "source_offset", "shot_offset", "x");
  private static final List<Quantity> VOCABULARY =
      List.of(DEPTH, Headings.TIME, Headings.SIGMA, OFFSET);

  /** In metres and the file's unit of time; what is not stated is NaN. */
  private record Entry(Row row, double depth, double time, double sigma, double offset) {}

  @Override
  public double confidence(Source source) {
    if (!source.isTable()) {
      return 0;
    }
    Optional<Columns> header =
        source.table().header(VOCABULARY, 2).filter(c -> c.has(DEPTH) && c.has(Headings.TIME));
    if (header.isPresent()) {
      // A record's columns may be time and z too.
      boolean named =
          Pattern.compile("(?i)depth|profundidad").matcher(header.get().header().text()).find();
      return source.isWantedAs(WellPicks.class) || named && source.isWantedAsAnything()
          ? 0.96
          : 0.1;
    }
    return source.isWantedAs(WellPicks.class) ? 0.8 : 0;
  }

  @Override
  public List<WellPicks> read(Source source) {
    Optional<Columns> header = source.table().header(VOCABULARY, 1);
    List<Entry> all =
        header.map(columns -> entries(columns, source)).orElseGet(() -> bareEntries(source));
    for (Entry entry : all) {
      if (entry.depth < 0) {
        throw entry.row.error(
            "the depth is negative. Give depths below the source, positive downwards.");
      }
    }
    List<Entry> kept = all.stream().filter(entry -> entry.time > 0 && entry.depth > 0).toList();
    if (kept.isEmpty()) {
      throw source.error("it has no pick with a positive depth and time. Check its columns.");
    } else if (kept.size() < all.size()) {
      source.warn(
          "picks with no time, or at the surface, were left out ("
              + (all.size() - kept.size())
              + ").");
    }
    TimeScale scale =
        header
            .map(columns -> columns.unit(Headings.TIME))
            .or(() -> Optional.of(source.table().assumedUnit(Headings.TIME)))
            .flatMap(TimeScale::stated)
            .orElseGet(
                () ->
                    TimeScale.guessed(
                        Vectors.median(kept.stream().mapToDouble(e -> e.depth / e.time)),
                        source::warn));
    WellPicks picks = TraveltimeFactory.eINSTANCE.createWellPicks();
    picks.setName(source.title());
    picks.setDepthsM(Doubles.of(kept.size(), i -> kept.get(i).depth));
    picks.setTimesMs(Doubles.of(kept.size(), i -> scale.toMs(kept.get(i).time)));
    double worst =
        kept.stream().mapToDouble(Entry::sigma).filter(sigma -> sigma > 0).max().orElse(0);
    if (worst > 0) {
      picks.setSigmasMs(
          Doubles.of(
              kept.size(), i -> scale.toMs(kept.get(i).sigma > 0 ? kept.get(i).sigma : worst)));
    }
    if (header.filter(columns -> columns.has(OFFSET)).isPresent()) {
      picks.setOffsetsM(Doubles.of(kept.size(), i -> Math.abs(kept.get(i).offset)));
    }
    return List.of(picks);
  }

  private static List<Entry> entries(Columns columns, Source source) {
    columns.warnOfUnknown();
    return columns.rows().stream()
        .map(
            row ->
                new Entry(
                    row,
                    columns.number(row, DEPTH),
                    Headings.time(columns, row, Headings.TIME),
                    Headings.sigma(columns, row, Headings.TIME),
                    columns.has(OFFSET) ? columns.number(row, OFFSET) : Double.NaN))
        .toList();
  }

  private static List<Entry> bareEntries(Source source) {
    List<Row> rows = source.table().numericRows();
    if (rows.get(0).size() != 2) {
      throw rows.get(0)
          .error(
              "there is no header to say what these columns are. Begin the file with one, such as depth_m,time_ms.");
    }
    double metres = source.table().assumedFactor(DEPTH);
    return rows.stream()
        .map(
            row ->
                new Entry(
                    row, row.number(0, metres), Headings.time(row, 1), Double.NaN, Double.NaN))
        .toList();
  }
}
