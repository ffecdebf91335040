package org.undertone.arrays.internal;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.undertone.arrays.internal.noise.ArrayResponse;
import org.undertone.arrays.internal.noise.ArrayWindows;
import org.undertone.arrays.internal.noise.Beams;
import org.undertone.arrays.internal.noise.Beams.Method;
import org.undertone.arrays.internal.picking.Image;
import org.undertone.core.InputException;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Range;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;
import org.undertone.core.signal.Sensor;

/** {@code undertone fk}. */
public final class FkOperation extends ArrayOperation {
  private static final Setting<Method> METHOD =
      new Setting<>(
          "method",
          "Beam",
          SettingTypes.choice(Method.class),
          "capon",
          "Capon's beam resolves longer waves; the conventional one is more tolerant of errors.");
  private static final Setting<Integer> BLOCKS =
      new Setting<>(
              "blocks",
              "Blocks",
              SettingTypes.integer(4, 10_000),
              "100",
              "Of a longer record, this many blocks of three windows are taken, evenly spread.")
          .advanced();

  private static final int WINDOWS_PER_BLOCK = 3;
  private static final int MOST_STATIONS = 50;

  /** Capon's beam is narrower than the array's response, by about this. */
  private static final double CAPON_GAIN = 0.4;

  /**
   * Just above the resolution limit, waves from different directions still merge into a faster one.
   */
  private static final double CONVENTIONAL_MARGIN = 1.45;

  /**
   * Aliases appear from half the aliasing limit on; a little beyond, they do not yet form a ridge.
   */
  private static final double SHARE_OF_ALIASING = 0.7;

  public FkOperation() {
    super("F-K", 3);
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        METHOD,
        FREQUENCIES,
        Picking.VELOCITIES,
        Picking.WAVELENGTHS,
        SUBARRAYS,
        Picking.CYCLES,
        BLOCKS);
  }

  @Override
  Analysis analyse(ArrayWindows windows, RunContext context, DoubleConsumer progress) {
    List<Sensor> sensors = windows.sensors();
    if (sensors.size() > MOST_STATIONS) {
      throw new InputException(
          "F-K takes up to "
              + MOST_STATIONS
              + " stations at a time. Divide them with --subarrays.");
    }
    Range wavelengths =
        context.get(Picking.WAVELENGTHS).orElseGet(() -> resolved(sensors, context.get(METHOD)));
    Range velocities = Picking.velocities(context);
    double[] frequencies = windows.frequencies();
    var beams = new Beams(sensors, context.get(METHOD), wavelengths);
    int[] firsts = windows.sample(context.get(BLOCKS), WINDOWS_PER_BLOCK);
    List<double[]> blocks =
        context
            .workers()
            .map(
                firsts.length,
                i -> {
                  progress.accept(i / (double) firsts.length);
                  return beams.velocities(
                      windows.sum(firsts[i], WINDOWS_PER_BLOCK, true), frequencies, velocities);
                });
    Image image = Image.blank(frequencies, velocities, wavelengths);
    return new Analysis(image, Beams.pick(blocks, image), List.of(), List.of());
  }

  private static Range resolved(List<Sensor> sensors, Method method) {
    var response =
        new ArrayResponse(
            sensors.stream().mapToDouble(Sensor::x).toArray(),
            sensors.stream().mapToDouble(Sensor::y).toArray());
    double least =
        response.resolution() * (method == Method.CAPON ? CAPON_GAIN : CONVENTIONAL_MARGIN);
    double greatest = SHARE_OF_ALIASING * response.aliasing();
    if (greatest < 1.2 * least) {
      throw new InputException(
          "These stations resolve no wavelength without aliasing, as on a line. Use spac or remi, or set --wavelengths.");
    }
    return new Range(2 * Math.PI / greatest, 2 * Math.PI / least);
  }
}
