package org.undertone.traveltime.internal.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undertone.core.setting.SettingType;
import org.undertone.traveltime.internal.Lists;
import org.undertone.traveltime.internal.curves.Ellipse;
import org.undertone.traveltime.internal.picks.Arrival;

/** An elliptical background with bodies and random cells, crossed by straight rays. */
final class Ground {
  /**
   * An isotropic rectangle: its centre and size in m, its velocity in m/ms, its tilt in radians.
   */
  record Body(double x, double y, double width, double height, double velocity, double tilt) {
    static final SettingType<List<Body>> LIST =
        Lists.of("rectangles X:Y:WIDTH:HEIGHT:VELOCITY[:TILT], in m, m/s and degrees", Body::parse);

    private static Optional<Body> parse(String text) {
      return Lists.numbers(text, 5, 6)
          .filter(n -> n[2] > 0 && n[3] > 0 && n[4] > 0)
          .map(
              n ->
                  new Body(
                      n[0], n[1], n[2], n[3], n[4] / 1e3, n.length > 5 ? Math.toRadians(n[5]) : 0));
    }

    /** The shares of a ray at which it enters and leaves; reversed if it misses. */
    double[] crossing(Arrival ray) {
      double[] span = {0, 1};
      for (int axis = 0; axis < 2; axis++) {
        double cos = axis == 0 ? Math.cos(tilt) : -Math.sin(tilt);
        double sin = axis == 0 ? Math.sin(tilt) : Math.cos(tilt);
        double start = (ray.sourceX() - x) * cos + (ray.sourceY() - y) * sin;
        double run = ray.dx() * cos + ray.dy() * sin;
        double half = (axis == 0 ? width : height) / 2;
        if (run != 0) {
          span[0] = Math.max(span[0], -start / run - half / Math.abs(run));
          span[1] = Math.min(span[1], -start / run + half / Math.abs(run));
        } else if (Math.abs(start) > half) {
          span[1] = -1;
        }
      }
      return span;
    }
  }

  /** Random cells: so many cover the longer side of the survey. */
  private static final int CELLS = 20;

  private final Ellipse.Metric background;
  private final List<Body> bodies;
  private final double cell;
  private final double scatter;
  private final long seed;

  /** Later bodies replace earlier ones. The scatter is that of the cells' log velocities. */
  Ground(Ellipse background, List<Body> bodies, double extent, double scatter, long seed) {
    this.background = background.metric();
    this.bodies = bodies;
    cell = extent / CELLS;
    this.scatter = scatter;
    this.seed = seed;
  }

  double time(Arrival ray) {
    List<double[]> spans = bodies.stream().map(body -> body.crossing(ray)).toList();
    double[] cuts =
        Stream.of(
                DoubleStream.of(0, 1),
                spans.stream().flatMapToDouble(Arrays::stream),
                cellEdges(ray.sourceX(), ray.dx()),
                cellEdges(ray.sourceY(), ray.dy()))
            .flatMapToDouble(shares -> shares)
            .filter(share -> share >= 0 && share <= 1)
            .sorted()
            .toArray();
    double time = 0;
    for (int i = 1; i < cuts.length; i++) {
      double middle = (cuts[i - 1] + cuts[i]) / 2;
      double whole =
          background.time(ray.dx(), ray.dy())
              * factor(ray.sourceX() + middle * ray.dx(), ray.sourceY() + middle * ray.dy());
      for (int k = 0; k < spans.size(); k++) {
        if (middle > spans.get(k)[0] && middle < spans.get(k)[1]) {
          whole = ray.distance() / bodies.get(k).velocity;
        }
      }
      time += (cuts[i] - cuts[i - 1]) * whole;
    }
    return time;
  }

  private DoubleStream cellEdges(double start, double run) {
    double low = Math.ceil(Math.min(start, start + run) / cell);
    return scatter == 0 || run == 0
        ? DoubleStream.empty()
        : IntStream.rangeClosed(0, (int) (Math.abs(run) / cell))
            .mapToDouble(i -> ((low + i) * cell - start) / run);
  }

  /** Each cell draws from a generator of its own, so no grid need be stored. */
  private double factor(double x, double y) {
    long place = (long) Math.floor(x / cell) * 1_000_003 + (long) Math.floor(y / cell);
    return scatter == 0
        ? 1
        : Math.exp(scatter * new SplittableRandom(seed * 7_000_000_001L + place).nextGaussian());
  }
}
