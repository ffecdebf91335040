package org.undertone.inversion.internal.layers;

import static org.undertone.core.earth.LayerProperty.THICKNESS;
import static org.undertone.core.earth.LayerProperty.VP;
import static org.undertone.core.earth.LayerProperty.VS;

import java.util.stream.DoubleStream;
import org.undertone.core.earth.LayerProperty;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.inverse.Linearisation;
import org.undertone.numerics.rays.SparseMatrix;

/**
 * Weak preferences, as extra residuals, that settle what the data leave open: otherwise such values
 * end on their bounds. Each is the logarithm of a ratio over a spread, so a ratio that is off by
 * its spread costs as much as one datum that is off by its error.
 */
public final class Prior {
  private static final double VS_RISE_SPREAD = 0.8;
  private static final double VS_DROP_SPREAD = 0.4;
  private static final double VP_STEP_SPREAD = 1;
  private static final double GUESS_SPREAD = 1.5;
  private static final double VP_RATIO_SPREAD = 1;
  private static final double VP_EXCESS_SPREAD = 0.15;
  private static final double DENSITY_SPREAD = 0.07;
  private static final double ANCHOR_SPREAD = 0.02;
  private static final double USUAL_VP_OVER_VS = 2.2;
  private static final double DRY_VP_OVER_VS = 1.9;
  private static final double DRY_SPREAD = 0.15;

  /** Leaves about three tenths of the prior to ratios above 2.5, which saturated soil has. */
  private static final double TAIL_POWER = 1.5;

  private final LayerStack guess;
  private final double scale;
  private final boolean anchored;
  private final boolean forSampling;
  private final boolean guidesDensity;

  /**
   * Prefers small steps between layers, a believable Vp and the neighbourhood of a first guess.
   *
   * @param anchored whether to hold the average Vs of the upper half of the sediments to the
   *     guess's: H/V alone fixes only thickness over velocity, so something else must set the scale
   */
  public Prior(LayerStack guess, double weight, boolean anchored) {
    this(guess, Math.sqrt(weight), anchored, false, false);
  }

  private Prior(
      LayerStack guess,
      double scale,
      boolean anchored,
      boolean forSampling,
      boolean guidesDensity) {
    this.forSampling = forSampling;
    this.guess = guess;
    this.scale = scale;
    this.anchored = anchored;
    this.guidesDensity = guidesDensity;
  }

  /**
   * The prior for drawing models rather than finding one. There it matters where the bulk lies and
   * not only the peak: ground is either dry, with Vp near twice Vs, or saturated, and a wide bell
   * between the two would put most draws where little ground is.
   *
   * @param withDensity whether to hold each density near the usual one for its Vs, whatever the
   *     weight
   */
  public Prior forSampling(boolean withDensity) {
    return new Prior(guess, scale, anchored, true, withDensity);
  }

  /** Pore water raises Vp to about this, and little raises it further. */
  static double saturatedVp(double vs) {
    return 1500 + 1.5 * vs;
  }

  double[] residuals(LayerStack stack) {
    return rows(stack).values.build().toArray();
  }

  /** The residuals, and their derivatives with respect to the stack's parameters. */
  Linearisation linearise(LayerStack stack) {
    Rows rows = rows(stack);
    return new Linearisation(
        rows.values.build().toArray(), rows.jacobian.endRow().build().toDense());
  }

