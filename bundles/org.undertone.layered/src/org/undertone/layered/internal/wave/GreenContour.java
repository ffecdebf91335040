package org.undertone.layered.internal.wave;

/** A contour that is refined until its integrals are accurate, too. */
final class GreenContour extends Contour {
  /**
   * The largest difference between a segment's Gauss and Kronrod sums, relative to the whole
   * integral. The Kronrod sum, which is the one used, is far better than that.
   */
  private static final double TOLERANCE = 5e-4;

  /** Poles with a residue below this share of the whole, as buried channels have, may stay. */
  private static final double NEGLIGIBLE = 2e-5;

  /** An integral this far below the size of its integrand is rounding error. */
  private static final double NOISE = 1e-9;

  /** Stops a hopeless refinement, such as of an integral that is zero. */
  private static final int MOST_SEGMENTS = 20_000;

  private double horizontalScale;
  private double verticalScale;

  GreenContour(Medium medium, AxisPoint start, AxisPoint end, Wanted wanted) {
    super(medium, start, end, Rule.KRONROD, wanted);
  }

  @Override
  boolean refine(Wanted wanted) {
    Response total = total();
    double floor = 100 * NOISE * total.pSvSize();
    horizontalScale = Math.max(Math.abs(total.horizontal()), floor);
    verticalScale = Math.max(Math.abs(total.vertical()), floor);
    if (super.refine(wanted)) {
      return true;
    }
    boolean changed = false;
    for (Arc arc : arcs) {
      changed |=
          arc.segments.size() < MOST_SEGMENTS && arc.halve(this::isCoarse, wanted.segments());
    }
    return changed;
  }

  private boolean isCoarse(Segment segment) {
    // A mode near its cut-off adds little to the integrals, but much to their derivatives.
    double tolerance =
        segment.edge.crowding() == Segment.Crowding.NONE ? TOLERANCE : TOLERANCE / 1000;
    return segment.response.horizontalError() > tolerance * horizontalScale
        || segment.response.verticalError() > tolerance * verticalScale;
  }

  @Override
  boolean matters(Arc arc) {
    return arc.response(1).pSvSize() > NEGLIGIBLE * Math.min(horizontalScale, verticalScale);
  }

  private Response total() {
    Response total = Response.ZERO;
    for (Arc arc : arcs) {
      total = total.plus(arc.response(arc.pSvSign()), 1);
    }
    return total;
  }

  /** The integrals, with zero where no wave contributes. */
  Response result() {
    Response total = total();
    double noise = NOISE * total.pSvSize();
    return new Response(
        total.radial() > noise ? total.radial() : 0,
        total.transverse() > noise ? total.transverse() : 0,
        total.vertical() > noise ? total.vertical() : 0,
        total.horizontalError(),
        total.verticalError(),
        total.pSvSize());
  }
}
