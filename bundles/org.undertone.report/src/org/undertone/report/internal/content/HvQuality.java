package org.undertone.report.internal.content;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undertone.core.table.Tables;
import org.undertone.model.survey.Column;
import org.undertone.model.survey.DataTable;
import org.undertone.report.internal.document.Block;
import org.undertone.report.internal.document.Block.Paragraph;
import org.undertone.report.internal.document.Block.Table;

/** The peaks of H/V curves, the windows that they rest on, and the SESAME criteria. */
final class HvQuality {
  /** More stations get a row each, instead of a row for each criterion. */
  private static final int MOST_IN_FULL = 2;

  private static final int MOST_FAILURES = 40;
  private static final String REJECTED = "rejected_";
  private static final String RULE =
      " A curve is reliable if it meets all three criteria of reliability, and its peak is clear if it meets five of the six of clarity.";

  private HvQuality() {}

  private static List<Values> stations(Values summary) {
    return summary.parts("stations").isEmpty() ? List.of(summary) : summary.parts("stations");
  }

  static String finding(Values summary) {
    List<Values> stations = stations(summary);
    if (stations.size() == 1) {
      return ofStation(stations.get(0));
    }
    DoubleSummaryStatistics peaks =
        stations.stream()
            .mapToDouble(station -> station.number("f0_hz"))
            .filter(Double::isFinite)
            .summaryStatistics();
    String text =
        summary
            .fill(
                "The mean H/V ratio of {station_count} stations peaks at {f0_hz} Hz, with an amplitude of {a0}.")
            .orElse("The mean H/V ratio of the stations has no peak.");
    if (peaks.getCount() > 0) {
      text +=
          " The stations' own peaks lie between "
              + Words.number(peaks.getMin())
              + " and "
              + Words.number(peaks.getMax())
              + " Hz.";
    }
    long sound =
        stations.stream()
            .filter(
                station -> station.is("sesame_reliable", true) && station.is("sesame_clear", true))
            .count();
    return text
        + " By the SESAME criteria, the curve is reliable at "
        + share(stations, station -> station.is("sesame_reliable", true))
        + " and the peak is clear at "
        + share(stations, station -> station.is("sesame_clear", true))
        + (2 * sound < stations.size()
            ? ", so these frequencies should be used with caution."
            : ".")
        + (summary.number("odd_stations") > 0
            ? " The mean leaves out "
                + share(stations, station -> station.is("odd", true))
                + " as unlike the rest."
            : "");
  }

  private static String share(List<Values> stations, Predicate<Values> test) {
    long count = stations.stream().filter(test).count();
    return (count == 0 ? "none" : count == stations.size() ? "all" : count) + " of them";
  }

  private static String ofStation(Values station) {
    String at = station.fill(" at {station}").orElse("");
    boolean reliable = station.is("sesame_reliable", true);
    boolean clear = station.is("sesame_clear", true);
    String verdict =
        " By the SESAME criteria the curve is "
            + (reliable ? "reliable" : "not reliable")
            + (reliable == clear ? " and" : ", but")
            + " its peak is "
            + (clear ? "clear" : "not clear")
            + (reliable && clear
                ? ", so this can be taken as a resonance frequency of the site."
                : ", so this frequency should be used with caution.");
    return station
        .fill(" peaks at {f0_hz} Hz, with an amplitude of {a0}.")
        .map(peak -> "The H/V ratio" + at + peak + (station.has("sesame_clear") ? verdict : ""))
        .orElse("The H/V ratio" + at + " has no peak in the band that was searched.");
  }

