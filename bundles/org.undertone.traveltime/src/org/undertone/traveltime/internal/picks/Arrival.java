package org.undertone.traveltime.internal.picks;

/** One first arrival, in metres and milliseconds, with y up. An unstated sigma is NaN. */
public record Arrival(
    double sourceX,
    double sourceY,
    double receiverX,
    double receiverY,
    double time,
    double sigma,
    int panel) {

  /** From the source to the receiver. */
  public double dx() {
    return receiverX - sourceX;
  }

  public double dy() {
    return receiverY - sourceY;
  }

  public double distance() {
    return Math.sqrt(dx() * dx() + dy() * dy());
  }

  public Arrival withTime(double newTime, double newSigma) {
    return new Arrival(sourceX, sourceY, receiverX, receiverY, newTime, newSigma, panel);
  }

  public Arrival inPanel(int number) {
    return new Arrival(sourceX, sourceY, receiverX, receiverY, time, sigma, number);
  }
}
