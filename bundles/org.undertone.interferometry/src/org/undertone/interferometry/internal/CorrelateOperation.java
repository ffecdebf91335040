package org.undertone.interferometry.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.undertone.core.InputException;
import org.undertone.core.Numbers;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Range;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;
import org.undertone.core.signal.Channel;
import org.undertone.core.signal.Recordings;
import org.undertone.core.signal.Sensor;
import org.undertone.core.signal.Sensors;
import org.undertone.core.signal.Span;
import org.undertone.core.table.TableBuilder;
import org.undertone.interferometry.internal.correlate.Conditioner;
import org.undertone.interferometry.internal.correlate.Stack;
import org.undertone.interferometry.internal.ftan.Arrival;
import org.undertone.model.Doubles;
import org.undertone.model.interferometry.Correlations;
import org.undertone.model.interferometry.InterferometryFactory;
import org.undertone.model.interferometry.PairSet;
import org.undertone.numerics.Vectors;

/** {@code undertone correlate}: stacks the correlation of every pair's vertical noise. */
public final class CorrelateOperation implements Operation {
  private static final Setting<Conditioner.Normalisation> NORMALISE =
      new Setting<>(
          "normalise",
          "Normalisation",
          SettingTypes.choice(Conditioner.Normalisation.class),
          "running-mean",
          "What keeps loud moments from ruling the stack.");
  private static final Setting<Conditioner.Whitening> WHITEN =
      new Setting<>(
          "whiten",
          "Whitening",
          SettingTypes.choice(Conditioner.Whitening.class),
          "smooth",
          "Divides each window's spectrum by its amplitude (flat), or by a running mean of that (smooth).");
  private static final Setting<Optional<Range>> BAND =
      new Setting<>(
              "band",
              "Band",
              SettingTypes.orElse("auto", SettingTypes.range(1e-3, 1e5)),
              "auto",
              "What is correlated; auto follows the longest and the shortest pair.")
          .in("Hz");
  private static final Setting<Optional<Double>> WINDOW =
      new Setting<>(
              "window",
              "Window",
              SettingTypes.orElse("auto", SettingTypes.number(0.01, 1e5)),
              "auto",
              "Auto is four times the longest lag.")
          .in("s");
  private static final Setting<Optional<Double>> MAX_LAG =
      new Setting<>(
              "max-lag",
              "Longest lag",
              SettingTypes.orElse("auto", SettingTypes.number(0.005, 1e4)),
              "auto",
              "Auto is the longest pair at 25 m/s, so that the last third holds only noise.")
          .in("s")
          .advanced();
  private static final Setting<Double> OVERLAP =
      new Setting<>(
              "overlap",
              "Overlap",
              SettingTypes.number(0, 90),
              "50",
              "Of each window with the next.")
          .in("%")
          .advanced();
  private static final Setting<Optional<Double>> REJECT =
      new Setting<>(
              "reject",
              "Reject above",
              SettingTypes.orElse("none", SettingTypes.number(1.1, 1e6)),
              "5",
              "A station is left out of a window in which it is this many times its usual level.")
          .advanced();
  private static final Setting<Optional<Range>> DISTANCES =
      new Setting<>(
              "distances",
              "Distances",
              SettingTypes.orElse("all", SettingTypes.range(0, 1e7)),
              "all",
              "Which pairs to correlate.")
          .in("m")
          .advanced();

  /** Over a distance, these give the automatic lag and the ends of the automatic band. */
  private static final double LAG_M_S = 25;

  private static final double LOWEST_M_S = 60;
  private static final double HIGHEST_M_S = 1000;

  /** As a ratio. Above it the longest pair is some thirty wavelengths of soil, and waves fade. */
  private static final double WIDEST_BAND = 64;

  private static final double HIGHEST_SHARE_OF_RATE = 0.4;
  private static final int FEWEST_LAGS = 16;
  private static final long MOST_TERMS = 12_000_000;

  @Override
  public List<Input<?>> inputs() {
    return List.of(Sensors.RECORDS, Sensors.STATIONS);
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(NORMALISE, WHITEN, BAND, WINDOW, MAX_LAG, OVERLAP, REJECT, DISTANCES);
  }

