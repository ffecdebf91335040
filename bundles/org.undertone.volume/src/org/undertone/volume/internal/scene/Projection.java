package org.undertone.volume.internal.scene;

import org.undertone.volume.internal.space.Plan;

/** From a volume's coordinates to the pixels of a picture. Depths are stretched to fill it. */
public final class Projection {
  /** The height of the box over its longer side. */
  private static final double HEIGHT = 0.5;

  /** Across and down the picture, and away from the eye, in pixels. */
  public record Spot(double across, double down, double away) {}

  private final Plan plan;
  private final double bottom;
  private final double stretch;
  private final double scale;
  private final double width;
  private final double height;
  private final double sinAzimuth;
  private final double cosAzimuth;
  private final double sinElevation;
  private final double cosElevation;

  /** Of the box under a plan down to a depth in m, in a picture of so many pixels. */
  public Projection(Plan plan, double bottom, Camera camera, int width, int height) {
    this.plan = plan;
    this.bottom = bottom;
    this.width = width;
    this.height = height;
    sinAzimuth = Math.sin(camera.azimuth());
    cosAzimuth = Math.cos(camera.azimuth());
    sinElevation = Math.sin(camera.elevation());
    cosElevation = Math.cos(camera.elevation());
    double tall = HEIGHT * plan.cell() * Math.max(plan.columns(), plan.rows());
    double diagonal = plan.cell() * Math.hypot(plan.columns(), plan.rows());
    stretch = tall / bottom;
    scale =
        0.88
            * camera.zoom()
            * Math.min(
                width / diagonal,
                height / (diagonal * Math.abs(sinElevation) + tall * cosElevation));
  }

  /** The vertical exaggeration. */
  public double stretch() {
    return stretch;
  }

  public Spot of(double x, double y, double depth) {
    double east = scale * (x - (plan.west() + plan.east()) / 2);
    double north = scale * (y - (plan.south() + plan.north()) / 2);
    double below = scale * stretch * (depth - bottom / 2);
    double ahead = east * sinAzimuth + north * cosAzimuth;
    return new Spot(
        width / 2 + east * cosAzimuth - north * sinAzimuth,
        height / 2 + below * cosElevation - ahead * sinElevation,
        ahead * cosElevation + below * sinElevation);
  }

  /** Of the box: bits 0, 1 and 2 of the number are east, north and down. */
  public Spot corner(int number) {
    return of(
        (number & 1) == 0 ? plan.west() : plan.east(),
        (number & 2) == 0 ? plan.south() : plan.north(),
        (number & 4) == 0 ? 0 : bottom);
  }
}
