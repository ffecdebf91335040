package org.undertone.records.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.undertone.core.Numbers;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.Summary;
import org.undertone.core.setting.Range;
import org.undertone.core.table.TableBuilder;
import org.undertone.core.table.Tables;
import org.undertone.model.Doubles;
import org.undertone.model.survey.DataTable;
import org.undertone.model.survey.HvAnalysis;
import org.undertone.model.survey.HvCurve;
import org.undertone.records.internal.hv.HvWindows;
import org.undertone.records.internal.hv.Peak;
import org.undertone.records.internal.hv.Resonance;
import org.undertone.records.internal.hv.Resonance.Criterion;
import org.undertone.records.internal.hv.StationGroup;
import org.undertone.records.internal.hv.WindowState;

/** The tables, summary and remarks that follow from some stations' curves as they now are. */
final class HvReport {
  /** A station with what is derived from it. */
  private record Entry(
      HvAnalysis analysis, Resonance resonance, List<Criterion> criteria, WindowState[] states) {
    long count(WindowState state) {
      return Arrays.stream(states).filter(each -> each == state).count();
    }
  }

  /** One of a station's frequencies, windows or criteria. */
  private record Cell(Entry entry, int index) {}

  private static final Map<String, ToDoubleFunction<Resonance>> FIGURES = new LinkedHashMap<>();

  static {
    FIGURES.put("f0_hz", Resonance::f0Hz);
    FIGURES.put("a0", Resonance::a0);
    FIGURES.put("f0_std_hz", Resonance::f0DeviationHz);
    FIGURES.put("f0_ln_std", Resonance::f0LogDeviation);
    FIGURES.put("f0_windows_hz", Resonance::windowF0Hz);
    FIGURES.put("a0_ln_std", Resonance::a0LogDeviation);
  }

  private final List<Entry> entries = new ArrayList<>();
  private final StationGroup group;

  HvReport(List<HvAnalysis> analyses) {
    for (HvAnalysis analysis : analyses) {
      var resonance = new Resonance(analysis);
      entries.add(new Entry(analysis, resonance, resonance.criteria(), HvWindows.states(analysis)));
    }
    group = new StationGroup(analyses);
  }

  Optional<HvCurve> groupMean() {
    return entries.size() > 1 ? Optional.of(group.mean()) : Optional.empty();
  }

