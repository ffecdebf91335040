package org.undertone.volume.internal.grid;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.undertone.core.Numbers;
import org.undertone.core.earth.LayeredModels;
import org.undertone.core.earth.SiteFigures;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Setting;
import org.undertone.model.Doubles;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.LayeredModel;
import org.undertone.model.volume.NodeProfile;
import org.undertone.model.volume.NodeStatus;
import org.undertone.model.volume.SmoothProfile;
import org.undertone.model.volume.VolumeFactory;
import org.undertone.volume.internal.smooth.SmoothResult;
import org.undertone.volume.internal.space.NodeProfiles;
import org.undertone.volume.internal.space.VolumeTables;

/**
 * {@code undertone invert-smooth}: one site's curves in, a smooth profile and its appraisal out.
 */
public final class InvertSmoothOperation implements Operation {
  private static final Input<DispersionCurve> CURVES =
      new Input<>(
              "dispersion",
              "Dispersion curves",
              DispersionCurve.class,
              "Phase or group velocities of any waves and modes, at one site.")
          .many();

  @Override
  public List<Input<?>> inputs() {
    return List.of(CURVES);
  }

  @Override
  public List<Setting<?>> settings() {
    return SmoothSettings.all();
  }

  @Override
  public Result run(RunContext context) {
    List<DispersionCurve> data = Observations.dispersion(context.all(CURVES), context.settings());
    Observations.warnOfAssumedErrors(context.all(CURVES).stream(), context);
    var method = new SmoothMethod(context);
    SmoothResult found = method.solve(data, Optional.empty());
    NodeProfile profile = method.profile(data, found);
    NodeProfiles.judge(profile, context.get(SmoothSettings.GOOD_CHI2));

    SmoothProfile appraisal = VolumeFactory.eINSTANCE.createSmoothProfile();
    appraisal.setName("Appraisal");
    appraisal.setProfile(profile);
    appraisal.setStartVsMS(Doubles.of(found.startVs()));
    appraisal.setResolution(Doubles.of(found.resolution()));
    appraisal.setKernel(Doubles.of(found.kernel()));
    LayeredModel model = LayeredModels.of("Smooth profile", found.stack());
    model.setResolvedDepthM(found.resolvedDepth());

    Result result =
        new Result(VolumeTables.layers(appraisal))
            .addTable(VolumeTables.fit(profile))
            .addTable(VolumeTables.kernel(appraisal))
            .addTable(VolumeTables.resolution(appraisal))
            .addItems(List.of(model, appraisal));
    int layers = found.stack().size();
    double depth = context.get(SmoothSettings.AVERAGE_DEPTH);
    result
        .summary()
        .put("chi2", found.chi2())
        .put("vs30_m_s", SiteFigures.vs30(found.stack()))
        .put("average_depth_m", depth)
        .put("vs_average_m_s", found.stack().averageVs(depth))
        .put("vs_average_sigma_m_s", profile.getVsAverageSigmaMS())
        .put("resolved_depth_m", found.resolvedDepth())
        .put(
            "resolved_parameters",
            IntStream.range(0, layers)
                .mapToDouble(i -> appraisal.getResolution().get(i * layers + i))
                .sum())
        .put("layers", layers)
        .put("iterations", found.steps())
        .put("prior_sigma", found.priorSigma());
    if (profile.getStatus() != NodeStatus.OK) {
      context.warn(
          "The fit is poor (chi2 "
              + Numbers.rounded(found.chi2(), 3)
              + "). Check each curve's wave, mode and errors, and --poisson.");
    }
    Optional.ofNullable(profile.getMessage()).ifPresent(context::warn);
    if (found.resolvedDepth() < depth) {
      context.warn(
          "The data reach "
              + Numbers.rounded(found.resolvedDepth(), 3)
              + " m, so the average to "
              + Numbers.exact(depth)
              + " m is partly extrapolated.");
    }
    return result;
  }
}
