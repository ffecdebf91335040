package org.undertone.core.earth;

import org.undertone.model.Doubles;
import org.undertone.model.survey.Curve;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.HvConvention;
import org.undertone.model.survey.HvCurve;
import org.undertone.model.survey.SurveyFactory;
import org.undertone.model.survey.VelocityKind;
import org.undertone.model.survey.Wave;

/** Makes and describes the survey's curves. */
public final class Curves {
  private Curves() {}

  /** A curve in m/s, named by its {@link #branch}. */
  public static DispersionCurve dispersion(
      Wave wave, int mode, VelocityKind velocity, double[] frequenciesHz, double[] values) {
    DispersionCurve curve = SurveyFactory.eINSTANCE.createDispersionCurve();
    curve.setWave(wave);
    curve.setMode(mode);
    curve.setVelocity(velocity);
    return fill(curve, branch(curve), frequenciesHz, values);
  }

  public static HvCurve hv(
      String name, HvConvention convention, double[] frequenciesHz, double[] values) {
    HvCurve curve = SurveyFactory.eINSTANCE.createHvCurve();
    curve.setConvention(convention);
    return fill(curve, name, frequenciesHz, values);
  }

  private static <C extends Curve> C fill(
      C curve, String name, double[] frequenciesHz, double[] values) {
    curve.setName(name);
    curve.setFrequenciesHz(Doubles.of(frequenciesHz));
    curve.setValues(Doubles.of(values));
    return curve;
  }

  /** Such as "Rayleigh 0 phase". */
  public static String branch(DispersionCurve curve) {
    return (curve.getWave() == Wave.LOVE ? "Love " : "Rayleigh ")
        + curve.getMode()
        + " "
        + curve.getVelocity();
  }

  /** H/V in a convention over H/V as a total, when the two horizontals carry equal power. */
  public static double shareOfTotal(HvConvention convention) {
    return convention == HvConvention.TOTAL ? 1 : Math.sqrt(0.5);
  }
}
