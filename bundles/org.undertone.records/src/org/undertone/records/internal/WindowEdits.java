package org.undertone.records.internal;

import java.util.List;
import org.undertone.core.InputException;
import org.undertone.core.Items;
import org.undertone.core.operation.Revisions;
import org.undertone.core.setting.Setting;
import org.undertone.model.survey.HvAnalysis;
import org.undertone.model.survey.HvCurve;
import org.undertone.model.survey.Run;
import org.undertone.records.internal.hv.HvWindows;
import org.undertone.records.internal.hv.WindowState;

/**
 * Rejects or accepts a window of a finished run, without reading the record again. The choice goes
 * into the run's settings too, so running it again gives the same result.
 */
public final class WindowEdits {
  private WindowEdits() {}

  /**
   * Rejects an accepted window, or accepts a rejected one. Call it within an edit of the project.
   *
   * @throws InputException if that cannot be done
   */
  public static void toggle(HvAnalysis analysis, int window) {
    if (!(analysis.eContainer() instanceof Run run) || analysis.getRecording() == null) {
      throw new InputException(
          "The record of "
              + analysis.getName()
              + " has been deleted. Undo that to change its windows.");
    }
    HvWindows windows =
        HvWindows.of(analysis)
            .orElseThrow(
                () ->
                    new InputException(
                        analysis.getName()
                            + " had too many windows to keep. Run it alone, or on fewer hours."));
    boolean rejecting = windows.state(window) == WindowState.ACCEPTED;
    if (windows.state(window) == WindowState.DEAD) {
      throw new InputException("A channel is dead in this window, so it has no H/V.");
    }
    if (rejecting && windows.accepted().length == 1) {
      throw new InputException("This is the last window. Accept another one first.");
    }
    List<HvAnalysis> analyses = Items.ofType(run.getResults(), HvAnalysis.class);
    run.getWarnings().removeAll(new HvReport(analyses).remarks());
    windows.setState(window, rejecting ? WindowState.EXCLUDED : WindowState.ACCEPTED);
    windows.writeTo(analysis);

    String station = analysis.getRecording().getStation();
    double middle = analysis.getWindowStartsS().get(window) + analysis.getWindowLengthS() / 2;
    TimeSpans included = spans(run, HvsrSettings.INCLUDE).minus(station, middle);
    TimeSpans excluded = spans(run, HvsrSettings.EXCLUDE).minus(station, middle);
    if (rejecting && included.covers(station, middle)) {
      throw new InputException(
          "The run's Include setting covers this window. Change that, and run it again.");
    }
    Revisions.setSetting(
        run,
        HvsrSettings.INCLUDE.name(),
        (rejecting ? included : included.plus(station, middle)).text());
    Revisions.setSetting(
        run,
        HvsrSettings.EXCLUDE.name(),
        (rejecting ? excluded.plus(station, middle) : excluded).text());

    var report = new HvReport(analyses);
    run.getWarnings().addAll(report.remarks());
    Revisions.setReport(run, report.result());
    for (HvCurve curve : Items.ofType(run.getResults(), HvCurve.class)) {
      if (!(curve instanceof HvAnalysis)) {
        report.groupMean().ifPresent(mean -> copyValues(mean, curve));
      }
    }
  }

  private static void copyValues(HvCurve from, HvCurve to) {
    to.setFrequenciesHz(from.getFrequenciesHz());
    to.setValues(from.getValues());
    to.setSigmas(from.getSigmas());
  }

  private static TimeSpans spans(Run run, Setting<TimeSpans> setting) {
    return setting.parse(Revisions.setting(run, setting.name()));
  }
}
