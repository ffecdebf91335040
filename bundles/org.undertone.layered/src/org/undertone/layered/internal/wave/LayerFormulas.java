package org.undertone.layered.internal.wave;

import java.util.ArrayList;
import java.util.List;
import org.undertone.numerics.internal.lanes.Expr;
import org.undertone.numerics.internal.lanes.Lanes;

/**
 * The physics of one layer: how it changes the dynamic stiffness of what lies below it.
 *
 * <p>Time goes as exp(-i w t), and displacement as (U, iW) exp(i w p x) with z down, which makes
 * the P-SV stiffness S (force over w times displacement) a symmetric 2 x 2 matrix. Let Z be the
 * stiffness of a half-space of the layer's material, Z' that of its mirror image, G = Z + Z'
 * (diagonal), and P the matrix that carries upgoing waves' displacement across the layer. Then
 *
 * <pre>(S_top + Z')^-1 = G^-1 + P ((S_bottom + Z')^-1 - G^-1) P^T</pre>
 *
 * and the same with scalars for SH. Only decaying exponentials appear, so it is stable at any
 * frequency times thickness.
 *
 * <p>The secular function, with its exponential growth left out, is det S at the surface times each
 * layer's det(S_bottom + Z') / det(S_top + Z'). With a trace of damping all those matrices absorb
 * energy, so on the real axis each determinant's argument lies between -2 pi and 0. Their sum is
 * the unwrapped phase of the secular function, which counts modes as Wittrick and Williams's sign
 * count does, but with no need to subdivide thick layers.
 */
final class LayerFormulas {
  /** The wave systems that a stiffness covers: the elements xx, xz, zz of P-SV, then SH's one. */
  enum Motion {
    P_SV(3),
    SH(1),
    BOTH(4);

    final int elements;

    Motion(int elements) {
      this.elements = elements;
    }
  }

  /**
   * The stiffness at a layer's top, and the layer's part in the secular function (P-SV's, where
   * there are both).
   *
   * @param factor multiplies the secular function
   * @param phase the unwrapped argument of that factor, for a real slowness
   * @param growth the logarithm of the exponential that is left out of it
   */
  record Crossing(List<Expr> stiffness, Expr factor, Expr phase, Expr growth) {}

  private final Motion motion;
  private final Expr slowness;
  private final Expr density;
  private final Expr rigidity;
  private final Expr verticalP;
  private final Expr verticalS;
  private final Expr decayP;
  private final Expr decayS;
  private final Expr omegaThickness;
  private final Expr inverseDelta;
  private final Expr zxx;
  private final Expr zxz;
  private final Expr zzz;

  /** The coefficients are in the order of {@link Medium}. */
  LayerFormulas(Motion motion, Expr slowness, Expr omega, List<Expr> coefficients) {
    this.motion = motion;
    this.slowness = slowness;
    density = coefficients.get(Medium.DENSITY);
    rigidity = coefficients.get(Medium.RIGIDITY);
    Expr squared = slowness.times(slowness);
    verticalP = squared.minus(coefficients.get(Medium.P_SLOWNESS_SQUARED)).sqrt();
    verticalS = squared.minus(coefficients.get(Medium.S_SLOWNESS_SQUARED)).sqrt();
    omegaThickness = omega.times(coefficients.get(Medium.THICKNESS));
    decayP = verticalP.times(omegaThickness).times(-1).exp();
    decayS = verticalS.times(omegaThickness).times(-1).exp();
    inverseDelta = squared.minus(verticalP.times(verticalS)).reciprocal();
    Expr inertia = density.times(inverseDelta);
    zxx = inertia.times(verticalP);
    zxz = slowness.times(rigidity.times(2).minus(inertia));
    zzz = inertia.times(verticalS);
  }

  /** The roots and exponentials, which cost more to compute again than to keep. */
  List<Expr> costlyTerms() {
    return motion == Motion.SH
        ? List.of(verticalS, decayS)
        : List.of(verticalP, verticalS, decayP, decayS);
  }

  /** The stiffness of this material as the half-space. */
  List<Expr> halfSpace() {
    Expr zyy = rigidity.times(verticalS);
    return switch (motion) {
      case P_SV -> List.of(zxx, zxz, zzz);
      case SH -> List.of(zyy);
      case BOTH -> List.of(zxx, zxz, zzz, zyy);
    };
  }

  /** Carries a stiffness from the layer's bottom to its top. */
  Crossing cross(List<Expr> below) {
    if (motion == Motion.SH) {
      return crossSh(below.get(0));
    }
    Crossing pSv = crossPSv(below.get(0), below.get(1), below.get(2));
    List<Expr> stiffness = new ArrayList<>(pSv.stiffness);
    if (motion == Motion.BOTH) {
      stiffness.addAll(crossSh(below.get(3)).stiffness);
    }
    return new Crossing(stiffness, pSv.factor, pSv.phase, pSv.growth);
  }

