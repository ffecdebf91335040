package org.undertone.tomography.internal.linear;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undertone.numerics.Vectors;
import org.undertone.numerics.Workers;

/**
 * How the misfit and the size of a solution vary with the damping, and the rules that choose one.
 * The number of parameters that the data determine, the trace of the influence matrix H, is found
 * with random vectors e: e' (I - H) e is the least value of the objective for the data e.
 */
public final class Tradeoff {
  private static final int PER_DECADE = 16;
  private static final int DECADES_BELOW = 7;
  private static final int DECADES_ABOVE = 2;
  private static final int BATCH = 12;

  /** A run has converged when a batch of steps changes the objective by less than this fraction. */
  private static final double SETTLED = 2e-3;

  /** The state at one damping. The misfit and the size are sums of squares. */
  public record Point(double damping, double misfit, double size, double parameters) {}

  private final Krylov data;
  private final List<Krylov> probes = new ArrayList<>();
  private final int count;
  private final Workers workers;

  /** Only the rows of {@code b} that {@code counts} accepts are data; the others must be empty. */
  public Tradeoff(Kernel kernel, double[] b, IntPredicate counts, long seed, Workers workers) {
    this.workers = workers;
    data = new Krylov(kernel, b);
    count = (int) IntStream.range(0, b.length).filter(counts).count();
    var random = new SplittableRandom(seed);
    // The error of the trace matters in proportion to the number of data.
    for (int k = 0; k < Math.max(1, Math.min(16, 1200 / Math.max(1, count))); k++) {
      probes.add(
          new Krylov(
              kernel,
              Vectors.of(b.length, i -> !counts.test(i) ? 0 : random.nextBoolean() ? 1 : -1)));
    }
    extend(Stream.concat(Stream.of(data), probes.stream()).toList());
  }

  /** The solution for one damping. */
  public static double[] solve(Kernel kernel, double[] b, double damping, Workers workers) {
    var run = new Krylov(kernel, b);
    do {
      run.extend(BATCH, workers);
    } while (!run.isFinished() && gain(run, damping) >= SETTLED * run.fit(damping).objective());
    return run.solution(damping);
  }

  /** What the last batch took off the objective. */
  private static double gain(Krylov run, double damping) {
    return run.fit(damping, run.steps() - BATCH).objective() - run.fit(damping).objective();
  }

  private void extend(List<Krylov> runs) {
    workers.forEach(runs.size(), k -> runs.get(k).extend(BATCH, workers));
  }

  /** The number of data. */
  public int count() {
    return count;
  }

  /**
   * Takes steps until the solution is accurate at the damping that a rule returns, and returns
   * that. The rule is asked again after each batch.
   */
  public double settle(ToDoubleFunction<Tradeoff> rule) {
    while (true) {
      double damping = rule.applyAsDouble(this);
      List<Krylov> unsettled =
          Stream.concat(Stream.of(data), probes.stream())
              .filter(run -> !run.isFinished() && !isSettled(run, damping))
              .toList();
      if (unsettled.isEmpty()) {
        return damping;
      }
      extend(unsettled);
    }
  }

  private boolean isSettled(Krylov run, double damping) {
    double now = run.fit(damping).objective();
    return gain(run, damping) <= (run == data ? SETTLED * now : 0.03 * Math.min(now, count - now));
  }

  public double[] solution(double damping) {
    return data.solution(damping);
  }

  /**
   * The kernel's leading part, of at least so many steps, from a run that has already taken some.
   */
  public Spectrum spectrum(int steps) {
    Krylov probe = probes.get(0);
    probe.extend(steps - probe.steps(), workers);
    return probe.spectrum(workers);
  }

  public Point at(double damping) {
    Krylov.Fit fit = data.fit(damping);
    double free = probes.stream().mapToDouble(probe -> probe.fit(damping).objective()).sum();
    return new Point(damping, fit.misfit(), fit.size(), Math.max(0, count - free / probes.size()));
  }

  private double scale() {
    double scale = Math.max(data.scale(), probes.get(0).scale());
    return scale > 0 ? scale : 1;
  }

