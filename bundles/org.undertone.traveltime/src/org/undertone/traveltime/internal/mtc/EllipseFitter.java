package org.undertone.traveltime.internal.mtc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.undertone.core.Extension;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.inverse.Candidate;
import org.undertone.core.inverse.InversionAlgorithm;
import org.undertone.core.inverse.Problem;
import org.undertone.core.inverse.Search;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Range;
import org.undertone.model.Doubles;
import org.undertone.model.traveltime.EllipseSearch;
import org.undertone.model.traveltime.TraveltimeFactory;
import org.undertone.numerics.Vectors;
import org.undertone.numerics.Workers;
import org.undertone.traveltime.internal.curves.Curve;
import org.undertone.traveltime.internal.curves.Ellipse;
import org.undertone.traveltime.internal.curves.Regression;
import org.undertone.traveltime.internal.picks.Arrival;
import org.undertone.traveltime.internal.picks.Samples;

/** Fits ellipses to curves with any registered algorithm, within the limits that the user set. */
final class EllipseFitter {
  private static final int MAP_SIZE = 36;

  /** The relative misfit below which the 1-norm is rounded off, so that it has a derivative. */
  private static final double ROUNDING = 1e-5;

  private final RunContext context;
  private final Ellipse estimate;
  private final Ellipse isotropic;
  private final Range velocities;
  private final Range ratios;
  private final Range directions;
  private final int norm;

  /** Limits that are not set lie around a direct estimate from some picks. */
  EllipseFitter(List<Arrival> picks, RunContext context) {
    this.context = context;
    estimate = Ellipse.estimate(picks);
    isotropic = Ellipse.isotropicFit(picks);
    velocities =
        context
            .get(MtcSettings.VELOCITY)
            .map(given -> new Range(given.min() / 1e3, given.max() / 1e3))
            .orElse(
                new Range(
                    0.75 * isotropic.velocity(),
                    1.3 * Math.max(isotropic.velocity(), estimate.velocity())));
    ratios =
        context.get(MtcSettings.RATIO).orElse(new Range(Math.min(0.8, 0.85 * estimate.ratio()), 1));
    // Directions wrap round, so the seam is put as far as can be from the estimate.
    directions =
        context
            .get(MtcSettings.DIRECTION)
            .orElse(new Range(estimate.direction() - 90, estimate.direction() + 90));
    norm = context.get(MtcSettings.NORM);
  }

  private Ellipse medium(double[] point) {
    return new Ellipse(at(velocities, point[0]), at(ratios, point[1]), at(directions, point[2]));
  }

  private static double at(Range range, double share) {
    return range.min() + share * (range.max() - range.min());
  }

  private static double share(Range range, double value) {
    return range.max() > range.min()
        ? (range.clamp(value) - range.min()) / (range.max() - range.min())
        : 0.5;
  }

  private double[] point(Ellipse medium) {
    double middle = at(directions, 0.5);
    return new double[] {
      share(velocities, medium.velocity()),
      share(ratios, medium.ratio()),
      share(directions, middle + Math.IEEEremainder(medium.direction() - middle, 180))
    };
  }

  /** Whether a limit on the velocity, or the lower one on the ratio, holds a medium back. */
  boolean isAtLimit(Ellipse medium) {
    double[] point = point(medium);
    return point[0] < 1e-4 || point[0] > 1 - 1e-4 || point[1] < 1e-4;
  }

  Ellipse fit(Curve curve) {
    Extension<InversionAlgorithm> algorithm = context.get(MtcSettings.ALGORITHM);
    return search(new Misfit(curve), algorithm.get(), List.of(estimate, isotropic), best -> {});
  }

  /**
   * On one thread, so that media are visited in one order; the curves are what runs in parallel.
   */
  private Ellipse search(
      Misfit problem,
      InversionAlgorithm algorithm,
      List<Ellipse> starts,
      Consumer<Candidate> progress) {
    try (Workers serial = Workers.serial()) {
      var search =
          new Search(
              starts.stream().map(start -> problem.evaluate(point(start))).toList(),
              context.seed(),
              1,
              context.settings(),
              serial,
              (fraction, best) -> progress.accept(best));
      return medium(algorithm.search(problem, search).get(0).point());
    }
  }

