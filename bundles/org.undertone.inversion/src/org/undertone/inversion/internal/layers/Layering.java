package org.undertone.inversion.internal.layers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.undertone.core.earth.Curves;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.setting.Range;
import org.undertone.model.survey.Curve;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.HvCurve;
import org.undertone.model.survey.LayerBounds;
import org.undertone.model.survey.SurveyFactory;
import org.undertone.model.survey.VelocityKind;
import org.undertone.numerics.Spacing;

/**
 * Derives a layering, its bounds and a first guess from the curves.
 *
 * <p>A wave senses to about half its wavelength, and travels at about 0.9 of the Vs at a third of
 * it. An H/V peak at f0 comes from the depth that S waves reach in 1 / (4 f0). Interfaces are
 * spaced geometrically between the shallowest and the deepest that those rules give.
 */
public final class Layering {
  /** In soil, Vs grows as about this power of depth. */
  private static final double SOIL_EXPONENT = 0.25;

  /** A peak counts from this height, as a total; a half-space has about 1.4. */
  private static final double LEAST_PEAK = 2.5;

  /** What the user has settled; anything empty comes from the data. */
  public record Choices(
      Optional<Integer> layers, Optional<Double> depthM, Optional<Range> vs, double surfaceVs) {}

  private record Sample(double wavelength, double velocity) {}

  /** By rising wavelength. */
  private final List<Sample> samples;

  private final Choices choices;
  private final Optional<HvCurve> hv;
  private final LayerStack guess;
  private final Range vs;

  public Layering(List<Curve> curves, Choices choices) {
    this.choices = choices;
    samples = samples(curves);
    hv = curves.stream().filter(HvCurve.class::isInstance).map(HvCurve.class::cast).findFirst();
    double slowest = samples.stream().mapToDouble(Sample::velocity).min().orElse(choices.surfaceVs);
    double fastest = samples.stream().mapToDouble(Sample::velocity).max().orElse(choices.surfaceVs);
    vs =
        choices.vs.orElse(
            new Range(
                0.5 * slowest,
                Math.max(
                    hv.isPresent() ? 3000 : 0,
                    Math.min(2.5 * fastest, Math.max(4500, 1.4 * fastest)))));
    double deepest = choices.depthM.orElseGet(() -> deepest(fastest));
    double shallowest = Math.min(shallowest(), deepest / 4);
    int layers =
        choices.layers.orElse(
            (int)
                new Range(5, samples.isEmpty() ? 5 : 8)
                    .clamp(Math.round(2.5 + 1.1 * Math.log(deepest / shallowest))));
    guess =
        guess(
            layers == 1
                ? new double[0]
                : layers == 2
                    ? new double[] {deepest / 2}
                    : Spacing.logarithmic(shallowest, deepest, layers - 1));
  }

  /** Half the longest wavelength among the dispersion curves, in m; empty if there are none. */
  public static OptionalDouble reach(List<Curve> curves) {
    return samples(curves).stream().mapToDouble(sample -> sample.wavelength / 2).max();
  }

  /**
   * From the curves that follow the profile most simply: the lowest mode, and phase if it has it.
   */
  private static List<Sample> samples(List<Curve> curves) {
    List<DispersionCurve> branches =
        curves.stream()
            .filter(DispersionCurve.class::isInstance)
            .map(DispersionCurve.class::cast)
            .toList();
    int lowestMode = branches.stream().mapToInt(DispersionCurve::getMode).min().orElse(0);
    List<Sample> samples = new ArrayList<>();
    for (DispersionCurve curve : branches) {
      // Phase velocity is typically this much above group velocity.
      double toPhase = curve.getVelocity() == VelocityKind.GROUP ? 1.25 : 1;
      for (int i = 0; curve.getMode() == lowestMode && i < curve.getValues().size(); i++) {
        double velocity = toPhase * Math.abs(curve.getValues().get(i));
        samples.add(new Sample(velocity / curve.getFrequenciesHz().get(i), velocity));
      }
    }
    samples.sort(Comparator.comparingDouble(Sample::wavelength));
    return samples;
  }

  private double shallowest() {
    double byWaves = samples.isEmpty() ? Double.POSITIVE_INFINITY : samples.get(0).wavelength / 2;
    double highest =
        hv.map(curve -> curve.getFrequenciesHz().get(curve.getValues().size() - 1)).orElse(0.0);
    // Without dispersion data, thin layers would only chase wiggles that sources nearby cause.
    return Math.min(byWaves, vsAt(0) / ((samples.isEmpty() ? 0.8 : 2) * highest));
  }

