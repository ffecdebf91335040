package org.undertone.tomography.internal;

import java.util.List;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Setting;
import org.undertone.tomography.internal.inverse.Task;

/** {@code undertone tomography}: a section of velocities from first arrivals. */
public final class TomographyOperation implements Operation {
  /** Of a run's time. */
  static final double CURVES_SHARE = 0.05;

  static final double INVERSION_SHARE = 0.75;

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
    Attempts.Attempt best = new Attempts(context, setup).best();
    double done = CURVES_SHARE + INVERSION_SHARE;
    context.progress(done, "Appraising the tomogram");
    Task task =
        best.task()
            .with((fraction, activity) -> context.progress(done + (1 - done) * fraction, activity));
    var report = new TomogramReport(context, setup, best);
    var appraisal = new AppraisalReport(context, task, best.solution(), report.tomogram());
    var result = new Result(Sections.table(report.tomogram()));
    setup.advice().flatMap(CurveAdvice::run).ifPresent(run -> result.addItems(List.of(run)));
    result.addItems(List.of(report.tomogram()));
    report.addTo(result, appraisal.importance());
    appraisal.addTo(result);
    return result;
  }
}