  static List<Block> tables(Values summary, DataTable sesame) {
    List<Values> stations = stations(summary);
    List<Block> blocks = new ArrayList<>(List.of(windows(stations)));
    if (Tables.rowCount(sesame) > 0) {
      Map<String, Column> columns =
          sesame.getColumns().stream().collect(Collectors.toMap(Column::getName, column -> column));
      List<Criterion> criteria =
          IntStream.range(0, Tables.rowCount(sesame))
              .mapToObj(row -> new Criterion(columns, row))
              .toList();
      blocks.addAll(
          stations.size() <= MOST_IN_FULL
              ? List.of(inFull("The SESAME (2004) criteria." + RULE, criteria))
              : byStation(stations, criteria));
      List<Criterion> failed = criteria.stream().filter(each -> !each.isMet()).toList();
      if (stations.size() > MOST_IN_FULL && !failed.isEmpty() && failed.size() <= MOST_FAILURES) {
        blocks.add(inFull("The criteria that were not met.", failed));
      }
    }
    return blocks;
  }

  private static Table windows(List<Values> stations) {
    return new Table(
        "Data quality: the windows of noise that were used, and the peak that they give.",
        List.of(
            "Station", "Windows", "Accepted", "Rejected", "f0 (Hz)", "Deviation of f0 (Hz)", "A0"),
        stations.stream()
            .map(
                station ->
                    List.of(
                        station.text("station") + (station.is("odd", true) ? " (odd)" : ""),
                        station.text("windows"),
                        station.text("windows_accepted"),
                        reasons(station),
                        station.text("f0_hz"),
                        station.text("f0_std_hz"),
                        Words.fixed(2).apply(station.number("a0"))))
            .toList());
  }

  private static String reasons(Values station) {
    List<String> reasons =
        station.keys().stream()
            .filter(key -> key.startsWith(REJECTED) && station.number(key) > 0)
            .map(
                key ->
                    station.text(key)
                        + " "
                        + key.substring(REJECTED.length())
                            .replace("sta_lta", "by STA/LTA")
                            .replace("frequency", "by frequency")
                            .replace('_', ' '))
            .toList();
    return reasons.isEmpty() ? "none" : String.join(", ", reasons);
  }

  /** A row of a run's SESAME table. */
  private record Criterion(Map<String, Column> columns, int row) {
    String text(String column) {
      return columns.containsKey(column)
          ? Tables.cell(columns.get(column), row, Words::number)
          : Words.NONE;
    }

    boolean isMet() {
      return text("passed").equals("true");
    }

    /** Such as "R1". */
    String code() {
      return Words.capitalised(text("criterion").replaceFirst("(?<=.)\\D*", ""));
    }
  }

  private static Table inFull(String caption, List<Criterion> criteria) {
    return new Table(
        caption,
        List.of("Station", "Criterion", "Quantity", "Value", "Must be", "Met"),
        criteria.stream()
            .map(
                each ->
                    List.of(
                        each.text("station"),
                        Words.capitalised(each.text("criterion")),
                        each.text("description"),
                        each.text("value"),
                        each.text("must_be") + " " + each.text("limit"),
                        each.isMet() ? "yes" : "NO"))
            .toList());
  }

  private static List<Block> byStation(List<Values> stations, List<Criterion> criteria) {
    String first = criteria.get(0).text("station");
    List<Criterion> kinds =
        criteria.stream().filter(each -> each.text("station").equals(first)).toList();
    List<String> headings = new ArrayList<>(List.of("Station"));
    kinds.forEach(kind -> headings.add(kind.code()));
    headings.addAll(List.of("Reliable", "Clear"));
    List<String> keys =
        Stream.concat(
                kinds.stream().map(kind -> "sesame_" + kind.text("criterion").replace(' ', '_')),
                Stream.of("sesame_reliable", "sesame_clear"))
            .toList();
    return List.of(
        new Table(
            "The SESAME (2004) criteria of reliability (R) and clarity (C) that each station meets."
                + RULE,
            headings,
            stations.stream()
                .map(
                    station ->
                        Stream.concat(
                                Stream.of(station.text("station")),
                                keys.stream()
                                    .map(key -> station.is(key, false) ? "NO" : station.text(key)))
                            .toList())
                .toList()),
        new Paragraph(
            kinds.stream()
                .map(kind -> kind.code() + ": " + kind.text("description"))
                .collect(Collectors.joining(". ", "", "."))));
  }
}
