package org.undertone.core.rays;

/**
 * What a cell is made of. A ray at an angle b from the fast direction has the velocity {@code
 * background + V / sqrt(cos² b + sin² b / ratio²)}: isotropic if the ratio is 1, elliptical if the
 * background is 0, and otherwise mixed. Directions are unit vectors (ux, uy). Immutable.
 */
public final class Material {
  private final double velocityMS;
  private final double ratio;
  private final double directionDeg;
  private final double backgroundMS;

  /**
   * The elliptical part's squared slowness at a heading h is mean + cos 2h + sin 2h, so weighted.
   */
  private final double mean;

  private final double cosine;
  private final double sine;

  /**
   * Describes a mixed material.
   *
   * @param velocityMS V, the greatest velocity of the elliptical part
   * @param directionDeg the fast direction, anticlockwise from +x
   */
  public Material(double velocityMS, double ratio, double directionDeg, double backgroundMS) {
    if (!(velocityMS > 0 && ratio > 0 && ratio <= 1 && backgroundMS >= 0)) {
      throw new IllegalArgumentException("Velocities must be positive, and the ratio at most 1");
    }
    this.velocityMS = velocityMS;
    this.ratio = ratio;
    this.directionDeg = directionDeg;
    this.backgroundMS = backgroundMS;
    double along = 1 / (velocityMS * velocityMS);
    double across = along / (ratio * ratio);
    mean = (along + across) / 2;
    cosine = (along - mean) * Math.cos(Math.toRadians(2 * directionDeg));
    sine = (along - mean) * Math.sin(Math.toRadians(2 * directionDeg));
  }

  public static Material isotropic(double velocityMS) {
    return new Material(velocityMS, 1, 0, 0);
  }

  public double velocityMS() {
    return velocityMS;
  }

  public double ratio() {
    return ratio;
  }

  public double directionDeg() {
    return directionDeg;
  }

  public double backgroundMS() {
    return backgroundMS;
  }

  public boolean isIsotropic() {
    return ratio >= 1;
  }

  /** One over the ray velocity, in s/m. */
  public double slowness(double ux, double uy) {
    double elliptical = ellipticalSlowness(ux, uy);
    return backgroundMS > 0 ? elliptical / (1 + backgroundMS * elliptical) : elliptical;
  }

  /** The change of that slowness per radian as the ray turns anticlockwise. */
  public double slownessTurn(double ux, double uy) {
    double elliptical = ellipticalSlowness(ux, uy);
    double dilution = 1 + backgroundMS * elliptical;
    return (sine * (ux * ux - uy * uy) - cosine * 2 * ux * uy) / (elliptical * dilution * dilution);
  }

  /**
   * A slowness that stands for all directions: that of the geometric mean of the ellipse's axes.
   */
  public double meanSlowness() {
    return 1 / (backgroundMS + velocityMS * Math.sqrt(ratio));
  }

  private double ellipticalSlowness(double ux, double uy) {
    return Math.sqrt(mean + cosine * (ux * ux - uy * uy) + sine * 2 * ux * uy);
  }
}
