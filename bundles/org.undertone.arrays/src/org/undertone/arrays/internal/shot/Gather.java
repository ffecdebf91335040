package org.undertone.arrays.internal.shot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.undertone.core.InputException;
import org.undertone.core.signal.Point;
import org.undertone.core.signal.Sensor;
import org.undertone.core.signal.Trace;
import org.undertone.numerics.Windows;

/** The live traces of one shot from its trigger on, nearest first. */
public final class Gather {
  private static final int MOST_SAMPLES = 1 << 17;

  /** A trace at a distance from the source, in m. */
  private record Arrival(double offset, double[] samples) {}

  private final List<Arrival> arrivals = new ArrayList<>();
  private final double rateHz;

  /** A dead trace is named and left out. */
  public Gather(String name, List<Sensor> receivers, Point source, Consumer<String> warnings) {
    rateHz = receivers.get(0).channel().header().rateHz();
    for (Sensor receiver : receivers) {
      Trace trace = receiver.channel().stretches().get(0);
      long first = Math.max(0, Math.round(-trace.header().delayS() * rateHz));
      double[] samples =
          new double[(int) Math.max(0, Math.min(MOST_SAMPLES, trace.header().count() - first))];
      trace.read(first, samples, 0, samples.length);
      if (Arrays.stream(samples).distinct().limit(3).count() < 3) {
        warnings.accept(name + ": " + receiver.name() + " is dead, and was left out.");
        continue;
      }
      if (!Arrays.stream(samples).allMatch(Double::isFinite)) {
        warnings.accept(
            name + ": " + receiver.name() + " has samples that are not finite, and was left out.");
        continue;
      }
      Windows.detrend(samples, samples.length);
      double[] taper = Windows.tukey(samples.length, 0.2);
      for (int i = samples.length / 2; i < samples.length; i++) {
        samples[i] *= taper[i];
      }
      arrivals.add(
          new Arrival(Math.hypot(receiver.x() - source.x(), receiver.y() - source.y()), samples));
    }
    arrivals.sort(Comparator.comparingDouble(Arrival::offset));
    if (arrivals.size() < 2 || length() <= 0) {
      throw new InputException(
          name
              + ": it has no two live traces at different distances from the source. Check its geometry.");
    }
  }

  public int size() {
    return arrivals.size();
  }

  public double rateHz() {
    return rateHz;
  }

  public double offset(int trace) {
    return arrivals.get(trace).offset;
  }

  /** From the nearest receiver to the farthest, in m. */
  public double length() {
    return offset(size() - 1) - offset(0);
  }

  /** The mean distance between different offsets, in m. */
  public double spacing() {
    return length()
        / Math.max(
            1,
            arrivals.stream()
                    .mapToLong(arrival -> Math.round(20 * arrival.offset))
                    .distinct()
                    .count()
                - 1);
  }

  /**
   * The phase of each trace's spectrum at exactly this frequency; a later arrival has a lower one.
   */
  public double[] phases(double frequencyHz) {
    double cos = Math.cos(2 * Math.PI * frequencyHz / rateHz);
    double sin = -Math.sin(2 * Math.PI * frequencyHz / rateHz);
    return arrivals.stream()
        .mapToDouble(
            arrival -> {
              double real = 0;
              double imaginary = 0;
              for (int i = arrival.samples.length - 1; i >= 0; i--) {
                double turned = real * cos - imaginary * sin + arrival.samples[i];
                imaginary = real * sin + imaginary * cos;
                real = turned;
              }
              return Math.atan2(imaginary, real);
            })
        .toArray();
  }
}
