package org.undertone.arrays.internal.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.undertone.core.InputException;
import org.undertone.core.earth.LayeredModels;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;
import org.undertone.core.signal.Sensors;
import org.undertone.model.Doubles;
import org.undertone.model.survey.EmbeddedTrace;
import org.undertone.model.survey.LayeredModel;
import org.undertone.model.survey.Recording;
import org.undertone.model.survey.Station;
import org.undertone.model.survey.StationTable;
import org.undertone.model.survey.SurveyFactory;

/** {@code undertone simulate}: prints where the sensors stand, and makes their records. */
public final class SimulateOperation implements Operation {
  /** What is simulated: noise on an array or on a line, or a shot on a line. */
  enum Kind {
    NOISE,
    LINE,
    SHOT
  }

  private static final Input<LayeredModel> MODEL =
      new Input<>("model", "Model", LayeredModel.class, "The ground.");
  private static final Input<StationTable> STATIONS =
      new Input<>(
              "stations",
              "Station table",
              StationTable.class,
              "Where the sensors stand. By default, noise is on two circles about a centre.")
          .optional();

  private static final Setting<Kind> KIND =
      new Setting<>(
          "kind",
          "Kind",
          SettingTypes.choice(Kind.class),
          "noise",
          "Noise on an array, noise on a line, or a shot on a line.");
  private static final Setting<Optional<Double>> DURATION =
      new Setting<>(
              "duration",
              "Duration",
              SettingTypes.orElse("auto", SettingTypes.number(0.1, 1e6)),
              "auto",
              "Auto is 1800 for an array, 600 for a line and 1.5 for a shot.")
          .in("s");
  private static final Setting<Optional<Double>> RATE =
      new Setting<>(
              "rate",
              "Sampling rate",
              SettingTypes.orElse("auto", SettingTypes.number(1, 100_000)),
              "auto",
              "Auto is 100 for noise and 1000 for a shot.")
          .in("Hz");
  private static final Setting<Double> RADIUS =
      new Setting<>(
              "radius",
              "Array radius",
              SettingTypes.number(1, 10_000),
              "36",
              "Of the outer circle; the inner has a quarter of it.")
          .in("m");
  private static final Setting<Integer> RECEIVERS =
      new Setting<>("receivers", "Receivers", SettingTypes.integer(2, 500), "24", "On a line.");
  private static final Setting<Double> SPACING =
      new Setting<>(
              "spacing",
              "Receiver spacing",
              SettingTypes.number(0.05, 1000),
              "2",
              "On a line, which runs east from 0.")
          .in("m");
  private static final Setting<Double> SOURCE =
      new Setting<>(
              "source",
              "Source at",
              SettingTypes.number(-1e5, 1e5),
              "-10",
              "Where the shot is along the line.")
          .in("m");
  private static final Setting<Double> NOISE =
      new Setting<>(
              "noise",
              "Local noise",
              SettingTypes.number(0, 10),
              "0.1",
              "Each sensor's own noise, as a share of the waves' amplitude.")
          .advanced();
  private static final Setting<Integer> MODES =
      new Setting<>(
              "modes",
              "Modes",
              SettingTypes.integer(1, 5),
              "1",
              "How many Rayleigh modes a shot excites.")
          .advanced();

  private static final long MOST_SAMPLES = 20_000_000;
  private static final String START = "2000-01-01T00:00:00Z";

  @Override
  public List<Input<?>> inputs() {
    return List.of(MODEL, STATIONS);
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(KIND, DURATION, RATE, RADIUS, RECEIVERS, SPACING, SOURCE, NOISE, MODES);
  }

  @Override
  public Optional<String> defaultFolder() {
    return Optional.of("undertone-simulated");
  }

