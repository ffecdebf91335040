package org.undertone.records.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.undertone.core.InputException;
import org.undertone.core.Numbers;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.PartOutcome;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Range;
import org.undertone.core.setting.Setting;
import org.undertone.core.signal.ThreeComponents;
import org.undertone.model.survey.HvAnalysis;
import org.undertone.model.survey.Recording;
import org.undertone.model.survey.Station;
import org.undertone.records.internal.HvsrSettings.Reject;
import org.undertone.records.internal.hv.Horizontal;
import org.undertone.records.internal.hv.HvMethod;
import org.undertone.records.internal.hv.HvWindows;
import org.undertone.records.internal.hv.StationMeasurement;
import org.undertone.records.internal.hv.WindowState;

/**
 * {@code undertone hvsr}: records in, a curve for each station out. One bad station stops no other.
 */
public final class HvsrOperation implements Operation {
  /**
   * How many numbers of window spectra a run keeps: those of 15 stations for 16 hours, by default.
   */
  private static final long MOST_KEPT = 20_000_000;

  @Override
  public List<Input<?>> inputs() {
    return List.of(RecordInputs.RECORDS, RecordInputs.STATIONS);
  }

  @Override
  public List<Setting<?>> settings() {
    return HvsrSettings.ALL;
  }

  @Override
  public boolean isDivisible() {
    return true;
  }

  @Override
  public Result run(RunContext context) {
    List<Recording> recordings = context.all(RecordInputs.RECORDS);
    checkNamesInSpans(recordings, context);
    double totalS = recordings.stream().mapToDouble(Recording::getDurationS).sum();
    List<PartOutcome<HvAnalysis>> outcomes =
        context.tryEachPart(
            "Stations",
            recordings.size(),
            HvAnalysis.class,
            i ->
                analyse(
                    recordings.get(i),
                    (long) (MOST_KEPT * recordings.get(i).getDurationS() / totalS),
                    context,
                    share -> {
                      if (recordings.size() == 1) {
                        context.progress(share, recordings.get(0).getName());
                      }
                    }));
    if (outcomes.stream().allMatch(outcome -> outcome.result().isEmpty())) {
      throw new InputException(outcomes.get(0).refusal());
    }
    List<HvAnalysis> analyses = new ArrayList<>();
    for (int i = 0; i < outcomes.size(); i++) {
      Optional<HvAnalysis> analysis = outcomes.get(i).result();
      if (analysis.isPresent()) {
        analysis.get().setRecording(recordings.get(i));
        analyses.add(analysis.get());
      } else {
        context.warn("Left out: " + outcomes.get(i).refusal());
      }
    }
    long bare = analyses.stream().filter(analysis -> analysis.getWindowSpectra() == null).count();
    if (bare > 0) {
      context.warn(
          bare
              + " stations have too many windows to keep. To see or reject single windows, run fewer stations or hours at a time.");
    }
    var report = new HvReport(analyses);
    report.remarks().forEach(context::warn);
    return report.result().addItems(analyses).addItems(report.groupMean().stream().toList());
  }

  private static void checkNamesInSpans(List<Recording> recordings, RunContext context) {
    List<String> names =
        recordings.stream().map(recording -> TimeSpans.key(recording.getStation())).toList();
    for (Setting<TimeSpans> setting : List.of(HvsrSettings.EXCLUDE, HvsrSettings.INCLUDE)) {
      context.get(setting).entries().stream()
          .map(TimeSpans.Entry::station)
          .filter(station -> !station.isEmpty() && !names.contains(station))
          .distinct()
          .forEach(
              station ->
                  context.warn(
                      "--"
                          + setting.name()
                          + " names "
                          + station
                          + ", which is not among the stations."));
    }
  }

