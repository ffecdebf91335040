package org.undertone.tomography.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.InputException;
import org.undertone.core.Items;
import org.undertone.core.operation.RunContext;
import org.undertone.core.operation.Steps;
import org.undertone.core.rays.Material;
import org.undertone.model.survey.Run;
import org.undertone.model.traveltime.CurveZone;
import org.undertone.model.traveltime.MeanCurves;
import org.undertone.numerics.Vectors;
import org.undertone.numerics.rays.SparseMatrix;
import org.undertone.tomography.internal.linear.Box;

/** What the mean traveltime curves of some picks tell an inversion. */
final class CurveAdvice {
  private static final String OPERATION = "mtc";

  /** The spread of apparent velocity up to which rays are nearly straight. */
  private static final double STRAIGHT = 0.2;

  private final MeanCurves curves;
  private final Optional<Run> run;

  private CurveAdvice(MeanCurves curves, Optional<Run> run) {
    this.curves = curves;
    this.run = run;
  }

  /** From the analysis that the user gave, or from a new one if {@code suits} and it can be had. */
  static Optional<CurveAdvice> of(RunContext context, Observations picks, boolean suits) {
    for (MeanCurves given : context.all(TomographySettings.CURVES)) {
      if (!Observations.of(List.of(given.getPicks())).pairs().equals(picks.pairs())) {
        throw new InputException(
            "--curves: '"
                + given.getName()
                + "' is of other picks. Give the same picks, in the same order.");
      }
      return Optional.of(new CurveAdvice(given, Optional.empty()));
    }
    if (!suits || ExtensionPoint.OPERATIONS.find(OPERATION).isEmpty()) {
      return Optional.empty();
    }
    try {
      Run run =
          new Steps(context)
              .run(
                  OPERATION,
                  TomographyOperation.CURVES_SHARE,
                  Map.of("picks", List.copyOf(context.all(TomographySettings.PICKS))),
                  Map.of(
                      "anisotropy", context.get(TomographySettings.ANISOTROPY).toString(),
                      "keep-flagged", context.get(TomographySettings.KEEP_FLAGGED).toString()));
      return Optional.of(
          new CurveAdvice(
              Items.ofType(run.getResults(), MeanCurves.class).get(0), Optional.of(run)));
    } catch (InputException e) {
      context.warn("The mean curves could not be used: " + e.getMessage());
      return Optional.empty();
    }
  }

  /** The new analysis, if one was made. */
  Optional<Run> run() {
    return run;
  }

  double[] trust() {
    return curves.getWeights().toArray();
  }

  /**
   * Whether a new analysis flagged picks in ground that is too varied for it: beyond Berryman's
   * limit for straight rays, a strong boundary can look like a delay or misplaced stations.
   */
  boolean hasDoubtfulFlags(Observations picks) {
    return run.isPresent()
        && curves.getWeights().stream().anyMatch(weight -> weight < 1)
        && picks.apparentVelocity(0.98) > (1 + STRAIGHT) * picks.apparentVelocity(0.02);
  }

  /**
   * Whether times predicted from all the picks miss the flagged ones clearly more than the rest.
   */
  boolean flagsAreBorneOut(Observations picks, double[] predicted) {
    ToDoubleFunction<Boolean> miss =
        flagged ->
            Vectors.median(
                IntStream.range(0, picks.size())
                    .filter(
                        i ->
                            curves.getWeights().get(i) < 1 == flagged
                                && !Double.isNaN(predicted[i]))
                    .mapToDouble(i -> Math.abs(1 - predicted[i] / picks.times()[i])));
    return miss.applyAsDouble(true) > 2 * miss.applyAsDouble(false);
  }

  Material material(boolean anisotropic) {
    return anisotropic
        ? new Material(curves.getVelocityMS(), curves.getRatio(), curves.getDirectionDeg(), 0)
        : Material.isotropic(curves.getIsotropicVelocityMS());
  }

  /** In s/m, the mean slowness of the narrowest zones whose straight rays cross each cell. */
  double[] zonalSlowness(SparseMatrix lengths) {
    double[] sums = new double[lengths.columns()];
    double[] totals = new double[lengths.columns()];
    for (CurveZone zone : narrowestZones()) {
      double[] coverage = coverage(zone, lengths);
      Vectors.add(sums, 1 / zone.getIsotropicVelocityMS(), coverage);
      Vectors.add(totals, 1, coverage);
    }
    return Vectors.of(
        sums.length,
        cell -> totals[cell] > 0 ? sums[cell] / totals[cell] : 1 / curves.getIsotropicVelocityMS());
  }

  /** On each cell's slowness: the envelope of those zones, or that of all where none crosses it. */
  Box envelope(SparseMatrix lengths) {
    double[] lower = Vectors.of(lengths.columns(), cell -> Double.POSITIVE_INFINITY);
    double[] upper = new double[lower.length];
    for (CurveZone zone : narrowestZones()) {
      double[] coverage = coverage(zone, lengths);
      for (int cell = 0; cell < lower.length; cell++) {
        if (coverage[cell] > 0) {
          lower[cell] = Math.min(lower[cell], 1 / zone.getHighVelocityMS());
          upper[cell] = Math.max(upper[cell], 1 / zone.getLowVelocityMS());
        }
      }
    }
    return new Box(
        Vectors.of(
            lower.length, cell -> upper[cell] > 0 ? lower[cell] : 1 / curves.getHighVelocityMS()),
        Vectors.of(
            lower.length, cell -> upper[cell] > 0 ? upper[cell] : 1 / curves.getLowVelocityMS()));
  }

  /** Each panel's first zone is the whole of it, which counts only if there are no others. */
  private List<CurveZone> narrowestZones() {
    return curves.getZones().stream()
        .collect(Collectors.groupingBy(CurveZone::getPanel, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .flatMap(zones -> zones.stream().skip(zones.size() > 1 ? 1 : 0))
        .toList();
  }

  private static double[] coverage(CurveZone zone, SparseMatrix lengths) {
    double[] coverage = new double[lengths.columns()];
    zone.getPickIndices().stream().forEach(pick -> lengths.addRow((int) pick, 1, coverage));
    return coverage;
  }
}
