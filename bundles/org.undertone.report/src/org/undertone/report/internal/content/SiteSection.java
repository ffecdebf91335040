package org.undertone.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.undertone.core.Items;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Recording;
import org.undertone.model.survey.Run;
import org.undertone.model.survey.Station;
import org.undertone.model.survey.StationTable;
import org.undertone.report.internal.document.Block;
import org.undertone.report.internal.document.Block.Paragraph;
import org.undertone.report.internal.document.Block.Table;
import org.undertone.report.internal.document.Document.Section;

/** Where the survey was made, and the data that the project holds. */
final class SiteSection {
  private static final int MOST_ROWS = 100;

  private SiteSection() {}

  static Section of(List<Item> items, List<Block> figures) {
    List<Block> blocks = new ArrayList<>(figures);
    add(
        blocks,
        "Records",
        List.of("Record", "Start (UTC)", "Length", "Channels", "Files"),
        Items.ofType(items, Recording.class),
        SiteSection::row);
    for (StationTable table : Items.ofType(items, StationTable.class)) {
      add(
          blocks,
          "Stations, in "
              + Objects.requireNonNullElse(table.getCoordinateSystem(), "local")
              + " coordinates",
          List.of("Station", "East (m)", "North (m)", "Elevation (m)"),
          table.getStations(),
          SiteSection::row);
    }
    add(
        blocks,
        "Data",
        List.of("Name", "Kind", "File"),
        items.stream()
            .filter(
                item ->
                    !(item instanceof Run
                        || item instanceof Recording
                        || item instanceof StationTable))
            .toList(),
        item ->
            List.of(
                Words.orNone(item.getName()), Items.kindOf(item), Words.orNone(item.getSource())));
    if (items.stream().allMatch(Run.class::isInstance)) {
      blocks.add(new Paragraph("The project holds no imported data."));
    }
    return new Section("Site and data", blocks);
  }

  private static <T> void add(
      List<Block> blocks,
      String title,
      List<String> headings,
      List<T> things,
      Function<T, List<String>> row) {
    if (!things.isEmpty()) {
      String excerpt = Words.excerpt(MOST_ROWS, things.size(), "rows");
      blocks.add(
          new Table(
              title + excerpt + ".", headings, things.stream().limit(MOST_ROWS).map(row).toList()));
    }
  }

  private static List<String> row(Recording record) {
    double seconds = record.getDurationS();
    List<String> files =
        record.getFiles().stream()
            .map(file -> Words.orNone(file.getPath()).replaceFirst("(?s).*[/\\\\]", ""))
            .toList();
    return List.of(
        Words.orNone(record.getName()),
        Words.time(record.getStart()),
        seconds < 120
            ? Words.number(seconds) + " s"
            : seconds < 3 * 3600
                ? Words.number(seconds / 60) + " min"
                : Words.number(seconds / 3600) + " h",
        String.valueOf(record.getChannels().size()),
        files.isEmpty() ? "simulated" : Words.list(files, 3));
  }

  private static List<String> row(Station station) {
    return List.of(
        Words.orNone(station.getName()),
        Words.fixed(2).apply(station.getXM()),
        Words.fixed(2).apply(station.getYM()),
        Words.fixed(2).apply(Objects.requireNonNullElse(station.getElevationM(), Double.NaN)));
  }
}