  private double deepest(double fastest) {
    // Where the curve has levelled off, longer waves see nothing new.
    double byWaves =
        samples.stream()
            .filter(sample -> sample.velocity > 0.88 * fastest)
            .mapToDouble(sample -> sample.wavelength / 2)
            .findFirst()
            .orElse(0);
    double longest = samples.isEmpty() ? 0 : samples.get(samples.size() - 1).wavelength;
    double byPeak =
        hv.map(Layering::lowestPeak)
            .filter(f -> f > 0)
            .map(this::quarterWavelengthDepth)
            .orElse(0.0);
    double depth = Math.max(Math.max(byWaves, Math.min(longest / 2, 30)), byPeak);
    return depth > 0
        ? depth
        : quarterWavelengthDepth(2 * hv.orElseThrow().getFrequenciesHz().get(0));
  }

  /**
   * The lowest frequency whose value is high, and the highest up to an octave above it; 0 if none
   * is.
   */
  private static double lowestPeak(HvCurve curve) {
    double[] frequencies = curve.getFrequenciesHz().toArray();
    double[] values = curve.getValues().toArray();
    double least = LEAST_PEAK * Curves.shareOfTotal(curve.getConvention());
    double highest = least;
    for (int i = 0, ahead = 0; i < values.length; i++) {
      for (; ahead < values.length && frequencies[ahead] < 2 * frequencies[i]; ahead++) {
        highest = Math.max(highest, values[ahead]);
      }
      if (values[i] > least && values[i] >= highest) {
        return frequencies[i];
      }
    }
    return 0;
  }

  private double quarterWavelengthDepth(double frequency) {
    double time = 0.25 / frequency;
    double depth = 0;
    for (int step = 0; step < 100; step++) {
      depth += vsAt(depth) * time / 100;
    }
    return depth;
  }

  /** A rough Vs at a depth: from the waves where they reach, and by the rule for soil beyond. */
  private double vsAt(double depth) {
    if (samples.isEmpty()) {
      return choices.surfaceVs * Math.pow(Math.max(1, depth / 2), SOIL_EXPONENT);
    }
    Sample last = samples.get(samples.size() - 1);
    Sample sample =
        samples.stream().filter(each -> each.wavelength >= 3 * depth).findFirst().orElse(last);
    return sample.velocity
        / 0.9
        * Math.pow(Math.max(1, 3 * depth / last.wavelength), SOIL_EXPONENT);
  }

  private LayerStack guess(double[] interfaces) {
    double[][] rows = new double[interfaces.length + 1][];
    for (int i = 0; i < rows.length; i++) {
      double top = i == 0 ? 0 : interfaces[i - 1];
      boolean halfSpace = i == interfaces.length;
      double thickness = halfSpace ? top : interfaces[i] - top;
      double contrast = halfSpace && samples.isEmpty() && i > 0 ? 2.5 : 1;
      double layerVs = vs.clamp(contrast * vsAt(i == 0 ? 0 : top + thickness / 2));
      rows[i] = new double[] {thickness, 2 * layerVs, layerVs, ModelSpace.usualDensity(layerVs)};
    }
    return LayerStack.ofRows(rows);
  }

  public LayerStack guess() {
    return guess;
  }

  /** New bounds for each layer, wide around the guess. */
  public List<LayerBounds> bounds() {
    List<LayerBounds> all = new ArrayList<>();
    for (int i = 0; i < guess.size(); i++) {
      LayerBounds bounds = SurveyFactory.eINSTANCE.createLayerBounds();
      double thickness = guess.thickness(i);
      bounds.setMinThicknessM(
          Math.min(thickness / 2, Math.max(guess.thickness(0) / 2, thickness / 12)));
      bounds.setMaxThicknessM((i == 0 ? 5 : 3) * thickness);
      bounds.setMinVsMS(vs.min());
      bounds.setMaxVsMS(
          i == 0 && guess.size() > 1 && choices.vs.isEmpty()
              ? vs.clamp(4 * guess.vs(0))
              : vs.max());
      bounds.setMinVpMS(vs.min());
      bounds.setMaxVpMS(Math.max(2 * vs.max(), 1.2 * Prior.saturatedVp(vs.max())));
      all.add(bounds);
    }
    return all;
  }
}