  @Override
  public Result run(RunContext context) {
    Kind kind = context.get(KIND);
    StationTable table =
        context.all(STATIONS).stream()
            .findFirst()
            .map(EcoreUtil::copy)
            .orElseGet(() -> layout(kind, context));
    List<Station> stations = table.getStations();
    double rate = context.get(RATE).orElse(kind == Kind.SHOT ? 1000.0 : 100.0);
    long samples =
        Math.round(
            rate
                * context
                    .get(DURATION)
                    .orElse(kind == Kind.SHOT ? 1.5 : kind == Kind.LINE ? 600.0 : 1800.0));
    if (samples < 16
        || samples * stations.size() * (kind == Kind.SHOT ? 1 : 3) > MOST_SAMPLES
        || kind != Kind.SHOT && rate > 2000) {
      throw new InputException(
          "Give a --duration and --rate that make from 16 samples a trace to "
              + MOST_SAMPLES
              + " in all, and for noise at most 2000 a second.");
    }
    var synthetics =
        new Synthetics(
            LayeredModels.toStack(context.get(MODEL)), rate, context.get(NOISE), context.seed());
    List<Recording> recordings =
        kind == Kind.SHOT
            ? List.of(shot(synthetics, stations, (int) samples, rate, context))
            : noise(synthetics, stations, (int) samples, rate, context);
    Result result = new Result(Sensors.places(table)).addItems(recordings).addItems(List.of(table));
    result
        .summary()
        .put("stations", stations.size())
        .put("duration_s", samples / rate)
        .put("rate_hz", rate);
    return result;
  }

  private static StationTable layout(Kind kind, RunContext context) {
    StationTable table = SurveyFactory.eINSTANCE.createStationTable();
    table.setName("Layout");
    for (int i = 0; i < (kind == Kind.NOISE ? 9 : context.get(RECEIVERS)); i++) {
      double radius = i == 0 ? 0 : context.get(RADIUS) / (i <= 3 ? 4 : 1);
      double azimuth = i <= 3 ? 2 * Math.PI * (i + 0.25) / 3 : 2 * Math.PI * i / 5;
      Station station = SurveyFactory.eINSTANCE.createStation();
      station.setName("S" + (i < 9 ? "0" : "") + (i + 1));
      station.setXM(
          kind == Kind.NOISE
              ? Math.rint(100 * radius * Math.sin(azimuth)) / 100 + 0.0
              : i * context.get(SPACING));
      station.setYM(
          kind == Kind.NOISE ? Math.rint(100 * radius * Math.cos(azimuth)) / 100 + 0.0 : 0);
      table.getStations().add(station);
    }
    return table;
  }

  private static List<Recording> noise(
      Synthetics synthetics, List<Station> stations, int samples, double rate, RunContext context) {
    double[][][] records = synthetics.noise(stations, samples, context.workers());
    List<Recording> recordings = new ArrayList<>();
    for (int s = 0; s < records.length; s++) {
      String name = stations.get(s).getName();
      Recording recording = recording(name, samples / rate);
      for (int component = 0; component < 3; component++) {
        add(recording, "." + name + "..HH" + "ZNE".charAt(component), rate, records[s][component]);
      }
      records[s] = null;
      recordings.add(recording);
    }
    return recordings;
  }

  private static Recording shot(
      Synthetics synthetics, List<Station> stations, int samples, double rate, RunContext context) {
    double source = context.get(SOURCE);
    double[][] traces =
        synthetics.shot(
            stations.stream().mapToDouble(station -> Math.abs(station.getXM() - source)).toArray(),
            samples,
            context.get(MODES));
    Recording recording = recording("shot", samples / rate);
    IntStream.range(0, traces.length)
        .forEach(
            i -> {
              EmbeddedTrace trace = add(recording, "trace " + (i + 1), rate, traces[i]);
              trace.setSourceXM(source);
              trace.setReceiverXM(stations.get(i).getXM());
            });
    return recording;
  }

  private static Recording recording(String name, double durationS) {
    Recording recording = SurveyFactory.eINSTANCE.createRecording();
    recording.setName(name);
    recording.setStation(name);
    recording.setStart(START);
    recording.setDurationS(durationS);
    return recording;
  }

  private static EmbeddedTrace add(
      Recording recording, String channel, double rate, double[] samples) {
    EmbeddedTrace trace = SurveyFactory.eINSTANCE.createEmbeddedTrace();
    trace.setChannel(channel);
    trace.setRateHz(rate);
    trace.setSamples(Doubles.of(samples));
    recording.getEmbedded().add(trace);
    recording.getChannels().add(channel);
    return trace;
  }
}