  /**
   * Loads the sea bed's stiffness with this layer as water, which adds -density tanh(w h q) / q to
   * its vertical element, for the vertical slowness q. The secular function gains the cosh, which
   * cancels the tanh's poles. SH motion does not feel it.
   */
  Crossing crossWater(List<Expr> below) {
    var unit = new Lanes();
    unit.fillReal(1);
    Expr one = Expr.of(unit);
    // Times one, since a program cannot copy a block onto itself.
    List<Expr> loaded = new ArrayList<>(below.stream().map(one::times).toList());
    if (motion == Motion.SH) {
      return new Crossing(loaded, one, Expr.of(new Lanes()), Expr.of(new Lanes()));
    }
    Expr echo = decayP.times(decayP);
    Expr factor = one.plus(echo);

    loaded.set(
        2,
        loaded
            .get(2)
            .minus(density.times(one.minus(echo)).times(factor.times(verticalP).reciprocal())));
    // The factor's real part is positive, so its fourth root lies where lowerArg is the principal
    // argument.
    Expr root = factor.sqrt().sqrt();
    return new Crossing(
        loaded, factor, root.lowerArg(root).times(4), verticalP.times(omegaThickness));
  }

  /** The determinant of a stiffness: at the surface, the last factor of the secular function. */
  static Expr determinant(Motion motion, List<Expr> s) {
    return motion == Motion.SH ? s.get(0) : determinant(s.get(0), s.get(1), s.get(2));
  }

  private static Expr determinant(Expr xx, Expr xz, Expr zz) {
    return xx.times(zz).minus(xz.times(xz));
  }

  private Crossing crossPSv(Expr sxx, Expr sxz, Expr szz) {
    Expr bottomXx = sxx.plus(zxx);
    Expr bottomXz = sxz.minus(zxz);
    Expr bottomZz = szz.plus(zzz);
    Expr bottomDeterminant = determinant(bottomXx, bottomXz, bottomZz);
    Expr inverse = bottomDeterminant.reciprocal();
    Expr gx = zxx.times(2).reciprocal();
    Expr gz = zzz.times(2).reciprocal();
    Expr echoXx = bottomZz.times(inverse).minus(gx);
    Expr echoXz = bottomXz.times(inverse).times(-1);
    Expr echoZz = bottomXx.times(inverse).minus(gz);

    Expr coupling = decayP.minus(decayS).times(inverseDelta).times(slowness);
    Expr pxx = decayS.plus(coupling.times(slowness));
    Expr pxz = coupling.times(verticalS);
    Expr pzx = coupling.times(verticalP).times(-1);
    Expr pzz = decayP.minus(coupling.times(slowness));

    Expr txx = pxx.times(echoXx).plus(pxz.times(echoXz));
    Expr txz = pxx.times(echoXz).plus(pxz.times(echoZz));
    Expr tzx = pzx.times(echoXx).plus(pzz.times(echoXz));
    Expr tzz = pzx.times(echoXz).plus(pzz.times(echoZz));
    Expr yxx = txx.times(pxx).plus(txz.times(pxz)).plus(gx);
    Expr yxz = txx.times(pzx).plus(txz.times(pzz));
    Expr yzz = tzx.times(pzx).plus(tzz.times(pzz)).plus(gz);

    Expr yDeterminant = determinant(yxx, yxz, yzz);
    Expr topDeterminant = yDeterminant.reciprocal();
    Expr topXx = yzz.times(topDeterminant);
    return new Crossing(
        List.of(
            topXx.minus(zxx),
            zxz.minus(yxz.times(topDeterminant)),
            yxx.times(topDeterminant).minus(zzz)),
        bottomDeterminant.times(yDeterminant),
        bottomDeterminant.lowerArg(bottomXx).minus(topDeterminant.lowerArg(topXx)),
        verticalP.plus(verticalS).times(omegaThickness));
  }

  private Crossing crossSh(Expr below) {
    Expr z = rigidity.times(verticalS);
    Expr bottom = below.plus(z);
    Expr g = z.times(2).reciprocal();
    Expr y = g.plus(decayS.times(decayS).times(bottom.reciprocal().minus(g)));
    Expr top = y.reciprocal();
    return new Crossing(
        List.of(top.minus(z)),
        bottom.times(y),
        bottom.lowerArg(bottom).minus(top.lowerArg(top)),
        verticalS.times(omegaThickness));
  }
}