  private Rows rows(LayerStack stack) {
    var rows = new Rows(stack);
    for (int i = 0; i < stack.size(); i++) {
      double vs = stack.vs(i);
      double vp = stack.vp(i);
      rows.add(vs / guess.vs(i), scale / GUESS_SPREAD).by(VS, i, 1 / vs);
      Rows ratio =
          forSampling
              ? rows.addLongTailed(vp / vs / DRY_VP_OVER_VS, DRY_SPREAD, scale)
              : rows.add(vp / vs / USUAL_VP_OVER_VS, scale / VP_RATIO_SPREAD);
      ratio.by(VP, i, 1 / vp).by(VS, i, -1 / vs);
      double excess = vp / saturatedVp(vs);
      rows.add(excess, excess > 1 ? scale / VP_EXCESS_SPREAD : 0)
          .by(VP, i, 1 / vp)
          .by(VS, i, -1.5 / saturatedVp(vs));
      if (guidesDensity) {
        rows.add(stack.density(i) / ModelSpace.usualDensity(vs), 1 / DENSITY_SPREAD)
            .by(LayerProperty.DENSITY, i, 1 / stack.density(i))
            .by(VS, i, -ModelSpace.DENSITY_EXPONENT / vs);
      }
      if (i > 0) {
        double step = vs / stack.vs(i - 1);
        rows.add(step, scale / (step < 1 ? VS_DROP_SPREAD : VS_RISE_SPREAD))
            .by(VS, i, 1 / vs)
            .by(VS, i - 1, -1 / stack.vs(i - 1));
        rows.add(vp / stack.vp(i - 1), scale / VP_STEP_SPREAD)
            .by(VP, i, 1 / vp)
            .by(VP, i - 1, -1 / stack.vp(i - 1));
        double thickness = stack.thickness(i - 1);
        rows.add(thickness / guess.thickness(i - 1), scale / GUESS_SPREAD)
            .by(THICKNESS, i - 1, 1 / thickness);
      }
    }
    if (anchored) {
      addAnchor(stack, rows);
    }
    return rows;
  }

  /** The S travel time to a fixed depth, over the guess's. It holds whatever the prior's weight. */
  private void addAnchor(LayerStack stack, Rows rows) {
    double depth = Math.max(1, guess.top(guess.size() - 1) / 2);
    double time = depth / stack.averageVs(depth);
    int last = 0;
    while (last < stack.size() - 1 && stack.top(last + 1) < depth) {
      last++;
    }
    rows.add(time * guess.averageVs(depth) / depth, 1 / ANCHOR_SPREAD);
    for (int i = 0; i <= last; i++) {
      double crossed = i < last ? stack.thickness(i) : depth - stack.top(i);
      rows.by(VS, i, -crossed / (stack.vs(i) * stack.vs(i) * time))
          .by(THICKNESS, i, (1 / stack.vs(i) - 1 / stack.vs(last)) / time);
    }
  }

  /** Collects residuals of the form weight times ln(ratio). */
  private static final class Rows {
    final DoubleStream.Builder values = DoubleStream.builder();
    final SparseMatrix.Builder jacobian;
    private final LayerStack stack;
    private double weight;
    private boolean begun;

    Rows(LayerStack stack) {
      this.stack = stack;
      jacobian = new SparseMatrix.Builder(stack.parameterCount());
    }

    private Rows begin(double residual) {
      if (begun) {
        jacobian.endRow();
      }
      begun = true;
      values.add(residual);
      return this;
    }

    Rows add(double ratio, double rowWeight) {
      weight = rowWeight;
      return begin(weight * Math.log(ratio));
    }

    /**
     * A residual whose density, at a weight of 1, falls only as a power of ln(ratio) beyond a
     * spread.
     */
    Rows addLongTailed(double ratio, double spread, double rowWeight) {
      double x = Math.log(ratio) / spread;
      double residual = Math.copySign(Math.sqrt(TAIL_POWER * Math.log1p(x * x)), x);
      weight =
          rowWeight
              / spread
              * (residual == 0 ? Math.sqrt(TAIL_POWER) : TAIL_POWER * x / (1 + x * x) / residual);
      return begin(rowWeight * residual);
    }

    /** Gives a derivative of the latest ratio's logarithm. */
    Rows by(LayerProperty property, int layer, double derivative) {
      jacobian.add(stack.parameterIndex(property, layer), weight * derivative);
      return this;
    }
  }
}
