package org.undertone.layered.internal.wave;

import java.util.Arrays;
import org.undertone.core.earth.LayerStack;
import org.undertone.layered.internal.wave.LayerFormulas.Motion;
import org.undertone.model.survey.VelocityKind;
import org.undertone.model.survey.Wave;
import org.undertone.numerics.Workers;

/**
 * The Rayleigh or Love modes of a stack at some frequencies. Mode n is the (n + 1)-th slowest wave
 * below the half-space's Vs. Velocities are in m/s, and NaN where the mode does not exist.
 */
public final class Dispersion {
  /** How much to compute; each level includes those before it. */
  public enum Detail {
    PHASE,
    GROUP,
    PHASE_DERIVATIVES,
    GROUP_DERIVATIVES
  }

  private final Medium medium;
  private final Motion motion;
  private final Detail detail;

  /** By frequency, then by mode. */
  private final Root[][] roots;

  private Dispersion(
      LayerStack stack,
      Motion motion,
      int modes,
      double[] frequenciesHz,
      Detail detail,
      Workers workers) {
    medium = new Medium(stack);
    this.motion = motion;
    this.detail = detail;
    roots = new Root[frequenciesHz.length][];
    Batches.forEach(frequenciesHz, workers, (first, omegas) -> solve(first, omegas, modes));
  }

  /** Finds modes 0 to {@code modes - 1}. */
  public static Dispersion of(
      Wave wave,
      LayerStack stack,
      int modes,
      double[] frequenciesHz,
      Detail detail,
      Workers workers) {
    return new Dispersion(
        stack, wave == Wave.LOVE ? Motion.SH : Motion.P_SV, modes, frequenciesHz, detail, workers);
  }

  /** How many of the wanted modes exist at the frequency with this index. */
  public int modeCount(int frequency) {
    return roots[frequency].length;
  }

  public double phase(int mode, int frequency) {
    return mode < modeCount(frequency) ? 1 / roots[frequency][mode].slowness : Double.NaN;
  }

  /** Negative for a backward mode. */
  public double group(int mode, int frequency) {
    return mode < modeCount(frequency) ? roots[frequency][mode].group : Double.NaN;
  }

  /** One mode's velocity at every frequency. */
  public double[] velocities(VelocityKind kind, int mode) {
    double[] values = new double[roots.length];
    Arrays.setAll(values, i -> kind == VelocityKind.PHASE ? phase(mode, i) : group(mode, i));
    return values;
  }

  /** In the order of {@link LayerStack#parameterIndex}; zero for a mode that does not exist. */
  public double[] derivatives(VelocityKind kind, int mode, int frequency) {
    if (mode >= modeCount(frequency)) {
      return new double[medium.stack.parameterCount()];
    }
    Root root = roots[frequency][mode];
    return kind == VelocityKind.PHASE ? root.phaseDerivatives : root.groupDerivatives;
  }

  private void solve(int first, double[] omegas, int modes) {
    double[][] slownesses = new ModeSearch(medium, motion, omegas, modes).slownesses();
    int mostModes = 0;
    for (int i = 0; i < omegas.length; i++) {
      roots[first + i] = new Root[slownesses[i].length];
      for (int mode = 0; mode < slownesses[i].length; mode++) {
        roots[first + i][mode] = new Root(omegas[i], slownesses[i][mode]);
      }
      mostModes = Math.max(mostModes, slownesses[i].length);
    }
    for (int mode = 0; detail != Detail.PHASE && mode < mostModes; mode++) {
      int wanted = mode;
      differentiate(
          Arrays.stream(roots, first, first + omegas.length)
              .filter(found -> found.length > wanted)
              .map(found -> found[wanted])
              .toArray(Root[]::new));
    }
  }

  /** With slowness p, the phase velocity is 1 / p and the group velocity 1 / (p + w dp/dw). */
  private void differentiate(Root[] batch) {
    double[] omegas = Arrays.stream(batch).mapToDouble(root -> root.omega).toArray();
    double[] slownesses = Arrays.stream(batch).mapToDouble(root -> root.slowness).toArray();
    RootDerivatives derivatives = RootDerivatives.own(motion);
    double[][] first = derivatives.first(medium, omegas, slownesses);
    double[] slopes =
        Arrays.stream(first).mapToDouble(row -> RootDerivatives.slope(medium, row)).toArray();
    double[][] mixed =
        detail == Detail.GROUP_DERIVATIVES
            ? derivatives.mixed(medium, omegas, slownesses, slopes)
            : null;
    for (int i = 0; i < batch.length; i++) {
      Root root = batch[i];
      root.group = 1 / (root.slowness + slopes[i]);
      double[] row = first[i];
      if (mixed != null) {
        double[] second = mixed[i];
        Arrays.setAll(second, q -> -root.group * root.group * (row[q] + second[q]));
        root.groupDerivatives = second;
      }
      if (detail != Detail.GROUP) {
        Arrays.setAll(row, q -> -row[q] / (root.slowness * root.slowness));
        root.phaseDerivatives = row;
      }
    }
  }

  /** One mode at one frequency. */
  private static final class Root {
    final double omega;
    final double slowness;
    double group = Double.NaN;
    double[] phaseDerivatives;
    double[] groupDerivatives;

    Root(double omega, double slowness) {
      this.omega = omega;
      this.slowness = slowness;
    }
  }
}
