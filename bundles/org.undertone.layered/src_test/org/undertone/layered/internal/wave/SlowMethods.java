package org.undertone.layered.internal.wave;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialsUtils;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.undertone.core.earth.LayerProperty;
import org.undertone.core.earth.LayerStack;
import org.undertone.layered.internal.wave.MotionStress.Z;
import org.undertone.numerics.Spacing;

/** Brute force on the real axis, with no contour and no mode count. */
final class SlowMethods {
  private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(8);
  private static final PolynomialFunction[] HIGHEST = {
    PolynomialsUtils.createLegendrePolynomial(6), PolynomialsUtils.createLegendrePolynomial(7)
  };
  private static final double DAMPING = 1e-8;
  private static final double TOLERANCE = 2e-4;

  private SlowMethods() {}

  /**
   * The Gauss sums of both integrands over a stretch of wavenumber. Their error is judged by the
   * two highest Legendre coefficients, since one alone can vanish by chance beside a pole.
   */
  private record Panel(double from, double to, double[] sum, double[] error) {
    static Panel of(MotionStress waves, double from, double to) {
      int nodes = GAUSS.getNumberOfPoints();
      double half = 0.5 * (to - from);
      Z zero = new Z(0, 0);
      Z[][] moments = {{zero, zero, zero}, {zero, zero, zero}};
      for (int node = 0; node < nodes; node++) {
        double x = GAUSS.getPoint(node);
        double[] legendre = {1, HIGHEST[0].value(x), HIGHEST[1].value(x)};
        Z[] values = waves.integrands(from + half * (1 + x));
        for (int i = 0; i < 2; i++) {
          for (int m = 0; m < 3; m++) {
            double weight = half * GAUSS.getWeight(node) * legendre[m];
            moments[i][m] = moments[i][m].plus(values[i].times(weight));
          }
        }
      }
      return new Panel(
          from,
          to,
          Arrays.stream(moments).mapToDouble(m -> m[0].im()).toArray(),
          Arrays.stream(moments).mapToDouble(m -> m[1].abs() + m[2].abs()).toArray());
    }

    void addTo(double[] sums, double[] errors, int sign) {
      for (int i = 0; i < 2; i++) {
        sums[i] += sign * sum[i];
        errors[i] += sign * error[i];
      }
    }
  }

  /** H/V by adaptive quadrature across every pole, which a trace of damping makes finite. */
  static double hv(LayerStack stack, double frequencyHz) {
    var waves = new MotionStress(stack, frequencyHz, DAMPING);
    double last = slowestWavenumber(stack, frequencyHz);
    double[] edges = Spacing.logarithmic(last / 500, last, 25);
    edges[0] = 0;
    var panels =
        new PriorityQueue<Panel>(Comparator.comparingDouble(p -> -p.error[0] - p.error[1]));
    double[] sums = new double[2];
    double[] errors = new double[2];
    List<Panel> fresh = new ArrayList<>();
    for (int i = 1; i < edges.length; i++) {
      fresh.add(Panel.of(waves, edges[i - 1], edges[i]));
    }
    while (panels.size() < 200_000) {
      fresh.forEach(panel -> panel.addTo(sums, errors, 1));
      panels.addAll(fresh);
      if (errors[0] < TOLERANCE * sums[0] && errors[1] < TOLERANCE * sums[1]) {
        return Math.sqrt(sums[0] / sums[1]);
      }
      Panel worst = panels.remove();
      worst.addTo(sums, errors, -1);
      double middle = 0.5 * (worst.from + worst.to);
      fresh = List.of(Panel.of(waves, worst.from, middle), Panel.of(waves, middle, worst.to));
    }
    throw new AssertionError("The slow method did not converge at " + frequencyHz + " Hz");
  }

  /** Phase velocities, slowest first, from the sign changes among many samples. */
  static double[] scan(LayerStack stack, boolean love, double frequencyHz, int samples) {
    var waves = new MotionStress(stack, frequencyHz, 0);
    double omega = 2 * Math.PI * frequencyHz;
    double cutOff = omega / stack.vs(stack.size() - 1) * (1 + 1e-12);
    double[] k = Spacing.logarithmic(slowestWavenumber(stack, frequencyHz), cutOff, samples);
    double[] values = Arrays.stream(k).map(x -> waves.secular(love, x)).toArray();
    List<Double> roots = new ArrayList<>();
    for (int i = 1; i < samples; i++) {
      if (values[i - 1] * values[i] < 0) {
        var solver = new BrentSolver(1e-12, 0, 0);
        roots.add(omega / solver.solve(500, x -> waves.secular(love, x), k[i], k[i - 1]));
      }
    }
    return roots.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private static double slowestWavenumber(LayerStack stack, double frequencyHz) {
    double leastVs = Arrays.stream(stack.values(LayerProperty.VS)).min().orElseThrow();
    return 2 * Math.PI * frequencyHz / (0.5123 * leastVs);
  }
}
