package org.undertone.arrays.internal.picking;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.undertone.core.earth.Curves;
import org.undertone.model.Doubles;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.VelocityKind;
import org.undertone.model.survey.Wave;

/** A phase velocity and its standard deviation, in m/s, at a frequency in Hz. */
public record Pick(double frequency, double velocity, double sigma) {
  public double wavelength() {
    return velocity / frequency;
  }

  /** The picks as a curve of the fundamental Rayleigh mode. */
  public static DispersionCurve toCurve(String name, List<Pick> picks) {
    DispersionCurve curve =
        Curves.dispersion(Wave.RAYLEIGH, 0, VelocityKind.PHASE, new double[0], new double[0]);
    curve.setName(name);
    fill(curve, picks);
    return curve;
  }

  public static void fill(DispersionCurve curve, List<Pick> picks) {
    List<Pick> sorted = picks.stream().sorted(Comparator.comparingDouble(Pick::frequency)).toList();
    curve.setFrequenciesHz(Doubles.of(sorted.size(), i -> sorted.get(i).frequency));
    curve.setValues(Doubles.of(sorted.size(), i -> sorted.get(i).velocity));
    curve.setSigmas(Doubles.of(sorted.size(), i -> sorted.get(i).sigma));
  }

  /** A curve's points, by rising frequency. One without errors is given this share of its value. */
  public static List<Pick> of(DispersionCurve curve, double usualError) {
    Doubles values = curve.getValues();
    return IntStream.range(0, values.size())
        .filter(i -> values.get(i) > 0)
        .mapToObj(
            i ->
                new Pick(
                    curve.getFrequenciesHz().get(i),
                    values.get(i),
                    curve.getSigmas() == null
                        ? usualError * values.get(i)
                        : curve.getSigmas().get(i)))
        .sorted(Comparator.comparingDouble(Pick::frequency))
        .toList();
  }
}