  /** Warnings that change when windows are rejected or accepted. */
  List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    for (Entry entry : entries) {
      String name = entry.analysis.getName();
      if (Double.isNaN(entry.resonance.f0Hz())) {
        remarks.add(name + ": the curve has no peak within the search band.");
      } else if (!entry.resonance.isReliable()) {
        remarks.add(
            name
                + ": the curve is not reliable by SESAME's criteria. Try longer windows, more of them, or rejecting the disturbed ones.");
      }
      Doubles values = entry.analysis.getValues();
      if (values.get(values.size() - 1) > entry.resonance.a0()) {
        remarks.add(
            name
                + ": the curve ends higher than its peak. A thin layer may resonate above it; extend --frequencies to see.");
      }
      if (group.isOdd(entry.analysis)) {
        remarks.add(
            name
                + " is unlike the other stations, by a factor of "
                + Numbers.rounded(Math.exp(group.departure(entry.analysis)), 2)
                + ", and is not in the group mean. Check its sensor, or its ground.");
      }
    }
    return remarks;
  }

  /** Without items. One station's figures head the summary; of several, the group mean's do. */
  Result result() {
    var result = new Result(curves()).addTable(stations()).addTable(sesame()).addTable(windows());
    Summary summary = result.summary();
    groupMean()
        .ifPresentOrElse(
            mean -> describeGroup(mean, result), () -> describe(entries.get(0), summary));
    summary.put("convention", entries.get(0).analysis.getConvention().getLiteral());
    if (entries.size() > 1) {
      summary.put(
          "stations",
          entries.stream()
              .map(entry -> describe(entry, new Summary()).put("odd", group.isOdd(entry.analysis)))
              .toList());
    }
    return result;
  }

  private void describeGroup(HvCurve mean, Result result) {
    HvAnalysis first = entries.get(0).analysis;
    Optional<Peak> peak =
        Peak.ofMean(
            mean.getFrequenciesHz().toArray(),
            mean.getValues()::get,
            new Range(first.getSearchMinHz(), first.getSearchMaxHz()));
    result
        .summary()
        .put("f0_hz", peak.map(Peak::frequencyHz).orElse(Double.NaN))
        .put("a0", peak.map(top -> mean.getValues().get(top.index())).orElse(Double.NaN))
        .put("station_count", entries.size())
        .put("odd_stations", entries.stream().filter(entry -> group.isOdd(entry.analysis)).count());
    DataTable table = Tables.of(mean).orElseThrow();
    table.setName("group-mean");
    result.addTable(table);
  }

  private static Summary describe(Entry entry, Summary summary) {
    summary.put("station", entry.analysis.getName());
    FIGURES.forEach((key, figure) -> summary.put(key, figure.applyAsDouble(entry.resonance)));
    summary
        .put("windows", entry.states.length)
        .put("windows_accepted", entry.resonance.acceptedWindows())
        .put("windows_rejected", entry.states.length - entry.resonance.acceptedWindows());
    for (WindowState state : WindowState.values()) {
      if (state != WindowState.ACCEPTED) {
        summary.put("rejected_" + state.key(), entry.count(state));
      }
    }
    summary
        .put("sesame_reliable", entry.resonance.isReliable())
        .put("sesame_clear", entry.resonance.isClear());
    entry.criteria.forEach(
        criterion ->
            summary.put(
                "sesame_" + criterion.group() + "_" + criterion.number(), criterion.passes()));
    return summary;
  }

  private List<Cell> cells(ToIntFunction<Entry> count) {
    return entries.stream()
        .flatMap(
            entry -> IntStream.range(0, count.applyAsInt(entry)).mapToObj(i -> new Cell(entry, i)))
        .toList();
  }

  private DataTable curves() {
    List<Cell> cells = cells(entry -> entry.analysis.getValues().size());
    List<HvAnalysis> of = cells.stream().map(cell -> cell.entry.analysis).toList();
    return new TableBuilder("hv", cells.size())
        .numbers("frequency_hz", row -> of.get(row).getFrequenciesHz().get(cells.get(row).index))
        .numbers("hv", row -> of.get(row).getValues().get(cells.get(row).index))
        .numbers(
            "sigma",
            row ->
                of.get(row).getSigmas() == null
                    ? Double.NaN
                    : of.get(row).getSigmas().get(cells.get(row).index))
        .texts("convention", row -> of.get(row).getConvention().getLiteral())
        .texts("station", row -> of.get(row).getName())
        .build();
  }

  private DataTable stations() {
    var table =
        new TableBuilder("stations", entries.size())
            .texts("station", row -> entries.get(row).analysis.getName())
            .numbers(
                "x_m",
                row -> Objects.requireNonNullElse(entries.get(row).analysis.getXM(), Double.NaN))
            .numbers(
                "y_m",
                row -> Objects.requireNonNullElse(entries.get(row).analysis.getYM(), Double.NaN));
    FIGURES.forEach(
        (key, figure) ->
            table.numbers(key, row -> figure.applyAsDouble(entries.get(row).resonance)));
    return table
        .numbers("windows", row -> entries.get(row).states.length)
        .numbers("windows_accepted", row -> entries.get(row).resonance.acceptedWindows())
        .numbers(
            "reliability_passed", row -> entries.get(row).resonance.passed(Resonance.RELIABILITY))
        .numbers("clarity_passed", row -> entries.get(row).resonance.passed(Resonance.CLARITY))
        .texts("odd", row -> String.valueOf(group.isOdd(entries.get(row).analysis)))
        .build();
  }

  private DataTable sesame() {
    List<Cell> cells = cells(entry -> entry.criteria.size());
    List<Criterion> criteria =
        cells.stream().map(cell -> cell.entry.criteria.get(cell.index)).toList();
    return new TableBuilder("sesame", cells.size())
        .texts("station", row -> cells.get(row).entry.analysis.getName())
        .texts("criterion", row -> criteria.get(row).group() + " " + criteria.get(row).number())
        .texts("description", row -> criteria.get(row).description())
        .numbers("value", row -> criteria.get(row).value())
        .texts("must_be", row -> criteria.get(row).above() ? "above" : "below")
        .numbers("limit", row -> criteria.get(row).limit())
        .texts("passed", row -> String.valueOf(criteria.get(row).passes()))
        .build();
  }

  private DataTable windows() {
    List<Cell> cells = cells(entry -> entry.states.length);
    return new TableBuilder("windows", cells.size())
        .texts("station", row -> cells.get(row).entry.analysis.getName())
        .numbers(
            "start_s",
            row -> cells.get(row).entry.analysis.getWindowStartsS().get(cells.get(row).index))
        .numbers(
            "f0_hz",
            row -> cells.get(row).entry.analysis.getWindowPeaksHz().get(cells.get(row).index))
        .texts("state", row -> cells.get(row).entry.states[cells.get(row).index].key())
        .build();
  }
}
