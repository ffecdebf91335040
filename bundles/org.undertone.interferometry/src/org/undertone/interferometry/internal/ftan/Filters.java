package org.undertone.interferometry.internal.ftan;

/**
 * The narrow, zero-phase filters of multiple filtering: Gaussian if the order is 0, or else
 * Butterworth, where a width of 0 means half of each centre frequency.
 */
public record Filters(double alpha, int order, double widthHz) {
  /** A Butterworth filter's is that of running it forwards and backwards. */
  double gain(double centreHz, double frequencyHz) {
    if (order == 0) {
      double offset = frequencyHz / centreHz - 1;
      return Math.exp(-alpha * offset * offset);
    }
    double low = centreHz - widthAt(centreHz) / 2;
    double high = 2 * centreHz - low;
    double lowPass = (frequencyHz * frequencyHz - low * high) / (frequencyHz * (high - low));
    return 1 / (1 + Math.pow(lowPass * lowPass, order));
  }

  private double widthAt(double centreHz) {
    return widthHz > 0 ? Math.min(centreHz, widthHz) : centreHz / 2;
  }

  /** About how long a pulse takes to fall to 0.6 of its peak once it is filtered, in s. */
  public double spreadS(double centreHz) {
    return order == 0 ? Math.sqrt(2 * alpha) / (2 * Math.PI * centreHz) : 0.53 / widthAt(centreHz);
  }
}