  /** The standard errors of velocity, ratio and direction, if the misfits are independent. */
  double[] standardErrors(Curve curve, Ellipse best) {
    double[] base = curve.predicted(best);
    double step = 1e-6;
    double[][] terms =
        Stream.of(
                new Ellipse(best.velocity() * (1 + step), best.ratio(), best.direction()),
                new Ellipse(best.velocity(), best.ratio() - step, best.direction()),
                new Ellipse(best.velocity(), best.ratio(), best.direction() + step))
            .map(curve::predicted)
            .map(moved -> Vectors.of(base.length, i -> (moved[i] - base[i]) / step))
            .toArray(double[][]::new);
    Regression fit = Regression.of(Vectors.plus(curve.observed(), -1, base), terms);
    double sigma = Math.sqrt(fit.sumOfSquares() / (base.length - 3));
    double[] errors = fit.unitErrors();
    return new double[] {
      sigma * errors[0] * best.velocity(), sigma * errors[1], Math.min(90, sigma * errors[2])
    };
  }

  /** Lets a swarm explore a curve from the isotropic medium, and keeps all that it visits. */
  EllipseSearch explore(Curve curve) {
    List<Ellipse> visited = new ArrayList<>();
    List<Double> errors = new ArrayList<>();
    List<Double> progress = new ArrayList<>();
    var problem =
        new Misfit(curve) {
          @Override
          void visit(Ellipse medium, double[] observed, double[] predicted) {
            visited.add(medium);
            errors.add(Curve.error(observed, predicted, norm));
          }
        };
    InversionAlgorithm swarm =
        ExtensionPoint.INVERSION_ALGORITHMS
            .find("pso")
            .orElse(context.get(MtcSettings.ALGORITHM))
            .get();
    Ellipse best =
        search(problem, swarm, List.of(isotropic), found -> progress.add(Collections.min(errors)));
    double[] sorted = errors.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    EllipseSearch search = TraveltimeFactory.eINSTANCE.createEllipseSearch();
    search.setVelocitiesMS(Doubles.of(visited.size(), i -> 1e3 * visited.get(i).velocity()));
    search.setRatios(Doubles.of(visited.size(), i -> visited.get(i).ratio()));
    search.setDirectionsDeg(Doubles.of(visited.size(), i -> visited.get(i).direction()));
    search.setErrors(Doubles.of(errors.size(), errors::get));
    search.setProgress(Doubles.of(progress.size(), progress::get));
    search.setTolerance(
        context
            .get(MtcSettings.TOLERANCE)
            .orElse(Math.max(2 * sorted[0], Samples.percentile(sorted, 0.1))));
    Range mapped = new Range(Math.min(ratios.min(), 0.99), 1);
    search.setMapRatios(Doubles.of(MAP_SIZE, i -> at(mapped, (i + 0.5) / MAP_SIZE)));
    search.setMapDirectionsDeg(Doubles.of(MAP_SIZE, i -> 180 * (i + 0.5) / MAP_SIZE));
    double[] observed = curve.observed();
    List<Double> map =
        context
            .workers()
            .map(
                MAP_SIZE * MAP_SIZE,
                i ->
                    Curve.error(
                        observed,
                        curve.predicted(
                            new Ellipse(
                                best.velocity(),
                                search.getMapRatios().get(i % MAP_SIZE),
                                search.getMapDirectionsDeg().get(i / MAP_SIZE))),
                        norm));
    search.setMapErrors(Doubles.of(map.size(), map::get));
    return search;
  }

  /** The misfits of a curve, in thousandths of its size. */
  private class Misfit implements Problem {
    private final Curve curve;
    private final double[] observed;
    private final double size;

    Misfit(Curve curve) {
      this.curve = curve;
      observed = curve.observed();
      size = Vectors.rms(observed);
    }

    void visit(Ellipse medium, double[] values, double[] predicted) {}

    @Override
    public int dimension() {
      return 3;
    }

    @Override
    public double[] residuals(double[] point) {
      context.workers().checkCancelled();
      Ellipse medium = medium(point);
      double[] values = curve.predicted(medium);
      visit(medium, observed, values);
      for (int i = 0; i < values.length; i++) {
        double misfit = (values[i] - observed[i]) / size;
        values[i] = 1e3 * (norm == 2 ? misfit : misfit / Math.sqrt(Math.abs(misfit) + ROUNDING));
      }
      return values;
    }
  }
}
