package org.undertone.volume.internal.grid;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.undertone.core.InputException;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.inverse.ForwardSolver;
import org.undertone.core.operation.RunContext;
import org.undertone.model.Doubles;
import org.undertone.model.survey.Curve;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.VelocityKind;
import org.undertone.model.survey.Wave;
import org.undertone.model.volume.NodeProfile;
import org.undertone.volume.internal.smooth.Branch;
import org.undertone.volume.internal.smooth.SmoothInversion;
import org.undertone.volume.internal.smooth.SmoothOptions;
import org.undertone.volume.internal.smooth.SmoothResult;
import org.undertone.volume.internal.space.NodeProfiles;

/** The smooth inversion, on the survey's curves. */
final class SmoothMethod implements NodeMethod {
  private final RunContext context;
  private final SmoothOptions options;
  private final ForwardSolver solver;

  private final double averageDepth;

  SmoothMethod(RunContext context) {
    this.context = context;
    options = SmoothSettings.options(context.settings());
    solver = context.get(SmoothSettings.SOLVER).get();

    averageDepth = context.get(SmoothSettings.AVERAGE_DEPTH);
  }

  @Override
  public NodeProfile invert(List<Curve> curves, Optional<Neighbourhood> neighbours) {
    List<DispersionCurve> data = Observations.dispersion(curves, context.settings());
    return profile(data, solve(data, neighbours));
  }

  /** Takes curves from {@link Observations#dispersion}. */
  SmoothResult solve(List<DispersionCurve> data, Optional<Neighbourhood> neighbours) {
    List<Branch> branches = data.stream().map(this::branch).toList();
    try {
      var inversion = new SmoothInversion(branches, options, context.workers()::checkCancelled);
      return neighbours.map(around -> inversion.runNear(around::vsAt)).orElseGet(inversion::run);
    } catch (ArithmeticException e) {
      throw new InputException(
          "The curve cannot be inverted: " + e.getMessage() + ". Check its values and units.", e);
    }
  }

  private Branch branch(DispersionCurve curve) {
    return new Branch(
        curve.getWave() == Wave.LOVE,
        curve.getMode(),
        curve.getVelocity() == VelocityKind.GROUP,
        curve.getFrequenciesHz().toArray(),
        curve.getValues().toArray(),
        curve.getSigmas().toArray(),
        solver.predictor(LayerStack.class, curve, context.settings()));
  }

  NodeProfile profile(List<DispersionCurve> data, SmoothResult found) {
    NodeProfile profile = NodeProfiles.of(found.stack());
    profile.setSmooth(true);
    if (found.isRough()) {
      profile.setRough(true);
      profile.setMessage(
          "Only a rough profile fits, so its details are probably noise. Look for outliers, or raise --good-chi2.");
    }
    profile.setChi2(found.chi2());
    profile.setIterations(found.steps());
    profile.setVsSigmasMS(Doubles.of(found.sigmas()));
    profile.setVsAverageSigmaMS(found.averageSigma(averageDepth));
    profile.setResolvedDepthM(found.resolvedDepth());
    double[] predicted = found.predicted();
    int first = 0;
    for (DispersionCurve curve : data) {
      int next = first + curve.getValues().size();
      NodeProfiles.addFit(profile, curve, Doubles.of(Arrays.copyOfRange(predicted, first, next)));
      first = next;
    }
    return profile;
  }
}
