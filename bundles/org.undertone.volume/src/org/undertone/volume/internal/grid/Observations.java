package org.undertone.volume.internal.grid;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.undertone.core.InputException;
import org.undertone.core.Items;
import org.undertone.core.Numbers;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Range;
import org.undertone.core.setting.Settings;
import org.undertone.model.Doubles;
import org.undertone.model.survey.Curve;
import org.undertone.model.survey.DispersionCurve;

/** Makes measured curves ready for fitting. */
final class Observations {
  /** With fewer, a profile would be its prior and nothing else. */
  private static final int FEWEST_POINTS = 3;

  private Observations() {}

  /**
   * Copies of the dispersion curves, with errors and only their usable points, in rising order of
   * frequency.
   *
   * @throws InputException if too few points are left
   */
  static List<DispersionCurve> dispersion(List<? extends Curve> curves, Settings settings) {
    double percent = settings.get(SmoothSettings.ERROR);
    Range band =
        settings.get(SmoothSettings.BAND).orElse(new Range(Double.MIN_NORMAL, Double.MAX_VALUE));
    List<DispersionCurve> usable =
        Items.ofType(curves, DispersionCurve.class).stream()
            .map(curve -> usable(curve, band, percent))
            .filter(curve -> curve.getValues().size() > 0)
            .toList();
    long points =
        usable.stream()
            .mapToLong(curve -> curve.getFrequenciesHz().stream().distinct().count())
            .sum();
    if (points < FEWEST_POINTS) {
      throw new InputException(
          "A profile needs velocities at "
              + FEWEST_POINTS
              + " frequencies or more, and there are "
              + points
              + ".");
    }
    return usable;
  }

  private static DispersionCurve usable(DispersionCurve curve, Range band, double percent) {
    Doubles frequencies = curve.getFrequenciesHz();
    Doubles values = curve.getValues();
    Doubles sigmas = curve.getSigmas();
    List<Integer> kept =
        IntStream.range(0, values == null ? 0 : values.size())
            .filter(i -> isPositive(values.get(i)) && isPositive(frequencies.get(i)))
            .filter(i -> band.contains(frequencies.get(i)))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> frequencies.get(i)))
            .toList();
    DispersionCurve copy = EcoreUtil.copy(curve);
    copy.setObserved(null);
    copy.setFrequenciesHz(Doubles.of(kept.size(), i -> frequencies.get(kept.get(i))));
    copy.setValues(Doubles.of(kept.size(), i -> values.get(kept.get(i))));
    copy.setSigmas(
        Doubles.of(
            kept.size(),
            i ->
                sigmas != null && isPositive(sigmas.get(kept.get(i)))
                    ? sigmas.get(kept.get(i))
                    : values.get(kept.get(i)) * percent / 100));
    return copy;
  }

  private static boolean isPositive(double value) {
    return value > 0 && Double.isFinite(value);
  }

  static void warnOfAssumedErrors(Stream<? extends Curve> curves, RunContext context) {
    long count =
        curves
            .filter(curve -> curve instanceof DispersionCurve)
            .filter(
                curve ->
                    curve.getSigmas() == null
                        || !curve.getSigmas().stream().allMatch(Observations::isPositive))
            .count();
    if (count > 0) {
      context.warn(
          (count == 1 ? "A curve lacks" : count + " curves lack")
              + " errors, so "
              + Numbers.exact(context.get(SmoothSettings.ERROR))
              + " % was assumed; --dispersion-error sets it.");
    }
  }
}
