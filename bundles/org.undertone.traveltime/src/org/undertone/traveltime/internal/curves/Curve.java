package org.undertone.traveltime.internal.curves;

import java.util.List;
import org.undertone.numerics.Vectors;
import org.undertone.traveltime.internal.picks.Arrival;

/**
 * One statistic of each of some gathers. Its theory is the same statistic of a medium's times over
 * the same pairs, so it shares the saw-teeth that gaps cause. Immutable.
 */
public final class Curve {
  /** The picks of one station as arrays; {@code used} says whether fits heed it. */
  public record Gather(int number, boolean used, double[] dx, double[] dy, double[] times) {
    public static Gather of(int number, boolean used, List<Arrival> picks) {
      return new Gather(
          number,
          used,
          picks.stream().mapToDouble(Arrival::dx).toArray(),
          picks.stream().mapToDouble(Arrival::dy).toArray(),
          picks.stream().mapToDouble(Arrival::time).toArray());
    }

    double[] timesIn(Ellipse.Metric medium) {
      double[] predicted = new double[dx.length];
      for (int i = 0; i < predicted.length; i++) {
        predicted[i] = medium.time(dx[i], dy[i]);
      }
      return predicted;
    }
  }

  private final Statistic statistic;
  private final List<Gather> gathers;

  /** Gathers that are too small for the statistic are dropped. */
  public Curve(Statistic statistic, List<Gather> gathers) {
    this.statistic = statistic;
    this.gathers =
        gathers.stream().filter(g -> g.times.length > (statistic.isSpread() ? 1 : 0)).toList();
  }

  /** Each pick as a gather of its own, so that a fit to the curve is a fit to the times. */
  public static Curve ofPicks(List<Arrival> picks) {
    return new Curve(
        Statistic.MEAN, picks.stream().map(p -> Gather.of(0, true, List.of(p))).toList());
  }

  public Statistic statistic() {
    return statistic;
  }

  public List<Gather> gathers() {
    return gathers;
  }

  /** Without the gathers that fits do not heed. */
  public Curve used() {
    return new Curve(statistic, gathers.stream().filter(Gather::used).toList());
  }

  public double[] observed() {
    return gathers.stream().mapToDouble(gather -> statistic.of(gather.times.clone())).toArray();
  }

  public double[] predicted(Ellipse medium) {
    Ellipse.Metric metric = medium.metric();
    double[] values = new double[gathers.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = statistic.of(gathers.get(i).timesIn(metric));
    }
    return values;
  }

  /** The statistic of the distances. */
  public double[] geometric() {
    return predicted(Ellipse.isotropic(1));
  }

  /** The isotropic velocity that fits all its gathers best; not finite if they define none. */
  public double velocity() {
    double[] distances = geometric();
    return Vectors.dot(distances, distances) / Vectors.dot(distances, observed());
  }

  /** The p-norm of the misfit over that of the curve. */
  public static double error(double[] observed, double[] predicted, int norm) {
    double misfit = 0;
    double size = 0;
    for (int i = 0; i < observed.length; i++) {
      misfit += Math.pow(Math.abs(observed[i] - predicted[i]), norm);
      size += Math.pow(Math.abs(observed[i]), norm);
    }
    return Math.pow(misfit / size, 1.0 / norm);
  }
}
