package org.undertone.tomography.internal;

import java.util.List;
import java.util.Optional;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Setting;
import org.undertone.tomography.internal.inverse.Method;
import org.undertone.tomography.internal.inverse.Solution;
import org.undertone.tomography.internal.inverse.Task;

/** {@code undertone tomography}: a section of velocities from first arrivals. */
public final class TomographyOperation implements Operation {
  /** Of a run's time. */
  static final double CURVES_SHARE = 0.05;

  private static final double INVERSION_SHARE = 0.75;

  @Override
  public List<Input<?>> inputs() {
    return List.of(
        TomographySettings.PICKS, TomographySettings.CURVES, TomographySettings.START_MODEL);
  }

  @Override
  public List<Setting<?>> settings() {
    return TomographySettings.all();
  }

  @Override
  public Result run(RunContext context) {
    var setup = new Setup(context);
    Method method = context.get(TomographySettings.METHOD);
    Task.Progress progress =
        (fraction, activity) ->
            context.progress(CURVES_SHARE + INVERSION_SHARE * fraction, activity);
    Optional<CurveAdvice> doubted =
        setup.advice().filter(curves -> curves.hasDoubtfulFlags(setup.picks()));
    Task task = setup.task(doubted.isEmpty(), progress);
    Solution solution = method.invert(task);
    if (doubted.isPresent()) {
      if (doubted.get().flagsAreBorneOut(setup.picks(), solution.predicted())) {
        task = setup.task(true, progress);
        solution = method.invert(task);
      } else {
        context.warn(
            "The gathers that the mean curves left out are in the tomogram, since strong contrasts in the ground can explain them. To leave them out, give an mtc run as --curves.");
      }
    }
    context.progress(CURVES_SHARE + INVERSION_SHARE, "Appraising the tomogram");
    var report = new TomogramReport(context, setup, task, solution);
    var appraisal = new AppraisalReport(context, task, solution, report.tomogram());
    var result = new Result(Sections.table(report.tomogram()));
    setup.advice().flatMap(CurveAdvice::run).ifPresent(run -> result.addItems(List.of(run)));
    result.addItems(List.of(report.tomogram()));
    report.addTo(result, appraisal.importance());
    appraisal.addTo(result);
    return result;
  }
}