  /** From the strongest damping to the weakest. */
  public List<Point> curve() {
    double scale = scale();
    return IntStream.rangeClosed(-DECADES_ABOVE * PER_DECADE, DECADES_BELOW * PER_DECADE)
        .mapToObj(k -> at(scale * Math.pow(10, (double) -k / PER_DECADE)))
        .toList();
  }

  /** The strongest damping that reaches a misfit; the weakest of the curve if none does. */
  public double reaching(double misfit) {
    double weak = scale() * Math.pow(10, -DECADES_BELOW);
    double strong = scale() * Math.pow(10, DECADES_ABOVE);
    for (int k = 0; k < 30; k++) {
      double middle = Math.sqrt(weak * strong);
      if (data.fit(middle).misfit() > misfit) {
        strong = middle;
      } else {
        weak = middle;
      }
    }
    return weak;
  }

  /**
   * A damping with the logarithm of the probability of the data under it, for an unknown noise
   * level and but for a constant.
   */
  public record Evidence(Point point, double log) {}

  /**
   * Along the curve: minus half of N ln(objective) + ln det(I + A A' / damping²). The second term
   * is the integral of the number of parameters over ln damping².
   */
  private List<Evidence> evidence() {
    List<Evidence> all = new ArrayList<>();
    double logDeterminant = 0;
    double before = 0;
    for (Point point : curve()) {
      logDeterminant += (before + point.parameters) * Math.log(10) / PER_DECADE;
      before = point.parameters;
      double objective = point.misfit + point.damping * point.damping * point.size;
      if (all.isEmpty() || leavesFreedom(point)) {
        all.add(
            new Evidence(
                point, -(count * Math.log(objective + Double.MIN_NORMAL) + logDeterminant) / 2));
      }
    }
    return all;
  }

  /** Where the data are most probable. */
  public Evidence likeliest() {
    return Collections.max(evidence(), Comparator.comparingDouble(Evidence::log));
  }

  /** The weakest damping that the data do not speak against: the most structure that may hide. */
  public double weakestPlausible() {
    double least = likeliest().log - 2;
    return evidence().stream()
        .filter(one -> one.log >= least)
        .mapToDouble(one -> one.point.damping)
        .min()
        .orElseThrow();
  }

  /** Where nearly every datum has a parameter of its own, the misfit says nothing of the noise. */
  private boolean leavesFreedom(Point point) {
    return point.parameters < 0.75 * count;
  }

  /** The variance of the noise, as the residuals at some damping show it. */
  public double noiseVariance(Point point) {
    return point.misfit / Math.max(1, count - point.parameters);
  }

  /** The damping of the least generalised cross-validation. */
  public double crossValidated() {
    return curve().stream()
        .filter(this::leavesFreedom)
        .min(Comparator.comparingDouble(point -> noiseVariance(point) / (count - point.parameters)))
        .map(Point::damping)
        .orElse(scale());
  }

  /** The damping at which the curve of ln size against ln misfit bends most sharply upwards. */
  public double corner() {
    List<Point> free = curve().stream().filter(this::leavesFreedom).toList();
    double least = free.stream().mapToDouble(Point::misfit).min().orElse(0);
    // Further out, the curve has steps where single large modes come in.
    List<Point> curve = free.stream().filter(point -> point.misfit < 4 * least).toList();
    double corner = scale();
    double sharpest = 0;
    for (int k = 2; k < curve.size(); k++) {
      Point before = curve.get(k - 2);
      Point after = curve.get(k);
      double length =
          Math.hypot(Math.log(after.misfit / before.misfit), Math.log(after.size / before.size));
      // The floor keeps the curve's end, where the points crowd together, from being a corner.
      double curvature = (steepness(after) - steepness(before)) / (length + 0.1);
      if (curvature > sharpest) {
        sharpest = curvature;
        corner = curve.get(k - 1).damping;
      }
    }
    return corner;
  }

  /** In radians. The slope of that curve is minus the misfit over the penalty. */
  private static double steepness(Point point) {
    return Math.atan2(point.misfit, point.damping * point.damping * point.size);
  }
}
