package org.undertone.arrays.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.undertone.arrays.internal.noise.ArrayWindows;
import org.undertone.arrays.internal.noise.CrossSpectra;
import org.undertone.arrays.internal.picking.Image;
import org.undertone.arrays.internal.picking.Pick;
import org.undertone.arrays.internal.picking.Ridge;
import org.undertone.core.InputException;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Range;
import org.undertone.core.setting.Setting;
import org.undertone.core.signal.Sensor;
import org.undertone.core.signal.Sensors;
import org.undertone.model.survey.Recording;
import org.undertone.numerics.Vectors;

/**
 * {@code undertone remi} (Louie 2001): power against slowness along a line, summed over both
 * directions. Waves that cross the line at an angle seem faster, so the true velocity is on the
 * ridge's slow edge.
 */
public final class RemiOperation implements Operation {
  private static final Setting<double[]> FREQUENCIES = Picking.frequencies("2:60:76");
  private static final int FEWEST_RECEIVERS = 6;

  /**
   * For noise from all directions, the true slowness lies where the power has fallen to about this.
   */
  private static final double EDGE = 0.8;

  /** Nothing on a line can show whether the noise comes from all directions. */
  private static final double LEAST_ERROR = 0.05;

  /**
   * A ridge must stand this many times above the power of noise that the receivers do not share.
   */
  private static final double LEAST_GAIN = 1.3;

  @Override
  public List<Input<?>> inputs() {
    return List.of(Sensors.RECORDS, Spread.STATIONS);
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        FREQUENCIES, Picking.VELOCITIES, Picking.WAVELENGTHS, Spread.SPACING, Picking.CYCLES);
  }

  @Override
  public Result run(RunContext context) {
    List<Recording> recordings = context.all(Sensors.RECORDS);
    boolean multichannel = recordings.get(0).getChannels().size() >= FEWEST_RECEIVERS;
    if (!multichannel && context.all(Spread.STATIONS).isEmpty()) {
      throw new InputException("Records of single stations need their places. Give --stations.");
    }
    List<List<Sensor>> lines =
        multichannel
            ? recordings.stream().map(recording -> Spread.receivers(recording, context)).toList()
            : List.of(Sensors.of(context, FEWEST_RECEIVERS));
    Image image = null;
    for (List<Sensor> line : lines) {
      ArrayWindows windows =
          Deployment.windows(
              line,
              image == null ? context.get(FREQUENCIES) : image.frequencies(),
              FEWEST_RECEIVERS,
              context);
      double[] places = along(windows.sensors());
      double length = Arrays.stream(places).max().orElseThrow();
      if (image == null) {
        image =
            Image.blank(
                windows.frequencies(),
                Picking.velocities(context),
                context
                    .get(Picking.WAVELENGTHS)
                    .orElse(new Range(2.2 * length / (places.length - 1), length / 2)));
      }
      CrossSpectra sum =
          windows.sumAll(
              context.workers(),
              share -> context.progress((lines.indexOf(line) + share) / lines.size(), "ReMi"));
      Image stacked = image;
      context
          .workers()
          .forEach(windows.frequencies().length, f -> stack(sum, places, stacked, f, lines.size()));
      windows.report(context::warn);
    }
    return result(image, lines.get(0));
  }

  private static Result result(Image image, List<Sensor> line) {
    List<Pick> picks = new ArrayList<>();
    for (Ridge.Crest crest : Ridge.find(slowestRidge(image), LEAST_GAIN / line.size())) {
      double velocity = image.velocityAtShare(crest.frequency(), crest.velocity(), -1, EDGE);
      double spread = image.velocities()[crest.velocity()] / velocity - 1;
      picks.add(
          new Pick(
              image.frequencies()[crest.frequency()],
              velocity,
              velocity * Math.hypot(LEAST_ERROR, spread)));
    }
    Result result =
        Picking.result(Pick.toCurve("ReMi curve", picks), image.frequencies().length)
            .addItems(List.of(image.toItem("Image"), Sensors.layout("Layout", line)));
    result.summary().put("stations", line.size());
    return result;
  }

  /**
   * The image without what is faster than its slowest strong peak: waves from the side fill all of
   * that.
   */
  private static Image slowestRidge(Image image) {
    double[][] values = Arrays.stream(image.values()).map(double[]::clone).toArray(double[][]::new);
    for (int f = 0; f < values.length; f++) {
      double strong = 0.5 * Arrays.stream(values[f]).max().orElseThrow();
      double slowest = image.wavelengths().min() * image.frequencies()[f];
      int v = 0;
      while (v < values[f].length - 2
          && !(image.isPeak(f, v) && values[f][v] > strong && image.velocities()[v] > slowest)) {
        v++;
      }
      Arrays.fill(values[f], v + 2, values[f].length, 0);
    }
    return new Image(image.frequencies(), image.velocities(), values, image.wavelengths());
  }

  /** Each receiver's distance from one end of the line. */
  private static double[] along(List<Sensor> line) {
    Sensor end =
        line.stream().max(Comparator.comparingDouble(line.get(0)::distanceTo)).orElseThrow();
    Sensor otherEnd = line.stream().max(Comparator.comparingDouble(end::distanceTo)).orElseThrow();
    for (Sensor sensor : line) {
      if (end.distanceTo(sensor) + sensor.distanceTo(otherEnd) > 1.02 * end.distanceTo(otherEnd)) {
        throw new InputException(
            sensor.name()
                + " is off the line of the others. ReMi needs a straight line; for an array, use spac or fk.");
      }
    }
    return line.stream().mapToDouble(end::distanceTo).toArray();
  }

  /** Adds the power at one frequency. Each pair's cosine comes from its receivers' own phases. */
  private static void stack(CrossSpectra sum, double[] places, Image image, int f, int records) {
    int count = places.length;
    double[][] coherencies = new double[count][];
    Arrays.setAll(
        coherencies, a -> Vectors.of(a, b -> sum.count(a, b) == 0 ? 0 : sum.real(f, a, b)));
    for (int v = 0; v < image.velocities().length; v++) {
      double wavenumber = 2 * Math.PI * image.frequencies()[f] / image.velocities()[v];
      double[] cosines = Vectors.map(places, place -> Math.cos(wavenumber * place));
      double[] sines = Vectors.map(places, place -> Math.sin(wavenumber * place));
      double power = count;
      for (int a = 0; a < count; a++) {
        power +=
            2
                * (cosines[a] * Vectors.dot(coherencies[a], cosines)
                    + sines[a] * Vectors.dot(coherencies[a], sines));
      }
      image.values()[f][v] += Math.max(0, power) / (count * count * records);
    }
  }
}
