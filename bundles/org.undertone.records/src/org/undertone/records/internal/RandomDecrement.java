package org.undertone.records.internal;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.undertone.core.signal.Trace;
import org.undertone.numerics.Workers;

/**
 * Cole's (1973) random decrement. The mean of all the stretches that begin where a signal rises
 * through zero is the free decay of whatever rings in it, since the random forcing averages out.
 */
final class RandomDecrement {
  /** The band-pass filter's own ringing fills the first cycle, which is therefore not fitted. */
  private static final double SKIPPED_CYCLES = 1;

  private final double rateHz;
  private final double[] signature;
  private final int firstFitted;
  private final long segments;
  private final double frequencyHz;
  private final double damping;

  /** Takes the band-passed stretches of one channel, and the frequency that they are about. */
  RandomDecrement(List<Trace> stretches, double aboutHz, double cycles, Workers workers) {
    rateHz = stretches.get(0).header().rateHz();
    signature = new double[(int) Math.ceil(cycles * rateHz / aboutHz)];
    firstFitted = (int) (SKIPPED_CYCLES * rateHz / aboutHz);
    segments = stretches.stream().mapToLong(stretch -> stack(stretch, workers)).sum();
    double largest = Arrays.stream(signature).map(Math::abs).max().orElseThrow();
    Arrays.setAll(signature, i -> signature[i] / largest);
    double[] best = segments == 0 ? new double[] {Double.NaN, Double.NaN} : fit(aboutHz);
    frequencyHz = best[0];
    damping = Math.max(0, best[1]);
  }

  /** Returns how many segments it has added. */
  private long stack(Trace stretch, Workers workers) {
    long added = 0;
    double[] block = new double[Trace.BLOCK + signature.length];
    for (long first = 0;
        first + signature.length < stretch.header().count();
        first += Trace.BLOCK) {
      workers.checkCancelled();
      int count = (int) Math.min(block.length, stretch.header().count() - first);
      stretch.read(first, block, 0, count);
      for (int i = 1; i + signature.length <= count; i++) {
        if (block[i - 1] < 0 && block[i] >= 0) {
          added++;
          for (int lag = 0; lag < signature.length; lag++) {
            signature[lag] += block[i + lag];
          }
        }
      }
    }
    return added;
  }

  /** A scan finds the valley, and a simplex its floor. */
  private double[] fit(double aboutHz) {
    double[] start = {aboutHz, 0.03};
    for (double ratio = 0.7; ratio < 1.4; ratio += 0.01) {
      start =
          misfit(ratio * aboutHz, 0.03) < misfit(start[0], 0.03)
              ? new double[] {ratio * aboutHz, 0.03}
              : start;
    }
    return new SimplexOptimizer(new SimpleValueChecker(1e-10, 1e-14, 500))
        .optimize(
            MaxEval.unlimited(),
            new ObjectiveFunction(point -> misfit(point[0], point[1])),
            GoalType.MINIMIZE,
            new InitialGuess(start),
            new NelderMeadSimplex(new double[] {0.01 * aboutHz, 0.01}))
        .getPoint();
  }

  private double misfit(double frequency, double ratio) {
    double[] model = model(frequency, ratio);
    double sum = 0;
    for (int i = firstFitted; i < model.length; i++) {
      sum += (model[i] - signature[i]) * (model[i] - signature[i]);
    }
    return Double.isNaN(sum) ? Double.MAX_VALUE : sum;
  }

  /** The damped sine of this frequency and damping ratio whose size and phase fit best. */
  private double[] model(double frequency, double ratio) {
    double step = 2 * Math.PI * frequency / rateHz;
    double[] sine = new double[signature.length];
    double[] cosine = new double[signature.length];
    Arrays.setAll(sine, i -> Math.exp(-ratio * step * i) * Math.sin(step * i));
    Arrays.setAll(cosine, i -> Math.exp(-ratio * step * i) * Math.cos(step * i));
    double determinant = dot(sine, sine) * dot(cosine, cosine) - Math.pow(dot(sine, cosine), 2);
    double a =
        (dot(signature, sine) * dot(cosine, cosine) - dot(signature, cosine) * dot(sine, cosine))
            / determinant;
    double b =
        (dot(signature, cosine) * dot(sine, sine) - dot(signature, sine) * dot(sine, cosine))
            / determinant;
    Arrays.setAll(sine, i -> i < firstFitted ? Double.NaN : a * sine[i] + b * cosine[i]);
    return sine;
  }

  private double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = firstFitted; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  double rateHz() {
    return rateHz;
  }

  long segments() {
    return segments;
  }

  double frequencyHz() {
    return frequencyHz;
  }

  /** As a share of critical damping; NaN if the signal never rose through zero. */
  double damping() {
    return damping;
  }

  /** Scaled to a greatest size of 1. */
  double[] signature() {
    return signature.clone();
  }

  double[] fitted() {
    return model(frequencyHz, damping);
  }
}
