package org.undertone.volume.internal.scene;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.undertone.figures.ColourScale;
import org.undertone.volume.internal.scene.Projection.Spot;

/** Draws triangles and lines into pixels with a depth buffer, so it needs no graphics card. */
public final class Rendering {

  private static final int FRAME = 0x888888;

  /** An isosurface has one Vs, so it takes a colour that the scale does not have. */
  private static final int ISOSURFACE = 0xF2A05A;

  private static final int SHADES = 256;

  private final Projection projection;
  private final int width;
  private final int height;
  private final int[] pixels;
  private final float[] distances;

  /** Begins with the edges of the volume's box, on a background of 0xRRGGBB. */
  public Rendering(Projection projection, int width, int height, int background) {
    this.projection = projection;
    this.width = width;
    this.height = height;
    pixels = new int[width * height];
    distances = new float[width * height];
    Arrays.fill(pixels, background);
    Arrays.fill(distances, Float.MAX_VALUE);
    for (int corner = 0; corner < 8; corner++) {
      for (int axis = 1; axis < 8; axis <<= 1) {
        if ((corner & axis) == 0) {
          line(projection.corner(corner), projection.corner(corner | axis));
        }
      }
    }
  }

  /** As 0xRRGGBB, row after row. */
  public int[] pixels() {
    return pixels.clone();
  }

  /** Draws a surface in the colours of its Vs. They are not shaded, so they match the scale. */
  public void coloured(List<Vertex> corners, ColourScale scale) {
    int[] palette = new int[SHADES];
    var unit = new ColourScale("", 0, SHADES - 1, false);
    Arrays.setAll(palette, unit::rgb);
    for (int i = 0; i < corners.size(); i += 3) {
      List<Vertex> triangle = corners.subList(i, i + 3);
      fill(
          spots(triangle),
          triangle.stream().mapToDouble(corner -> scale.fraction(corner.vs())).toArray(),
          palette);
    }
  }

  /** Draws a surface in one colour, lit from above the viewer's left shoulder. */
  public void shaded(List<Vertex> corners) {
    int[] palette = new int[SHADES];
    for (int shade = 0; shade < SHADES; shade++) {
      for (int shift = 0; shift <= 16; shift += 8) {
        palette[shade] |=
            (int) ((ISOSURFACE >> shift & 0xFF) * (0.35 + 0.65 * shade / (SHADES - 1))) << shift;
      }
    }
    Vector3D light = new Vector3D(0.35, 0.6, 0.7).normalize();
    for (int i = 0; i < corners.size(); i += 3) {
      Spot[] spots = spots(corners.subList(i, i + 3));
      Vector3D normal = side(spots[0], spots[1]).crossProduct(side(spots[0], spots[2]));
      double lit =
          Math.abs(normal.dotProduct(light)) / Math.max(Double.MIN_NORMAL, normal.getNorm());
      fill(spots, new double[] {lit, lit, lit}, palette);
    }
  }

  private static Vector3D side(Spot from, Spot to) {
    return new Vector3D(
        to.across() - from.across(), to.down() - from.down(), to.away() - from.away());
  }

  private Spot[] spots(List<Vertex> triangle) {
    Spot[] spots = new Spot[3];
    Arrays.setAll(
        spots,
        i -> projection.of(triangle.get(i).x(), triangle.get(i).y(), triangle.get(i).depth()));
    return spots;
  }

  /** Takes a place in the palette, from 0 to 1, for each corner. */
  private void fill(Spot[] corners, double[] places, int[] palette) {
    Spot a = corners[0];
    Spot b = corners[1];
    Spot c = corners[2];
    double area = area(a, b, c.across(), c.down());
    int left = (int) Math.max(0, Math.ceil(Math.min(a.across(), Math.min(b.across(), c.across()))));
    int right = (int) Math.min(width - 1, Math.max(a.across(), Math.max(b.across(), c.across())));
    int top = (int) Math.max(0, Math.ceil(Math.min(a.down(), Math.min(b.down(), c.down()))));
    int bottom = (int) Math.min(height - 1, Math.max(a.down(), Math.max(b.down(), c.down())));
    for (int y = top; y <= bottom && area != 0; y++) {
      for (int x = left; x <= right; x++) {
        double ofA = area(b, c, x, y) / area;
        double ofB = area(c, a, x, y) / area;
        double ofC = 1 - ofA - ofB;
        if (ofA >= -1e-9 && ofB >= -1e-9 && ofC >= -1e-9) {
          double place = ofA * places[0] + ofB * places[1] + ofC * places[2];
          plot(
              x,
              y,
              ofA * a.away() + ofB * b.away() + ofC * c.away(),
              palette[(int) Math.round(place * (SHADES - 1))]);
        }
      }
    }
  }

  /** Twice the signed area of a triangle. */
  private static double area(Spot a, Spot b, double x, double y) {
    return (b.across() - a.across()) * (y - a.down()) - (b.down() - a.down()) * (x - a.across());
  }

  private void line(Spot from, Spot to) {
    Vector3D along = side(from, to);
    int steps = 1 + (int) Math.max(Math.abs(along.getX()), Math.abs(along.getY()));
    for (int i = 0; i <= steps; i++) {
      double share = i / (double) steps;
      int x = (int) Math.round(from.across() + share * along.getX());
      int y = (int) Math.round(from.down() + share * along.getY());
      if (x >= 0 && x < width && y >= 0 && y < height) {
        plot(x, y, from.away() + share * along.getZ(), FRAME);
      }
    }
  }

  private void plot(int x, int y, double away, int rgb) {
    int pixel = y * width + x;
    if (away < distances[pixel]) {
      distances[pixel] = (float) away;
      pixels[pixel] = rgb;
    }
  }
}