  private static HvAnalysis analyse(
      Recording recording, long room, RunContext context, DoubleConsumer progress) {
    String name = recording.getName();
    var components =
        ThreeComponents.of(
            name,
            RecordInputs.channels(recording, context),
            RecordInputs.orientation(recording, context));
    if (components.azimuthDeg().isEmpty()) {
      if (context.get(HvsrSettings.HORIZONTAL).kind() == Horizontal.Kind.AZIMUTH) {
        throw new InputException(
            name
                + ": nothing says where its horizontals pointed, so it has no azimuths. Give --orientation.");
      }
      context.warn(
          name
              + ": nothing says where its horizontals pointed, so azimuths count from the first; --orientation sets it.");
    }
    double[] frequencies =
        frequencies(name, components.channels().get(0).header().rateHz(), context);
    Range band =
        context
            .get(HvsrSettings.SEARCH)
            .orElse(new Range(frequencies[0], frequencies[frequencies.length - 1]));
    if (Arrays.stream(frequencies).noneMatch(band::contains)) {
      throw new InputException(
          "--search: none of the frequencies of "
              + name
              + " lies in this band. Widen it, or change --frequencies.");
    }
    var measurement =
        new StationMeasurement(
            name, components, method(frequencies[0], context), frequencies, band);
    measurement.run(context.workers(), progress);
    measurement.report(context::warn);
    if (context.get(HvsrSettings.REJECT) == Reject.FREQUENCY) {
      measurement.rejectStrayPeaks(context.get(HvsrSettings.DEVIATIONS));
    }
    applyChoices(recording, measurement, context);
    HvAnalysis analysis =
        measurement.toAnalysis(
            context.settings().text(HvsrSettings.HORIZONTAL), measurement.spectraSize() <= room);

    Optional<Station> station = RecordInputs.station(recording, context);
    analysis.setXM(station.map(Station::getXM).orElse(null));
    analysis.setYM(station.map(Station::getYM).orElse(null));
    if (station.isEmpty() && !context.all(RecordInputs.STATIONS).isEmpty()) {
      context.warn(name + " is not in the station table, so it is not on the map.");
    }
    return analysis;
  }

  private static double[] frequencies(String name, double rateHz, RunContext context) {
    double[] asked =
        Arrays.stream(context.get(HvsrSettings.FREQUENCIES)).sorted().distinct().toArray();
    boolean usual =
        context
            .settings()
            .text(HvsrSettings.FREQUENCIES)
            .equals(HvsrSettings.FREQUENCIES.defaultText());
    // A recorder's anti-alias filter leaves little above 0.8 of the Nyquist frequency.
    double highest = (usual ? 0.4 : 0.5) * rateHz;
    double[] held = Arrays.stream(asked).filter(frequency -> frequency <= highest).toArray();
    if (held.length == 0) {
      throw new InputException(
          name
              + ": at "
              + Numbers.rounded(rateHz, 6)
              + " samples a second it holds none of the frequencies. Give lower --frequencies.");
    }
    if (held.length < asked.length && !usual) {
      context.warn(
          name
              + " holds nothing above "
              + Numbers.rounded(highest, 6)
              + " Hz, so its curve ends there.");
    }
    return held;
  }

  private static HvMethod method(double lowestHz, RunContext context) {
    Optional<Double> cycles = context.get(HvsrSettings.CYCLES);
    return new HvMethod(
        cycles.map(count -> count / lowestHz).orElse(context.get(HvsrSettings.WINDOW)),
        context.get(HvsrSettings.OVERLAP),
        context.get(HvsrSettings.TAPER),
        context.get(HvsrSettings.SMOOTHING),
        context.get(HvsrSettings.HORIZONTAL),
        cycles,
        Optional.of(context.get(HvsrSettings.STA_LTA))
            .filter(range -> context.get(HvsrSettings.REJECT) == Reject.STA_LTA),
        context.get(HvsrSettings.SHORT_TERM));
  }

  /** The user's own choices come last, so that making them in the window gives the same result. */
  private static void applyChoices(
      Recording recording, StationMeasurement measurement, RunContext context) {
    HvWindows windows = measurement.windows();
    TimeSpans excluded = context.get(HvsrSettings.EXCLUDE);
    TimeSpans included = context.get(HvsrSettings.INCLUDE);
    for (int window = 0; window < windows.size(); window++) {
      double middle = measurement.windowStartS(window) + measurement.windowLengthS() / 2;
      if (windows.state(window) != WindowState.DEAD
          && included.covers(recording.getStation(), middle)) {
        windows.setState(window, WindowState.ACCEPTED);
      } else if (windows.state(window) != WindowState.DEAD
          && excluded.covers(recording.getStation(), middle)) {
        windows.setState(window, WindowState.EXCLUDED);
      }
    }
    if (windows.accepted().length == 0) {
      throw new InputException(
          recording.getName()
              + ": all "
              + windows.size()
              + " windows were rejected. Widen --sta-lta, shorten --window, or exclude less.");
    }
  }
}
