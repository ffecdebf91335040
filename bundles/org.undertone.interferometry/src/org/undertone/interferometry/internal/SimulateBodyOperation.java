package org.undertone.interferometry.internal;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.undertone.core.InputException;
import org.undertone.core.Numbers;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.LayeredModels;
import org.undertone.core.earth.ModelCurves;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Range;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;
import org.undertone.core.signal.Recordings;
import org.undertone.core.signal.Sensors;
import org.undertone.interferometry.internal.waves.NoiseField;
import org.undertone.model.Doubles;
import org.undertone.model.survey.EmbeddedTrace;
import org.undertone.model.survey.LayeredModel;
import org.undertone.model.survey.Recording;
import org.undertone.model.survey.Station;
import org.undertone.model.survey.StationTable;
import org.undertone.model.survey.SurveyFactory;
import org.undertone.model.survey.VelocityKind;
import org.undertone.model.survey.Wave;
import org.undertone.numerics.Fourier;

/** {@code undertone simulate-body}: vertical noise over layers that hold a buried cylinder. */
public final class SimulateBodyOperation implements Operation {
  private static final Input<LayeredModel> MODEL =
      new Input<>("model", "Model", LayeredModel.class, "The ground around the body.");
  private static final Input<StationTable> STATIONS =
      new Input<>(
              "stations",
              "Station table",
              StationTable.class,
              "Where the geophones stand; by default 10 by 7 of them, 4 m apart.")
          .optional();
  private static final Setting<Double> EAST =
      metres("body-x", "Body east", -1e8, "22", "Of the body's upright axis.");
  private static final Setting<Double> NORTH =
      metres("body-y", "Body north", -1e8, "10", "Of the body's upright axis.");
  private static final Setting<Double> RADIUS =
      metres("body-radius", "Body radius", 0.1, "6", "The body is a cylinder.");
  private static final Setting<Range> DEPTHS =
      new Setting<>(
              "body-depths",
              "Body depths",
              SettingTypes.range(0, 1e5),
              "2:7",
              "Its top and its base.")
          .in("m");
  private static final Setting<Double> CONTRAST =
      new Setting<>(
              "body-contrast",
              "Body contrast",
              SettingTypes.number(-80, 100),
              "-25",
              "How its Vs differs from that of the layers.")
          .in("%");
  private static final Setting<Double> DURATION =
      new Setting<>("duration", "Duration", SettingTypes.number(10, 1e6), "3600", "Of the records.")
          .in("s");
  private static final Setting<Double> RATE =
      new Setting<>("rate", "Sampling rate", SettingTypes.number(2, 2000), "100", "Of the records.")
          .in("Hz");
  private static final Setting<Double> NOISE =
      new Setting<>(
              "noise",
              "Local noise",
              SettingTypes.number(0, 1000),
              "0.5",
              "Each geophone's own noise, as a share of the waves' amplitude.")
          .advanced();
  private static final Setting<Double> IMBALANCE =
      new Setting<>(
              "imbalance",
              "Imbalance",
              SettingTypes.number(1, 1000),
              "3",
              "How many times more waves come from the south-west than from the north-east.")
          .advanced();

  private static final int COLUMNS = 10;
  private static final int ROWS = 7;
  private static final double SPACING_M = 4;
  private static final long MOST_SAMPLES = 40_000_000;
  private static final double SHORTEST_BURST_S = 10;

  /**
   * A burst lasts as long as this speed takes across the scene, which is far longer than any wave.
   */
  private static final double BURST_M_S = 10;

  /** Shorter waves than fit the scene so many times are left out, as damping would see to. */
  private static final double MOST_WAVELENGTHS = 30;

  private static Setting<Double> metres(
      String name, String label, double least, String usual, String help) {
    return new Setting<>(name, label, SettingTypes.number(least, 1e8), usual, help).in("m");
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(MODEL, STATIONS);
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(EAST, NORTH, RADIUS, DEPTHS, CONTRAST, DURATION, RATE, NOISE, IMBALANCE);
  }

  @Override
  public Optional<String> defaultFolder() {
    return Optional.of("undertone-simulated");
  }