  @Override
  public Result run(RunContext context) {
    List<Sensor> sensors = Sensors.of(context, 2);
    Correlations item = InterferometryFactory.eINSTANCE.createCorrelations();
    item.setName("Correlations");
    item.setCoordinateSystem(context.get(Sensors.STATIONS).getCoordinateSystem());
    item.getStations().addAll(List.copyOf(Sensors.layout("", sensors).getStations()));
    List<int[]> wanted = pairs(sensors, context.get(DISTANCES));
    setPairs(item, wanted);
    double[] distances = new Pairs(item).distances();

    List<Channel> channels = sensors.stream().map(Sensor::channel).toList();
    double rateHz = channels.get(0).header().rateHz();
    Range band = band(context, distances, rateHz);
    List<Span> spans = Span.common(channels);
    Span last = spans.isEmpty() ? null : spans.get(spans.size() - 1);
    long shared =
        last == null
            ? 0
            : last.count()
                + Math.round(rateHz * Recordings.seconds(spans.get(0).start(), last.start()));
    double lagS = lag(context, StatUtils.max(distances), band, rateHz);
    double windowS = context.get(WINDOW).orElse(4 * lagS);
    if (shared < windowS * rateHz) {
      throw new InputException(
          "The stations share "
              + Numbers.rounded(shared / rateHz, 3)
              + " s of record, and a window takes "
              + Numbers.rounded(windowS, 3)
              + " s. Give records that were made at the same time, or a shorter --window.");
    }
    if (wanted.size() * (windowS + lagS) * band.max() > MOST_TERMS) {
      throw new InputException(
          wanted.size()
              + " pairs are too many for windows of "
              + Numbers.rounded(windowS, 3)
              + " s up to "
              + Numbers.rounded(band.max(), 3)
              + " Hz. Narrow --distances or --band, or shorten --window.");
    }
    int samples = (int) Math.round(windowS * rateHz);
    int step = (int) Math.max(1, Math.round(samples * (1 - context.get(OVERLAP) / 100)));
    var schedule =
        new Stack.Schedule(spans.get(0).start(), step, (int) ((shared - samples) / step + 1));
    var stack =
        new Stack(
            channels,
            wanted.stream().mapToInt(pair -> pair[0]).toArray(),
            wanted.stream().mapToInt(pair -> pair[1]).toArray(),
            new Conditioner(
                context.get(NORMALISE),
                context.get(WHITEN),
                band,
                rateHz,
                samples,
                (int) Math.ceil(lagS * rateHz)),
            schedule);
    stack.run(
        context.get(REJECT).orElse(Double.POSITIVE_INFINITY),
        context.workers(),
        share -> context.progress(share, "Correlating"));
    warnOfLosses(sensors, stack, schedule.count(), context);

    item.setMinFrequencyHz(band.min());
    item.setMaxFrequencyHz(band.max());
    Result result = fill(item, wanted, stack, lagS);
    result.summary().put("window_s", samples / rateHz).put("windows", schedule.count());
    return result;
  }

  private static List<int[]> pairs(List<Sensor> sensors, Optional<Range> distances) {
    List<int[]> pairs = new ArrayList<>();
    for (int a = 0; a < sensors.size(); a++) {
      for (int b = a + 1; b < sensors.size(); b++) {
        if (distances.isEmpty()
            || distances.get().contains(sensors.get(a).distanceTo(sensors.get(b)))) {
          pairs.add(new int[] {a, b});
        }
      }
    }
    if (pairs.isEmpty()) {
      throw new InputException("--distances: no two stations are that far apart. Widen it.");
    }
    return pairs;
  }

  private static void setPairs(PairSet set, List<int[]> pairs) {
    set.setFirstStations(Doubles.of(pairs.size(), pair -> pairs.get(pair)[0]));
    set.setSecondStations(Doubles.of(pairs.size(), pair -> pairs.get(pair)[1]));
  }

  private static Range band(RunContext context, double[] distances, double rateHz) {
    double top = HIGHEST_SHARE_OF_RATE * rateHz;
    double low = Math.min(top / 8, LOWEST_M_S / StatUtils.max(distances));
    double high = Math.min(HIGHEST_M_S / StatUtils.min(distances), WIDEST_BAND * low);
    Range band = context.get(BAND).orElse(new Range(low, high));
    if (Math.min(top, band.max()) < 1.2 * band.min()) {
      throw new InputException(
          "--band: give a wider one, below "
              + Numbers.rounded(top, 4)
              + " Hz, which is as high as these records go.");
    }
    return new Range(band.min(), Math.min(top, band.max()));
  }

