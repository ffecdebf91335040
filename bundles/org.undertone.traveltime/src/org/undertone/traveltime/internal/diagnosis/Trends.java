package org.undertone.traveltime.internal.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.undertone.numerics.Vectors;
import org.undertone.traveltime.internal.curves.Ellipse;
import org.undertone.traveltime.internal.curves.Regression;
import org.undertone.traveltime.internal.picks.Arrival;
import org.undertone.traveltime.internal.picks.Samples;

/** Names the one simple cause, if there is one, for which a panel departs from uniform isotropy. */
final class Trends {
  /** The share of the misfit beyond the noise that a cause must explain. */
  private static final double EXPLAINED = 0.6;

  /** In variances of the noise: what a cause must gain over none, and over a likelier one. */
  private static final double GAIN = 25;

  private static final double LOUD = 0.03;
  private static final int FEWEST_PICKS = 20;

  private record Explanation(Symptom symptom, double sumOfSquares) {}

  private Trends() {}

  static List<Symptom> find(List<Arrival> picks, double noise, double typicalTime) {
    List<Symptom> found = new ArrayList<>();
    if (picks.size() < FEWEST_PICKS || Double.isNaN(noise)) {
      return found;
    }
    Ellipse uniform = Ellipse.isotropicFit(picks);
    double[] residuals = uniform.residuals(picks);
    double misfit = Vectors.dot(residuals, residuals);
    Explanation hole = hole(picks, uniform);
    Explanation best = anisotropy(picks, hole);
    for (Explanation other : List.of(delay(picks), gradient(picks), hole)) {
      // Between parallel holes, a misplaced hole gives the very times of an ellipse.
      double margin = other == hole ? Math.max(GAIN * noise * noise, 0.01 * misfit) : 0;
      best = other.sumOfSquares < best.sumOfSquares - margin ? other : best;
    }
    double gain = misfit - best.sumOfSquares;
    double variance = Math.max(best.sumOfSquares / picks.size(), 1e-8 * typicalTime * typicalTime);
    if (gain > 2 * GAIN * variance
        && gain > EXPLAINED * (misfit - 1.3 * picks.size() * noise * noise)) {
      found.add(best.symptom);
    }
    if (noise > LOUD * typicalTime) {
      found.add(
          Symptom.ofPanel(
              Cause.NOISE,
              100 * noise / typicalTime,
              "%",
              "So much noise lowers the velocities from std, iqr and mad, and their elliptical fits mimic anisotropy."));
    }
    return found;
  }

  private static Explanation anisotropy(List<Arrival> picks, Explanation hole) {
    Ellipse ellipse = Ellipse.estimate(picks);
    double[] left = ellipse.residuals(picks);
    // The direct estimate is a little slow in noise, which must not count against it.
    double sum =
        Regression.of(left, picks.stream().mapToDouble(Arrival::distance).toArray()).sumOfSquares();
    return new Explanation(
        Symptom.ofPanel(
            Cause.ANISOTROPY,
            100 * (1 - ellipse.ratio()),
            "%",
            "The velocity is greatest at "
                + Math.round(ellipse.direction())
                + " degrees."
                + (hole.sumOfSquares
                        < 1.05 * sum
                            + 1e-9
                                * Samples.mean(
                                    picks.stream().mapToDouble(p -> p.time() * p.time()).toArray())
                    ? " A misplaced hole would give the same times: " + hole.symptom.evidence()
                    : "")),
        sum);
  }

  /** Gauss-Newton steps in the slowness and the receivers' shift. */
  private static Explanation hole(List<Arrival> picks, Ellipse uniform) {
    double slowness = 1 / uniform.velocity();
    double[] shift = new double[2];
    double sum = 0;
    for (int step = 0; step < 8; step++) {
      ToDoubleFunction<Arrival> length = p -> Math.hypot(p.dx() + shift[0], p.dy() + shift[1]);
      Regression fit =
          Regression.of(
              picks,
              Arrival::time,
              List.of(
                  length,
                  p -> (p.dx() + shift[0]) / length.applyAsDouble(p),
                  p -> (p.dy() + shift[1]) / length.applyAsDouble(p)));
      double used = slowness;
      sum =
          picks.stream()
              .mapToDouble(p -> Math.pow(p.time() - used * length.applyAsDouble(p), 2))
              .sum();
      slowness = fit.coefficients()[0];
      shift[0] += fit.coefficients()[1] / slowness;
      shift[1] += fit.coefficients()[2] / slowness;
    }
    double size = Math.hypot(shift[0], shift[1]);
    double typical = Vectors.median(picks.stream().mapToDouble(Arrival::distance));
    return new Explanation(
        Symptom.ofPanel(
            Cause.MISPLACED_HOLE,
            size,
            "m",
            "Moving the receivers by ("
                + Symptom.brief(Math.rint(shift[0] * 100) / 100)
                + ", "
                + Symptom.brief(Math.rint(shift[1] * 100) / 100)
                + ") m makes the ground isotropic."),
        size < typical / 4 ? sum : Double.POSITIVE_INFINITY);
  }

  private static Explanation delay(List<Arrival> picks) {
    Regression fit = Regression.of(picks, Arrival::time, List.of(p -> 1, Arrival::distance));
    return new Explanation(
        Symptom.ofPanel(
            Cause.CONSTANT_DELAY,
            fit.coefficients()[0],
            "ms",
            "Time against distance misses the origin: a wrong time zero, or slow ground at every station."),
        fit.sumOfSquares());
  }

  private static Explanation gradient(List<Arrival> picks) {
    double middle =
        Samples.mean(picks.stream().mapToDouble(p -> p.sourceY() + p.receiverY()).toArray());
    Regression fit =
        Regression.of(
            picks,
            Arrival::time,
            List.of(
                Arrival::distance, p -> p.distance() * (p.sourceY() + p.receiverY() - middle) / 2));
    double perMetre = 100 * fit.coefficients()[1] / fit.coefficients()[0];
    return new Explanation(
        Symptom.ofPanel(
            Cause.VELOCITY_GRADIENT,
            perMetre,
            "%/m",
            "The velocity "
                + (perMetre > 0 ? "rises" : "falls")
                + " with depth, steadily or in layers."),
        fit.sumOfSquares());
  }
}
