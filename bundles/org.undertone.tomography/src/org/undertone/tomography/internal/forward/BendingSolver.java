package org.undertone.tomography.internal.forward;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.undertone.core.rays.Medium;
import org.undertone.core.rays.Place;
import org.undertone.core.rays.Ray;
import org.undertone.core.rays.TraveltimeSolver;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;
import org.undertone.core.setting.Settings;

/**
 * Bending after Prothero, Taylor and Eickemeyer (1988): a few sine waves are added to the chord,
 * with the amplitudes that a simplex search finds fastest.
 */
public final class BendingSolver implements TraveltimeSolver {
  private static final Setting<Integer> TERMS =
      new Setting<>(
              "bending-terms",
              "Bending terms",
              SettingTypes.integer(1, 12),
              "2",
              "The number of sine waves that bend a ray.")
          .advanced();

  private static final int SEGMENTS = 48;

  @Override
  public List<Setting<?>> settings() {
    return List.of(TERMS);
  }

  @Override
  public boolean interpolates() {
    return true;
  }

  @Override
  public boolean allowsAnisotropy() {
    return true;
  }

  @Override
  public Tracer tracer(Medium medium, Settings settings) {
    var field = new SmoothField(medium);
    double[][] waves = new double[settings.get(TERMS)][SEGMENTS + 1];
    for (int term = 0; term < waves.length; term++) {
      double wavenumber = (term + 1) * Math.PI / SEGMENTS;
      Arrays.setAll(waves[term], k -> Math.sin(wavenumber * k));
    }
    return (source, receivers) -> {
      var integral = new RayIntegral(field, true);
      return receivers.stream()
          .map(
              receiver -> Optional.of(fastest(new Pair(source, receiver), medium, waves, integral)))
          .toList();
    };
  }

  private static Ray fastest(Pair pair, Medium medium, double[][] waves, RayIntegral integral) {
    var optimiser = new SimplexOptimizer(new SimpleValueChecker(1e-7, 0, 100 * waves.length));
    double[] best =
        optimiser
            .optimize(
                MaxEval.unlimited(),
                new ObjectiveFunction(trial -> integral.time(bent(pair, medium, waves, trial))),
                GoalType.MINIMIZE,
                new InitialGuess(new double[waves.length]),
                // Downwards first, since a chord along the surface can bend no other way.
                new NelderMeadSimplex(
                    waves.length, pair.receiver().x() > pair.source().x() ? -0.05 : 0.05))
            .getPoint();
    return bent(pair, medium, waves, best);
  }

  /** The amplitudes are fractions of the chord, to its left. */
  private static Ray bent(Pair pair, Medium medium, double[][] waves, double[] amplitudes) {
    Place from = pair.source();
    double dx = pair.receiver().x() - from.x();
    double dy = pair.receiver().y() - from.y();
    var corners = new Corners(from);
    for (int k = 1; k < SEGMENTS; k++) {
      double aside = 0;
      for (int term = 0; term < waves.length; term++) {
        aside += amplitudes[term] * waves[term][k];
      }
      double x = from.x() + dx * k / SEGMENTS - dy * aside;
      corners.add(x, Math.min(medium.ceiling(x), from.y() + dy * k / SEGMENTS + dx * aside));
    }
    corners.add(pair.receiver().x(), pair.receiver().y());
    return corners.toRay();
  }
}
