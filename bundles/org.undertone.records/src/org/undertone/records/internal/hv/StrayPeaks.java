package org.undertone.records.internal.hv;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * The frequency-domain rejection of Cox et al. (2020): windows whose peak lies far from the others'
 * in log frequency are dropped, again and again, until the statistics settle.
 */
final class StrayPeaks {
  private static final int MOST_ROUNDS = 50;
  private static final double SETTLED = 0.01;

  private StrayPeaks() {}

  static void reject(HvWindows windows, double[] peaksHz, double deviations) {
    if (logPeaks(windows, peaksHz).getN() < 3) {
      return;
    }
    for (int round = 0; round < MOST_ROUNDS; round++) {
      SummaryStatistics before = logPeaks(windows, peaksHz);
      double gapBefore = gap(windows, before);
      for (int window : windows.accepted()) {
        if (!(Math.abs(Math.log(peaksHz[window]) - before.getMean())
            <= deviations * before.getStandardDeviation() + 1e-12)) {
          windows.setState(window, WindowState.STRAY_PEAK);
        }
      }
      SummaryStatistics after = logPeaks(windows, peaksHz);
      if (!(Math.abs(gap(windows, after) - gapBefore) > SETTLED * gapBefore)
          && Math.abs(after.getStandardDeviation() - before.getStandardDeviation()) < SETTLED) {
        return;
      }
    }
  }

  private static SummaryStatistics logPeaks(HvWindows windows, double[] peaksHz) {
    var statistics = new SummaryStatistics();
    IntStream.of(windows.accepted())
        .mapToDouble(window -> Math.log(peaksHz[window]))
        .filter(Double::isFinite)
        .forEach(statistics::addValue);
    return statistics;
  }

  /** How far the windows' median peak is from the mean curve's. */
  private static double gap(HvWindows windows, SummaryStatistics logPeaks) {

    return Math.abs(Math.exp(logPeaks.getMean()) - windows.meanPeakHz());
  }
}
