package org.undertone.volume.internal.scene;

/**
 * Where a volume is seen from, in parallel projection.
 *
 * @param azimuth the direction of the view in radians, clockwise from north
 * @param elevation how steeply it looks down, in radians
 * @param zoom 1 fits the whole volume
 */
public record Camera(double azimuth, double elevation, double zoom) {
  public static final Camera USUAL = new Camera(Math.toRadians(30), Math.toRadians(28), 1);

  public Camera turned(double aside, double down) {
    return new Camera(
        azimuth + aside, Math.max(-Math.PI / 2, Math.min(Math.PI / 2, elevation + down)), zoom);
  }

  public Camera zoomed(double factor) {
    return new Camera(azimuth, elevation, Math.max(0.3, Math.min(10, zoom * factor)));
  }
}