  private static double lag(RunContext context, double longestM, Range band, double rateHz) {
    double least = FEWEST_LAGS / Math.min(rateHz, 4 * band.max());
    double most = context.get(WINDOW).orElse(Double.MAX_VALUE) / 2;
    double usual = Math.max(Math.max(longestM / LAG_M_S, 2 / band.min()), 4 * least);
    double lagS = context.get(MAX_LAG).orElse(Math.min(most, usual));
    if (lagS > most || lagS < least) {
      throw new InputException(
          "Give a --max-lag of at least "
              + Numbers.rounded(least, 3)
              + " s, and a --window of at least twice that.");
    }
    return lagS;
  }

  private static void warnOfLosses(
      List<Sensor> sensors, Stack stack, int windows, RunContext context) {
    List<String> losses =
        IntStream.range(0, sensors.size())
            .filter(s -> stack.windowsOfChannel(s) < 0.9 * windows)
            .mapToObj(s -> sensors.get(s).name() + " in " + (windows - stack.windowsOfChannel(s)))
            .toList();
    if (!losses.isEmpty()) {
      context.warn(
          "Of "
              + windows
              + " windows, stations were left out where they were disturbed, dead or had gaps: "
              + String.join(", ", losses)
              + ".");
    }
  }

  /** Keeps the pairs that have any window. */
  private static Result fill(Correlations item, List<int[]> wanted, Stack stack, double lagS) {
    int[] kept =
        IntStream.range(0, wanted.size()).filter(pair -> stack.windowsOfPair(pair) > 0).toArray();
    if (kept.length == 0) {
      throw new InputException(
          "No two stations move during a whole window. Check the records, or shorten --window.");
    }
    setPairs(item, Arrays.stream(kept).mapToObj(wanted::get).toList());
    double rateHz = stack.outputRateHz();
    int lags = (int) (lagS * rateHz);
    double[][] rows =
        Arrays.stream(kept)
            .mapToObj(pair -> stack.correlation(pair, lags))
            .toArray(double[][]::new);
    item.setRateHz(rateHz);
    item.setValues(Matrices.join(rows));

    var pairs = new Pairs(item);
    double[] clarities = Vectors.of(rows.length, pair -> signalToNoise(rows[pair]));
    TableBuilder table =
        pairs
            .table("pairs", IntStream.range(0, kept.length).toArray())
            .numbers("azimuth_deg", pairs::azimuth)
            .numbers("windows", pair -> stack.windowsOfPair(kept[pair]))
            .numbers("snr", pair -> clarities[pair])
            .numbers(
                "causal_share",
                pair ->
                    StatUtils.sumSq(rows[pair], lags + 1, lags)
                        / (StatUtils.sumSq(rows[pair]) - rows[pair][lags] * rows[pair][lags]));
    var traces =
        new TableBuilder("correlations", 2 * lags + 1)
            .numbers("lag_s", row -> (row - lags) / rateHz);
    IntStream.range(0, kept.length)
        .forEach(
            pair ->
                traces.numbers(
                    "from " + pairs.name(pair), row -> Math.rint(1e7 * rows[pair][row]) / 1e7));
    Result result = new Result(table.build()).addTable(traces.build()).addItems(List.of(item));
    result
        .summary()
        .put("stations", item.getStations().size())
        .put("pairs", kept.length)
        .put("min_frequency_hz", item.getMinFrequencyHz())
        .put("max_frequency_hz", item.getMaxFrequencyHz())
        .put("max_lag_s", lags / rateHz)
        .put("median_snr", Vectors.median(clarities));
    return result;
  }

  /** The highest value of the folded correlation over the root mean square of its last third. */
  private static double signalToNoise(double[] correlation) {
    double[] folded = Arrival.fold(correlation);
    int tail = folded.length / 3;
    return Arrays.stream(folded).map(Math::abs).max().orElseThrow()
        / Math.sqrt(StatUtils.sumSq(folded, folded.length - tail, tail) / tail);
  }
}