  @Override
  public Result run(RunContext context) {
    StationTable table =
        context.all(STATIONS).stream()
            .findFirst()
            .map(EcoreUtil::copy)
            .orElseGet(SimulateBodyOperation::lattice);
    List<Station> stations = table.getStations();
    double rateHz = context.get(RATE);
    long samples = Math.round(rateHz * context.get(DURATION));
    if (samples * Math.max(4, stations.size()) > MOST_SAMPLES) {
      throw new InputException(
          "Give a --duration and --rate that make at most "
              + MOST_SAMPLES / Math.max(4, stations.size())
              + " samples a station.");
    }
    double[] east = stations.stream().mapToDouble(at -> at.getXM() - context.get(EAST)).toArray();
    double[] north = stations.stream().mapToDouble(at -> at.getYM() - context.get(NORTH)).toArray();
    double sceneM =
        2
            * Math.max(
                context.get(RADIUS),
                IntStream.range(0, east.length)
                    .mapToDouble(s -> Math.hypot(east[s], north[s]))
                    .max()
                    .orElseThrow());
    if (sceneM / BURST_M_S > context.get(DURATION)) {
      throw new InputException(
          "The body reaches "
              + Numbers.rounded(sceneM / 2, 3)
              + " m from a station, which is too far for records this short. Check --body-x, --body-y and --body-radius, or lengthen --duration.");
    }
    LayerStack host = LayeredModels.toStack(context.get(MODEL));
    LayerStack body = withBody(host, context.get(DEPTHS), 1 + context.get(CONTRAST) / 100);
    int length =
        Fourier.atLeast((int) (rateHz * Math.max(SHORTEST_BURST_S, sceneM / BURST_M_S))).length();
    var random = new SplittableRandom(context.seed());
    var field =
        new NoiseField(
            context.get(RADIUS),
            wavenumbers(host, rateHz, length, sceneM),
            wavenumbers(body, rateHz, length, sceneM),
            (int) samples,
            context.get(IMBALANCE),
            random);
    List<SplittableRandom> randoms = stations.stream().map(station -> random.split()).toList();
    double noise = context.get(NOISE);
    List<Recording> recordings =
        context.eachPart(
            "Simulating",
            stations.size(),
            Recording.class,
            s ->
                recording(
                    stations.get(s).getName(),
                    rateHz,
                    field.record(
                        east[s],
                        north[s],
                        noise,
                        randoms.get(s),
                        context.workers()::checkCancelled)));

    Result result =
        new Result(Sensors.places(table))
            .addItems(recordings)
            .addItems(List.of(table, LayeredModels.of("Through the body", body)));
    result
        .summary()
        .put("stations", stations.size())
        .put("duration_s", samples / rateHz)
        .put("rate_hz", rateHz);
    return result;
  }

  private static StationTable lattice() {
    StationTable table = SurveyFactory.eINSTANCE.createStationTable();
    table.setName("Layout");
    for (int row = 0; row < ROWS; row++) {
      for (int column = 0; column < COLUMNS; column++) {
        Station station = SurveyFactory.eINSTANCE.createStation();
        station.setName("G" + row + column);
        station.setXM(column * SPACING_M);
        station.setYM(row * SPACING_M);
        table.getStations().add(station);
      }
    }
    return table;
  }

  /** Vp changes with Vs, so that Poisson's ratio stays. */
  private static LayerStack withBody(LayerStack host, Range depths, double factor) {
    LayerStack split = (depths.min() > 0 ? host.splitAt(depths.min()) : host).splitAt(depths.max());
    double[][] rows = new double[split.size()][];
    for (int layer = 0; layer < rows.length; layer++) {
      boolean inside =
          layer < rows.length - 1 && depths.contains(split.top(layer) + split.thickness(layer) / 2);
      double scale = inside ? factor : 1;
      rows[layer] =
          new double[] {
            split.thickness(layer),
            scale * split.vp(layer),
            scale * split.vs(layer),
            split.density(layer)
          };
    }
    return LayerStack.ofRows(rows);
  }

  /** Of the fundamental Rayleigh mode, at each term of a spectrum. */
  private static double[] wavenumbers(LayerStack stack, double rateHz, int length, double sceneM) {
    double[] frequencies =
        IntStream.range(1, length / 2).mapToDouble(k -> k * rateHz / length).toArray();
    double[] velocities =
        ModelCurves.velocities(stack, Wave.RAYLEIGH, 0, VelocityKind.PHASE, frequencies);
    return IntStream.range(0, length / 2)
        .mapToDouble(
            k -> k == 0 ? Double.NaN : 2 * Math.PI * frequencies[k - 1] / velocities[k - 1])
        .map(
            wavenumber ->
                wavenumber * sceneM < 2 * Math.PI * MOST_WAVELENGTHS ? wavenumber : Double.NaN)
        .toArray();
  }

  private static Recording recording(String name, double rateHz, double[] samples) {
    EmbeddedTrace trace = SurveyFactory.eINSTANCE.createEmbeddedTrace();
    trace.setChannel("." + name + "..HHZ");
    trace.setRateHz(rateHz);
    trace.setSamples(Doubles.of(samples));
    Recording recording = SurveyFactory.eINSTANCE.createRecording();
    recording.setName(name);
    recording.setStation(name);
    recording.setStart("2000-01-01T00:00:00Z");
    recording.getEmbedded().add(trace);
    Recordings.summarise(recording, Recordings.open(recording));
    return recording;
  }
}
