package org.undertone.layered.internal.wave;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.undertone.core.earth.LayerStack;
import org.undertone.layered.internal.wave.LayerFormulas.Motion;
import org.undertone.model.survey.Wave;
import org.undertone.numerics.internal.lanes.Lanes;

/**
 * How much one mode moves the surface at one frequency: the residues, in slowness, of the surface's
 * compliances at its pole. They are proportional to the products of the mode's surface
 * displacements over c U I1, with I1 its kinetic integral, so no mode shapes are needed.
 *
 * @param horizontal of Cxx, or of Cyy for a Love mode
 * @param vertical of Czz; 0 for a Love mode
 * @param ellipticity horizontal over vertical displacement, positive if retrograde; NaN for a Love
 *     mode
 */
public record SurfaceMotion(double horizontal, double vertical, double ellipticity) {
  private static final ThreadLocal<Sweep> SWEEP =
      ThreadLocal.withInitial(() -> new Sweep(Motion.BOTH, false));

  /** This far below a pole, relatively, the imaginary part of a compliance is all the pole's. */
  private static final double OFFSET = 1e-9;

  /**
   * The motion of a mode at each frequency, given its phase velocities; empty where the velocity is
   * NaN.
   */
  public static List<Optional<SurfaceMotion>> of(
      Wave wave, LayerStack stack, double[] frequenciesHz, double[] phaseVelocities) {
    var medium = new Medium(stack);
    Sweep sweep = SWEEP.get();
    List<Optional<SurfaceMotion>> motions =
        new ArrayList<>(Collections.nCopies(frequenciesHz.length, Optional.empty()));
    int[] present =
        IntStream.range(0, frequenciesHz.length)
            .filter(i -> !Double.isNaN(phaseVelocities[i]))
            .toArray();
    for (int first = 0; first < present.length; first += Lanes.CAPACITY) {
      int lanes = Math.min(Lanes.CAPACITY, present.length - first);
      for (int lane = 0; lane < lanes; lane++) {
        int i = present[first + lane];
        sweep.slowness.set(lane, 1 / phaseVelocities[i], -OFFSET / phaseVelocities[i]);
        sweep.omega.set(lane, 2 * Math.PI * frequenciesHz[i], 0);
      }
      sweep.run(medium, lanes);
      for (int lane = 0; lane < lanes; lane++) {
        motions.set(present[first + lane], Optional.of(inLane(wave, sweep, lane)));
      }
    }
    return motions;
  }

  private static SurfaceMotion inLane(Wave wave, Sweep sweep, int lane) {
    List<Complex> s =
        sweep.stiffness.stream().map(block -> new Complex(block.re[lane], block.im[lane])).toList();
    double distance = -sweep.slowness.im[lane];
    if (wave == Wave.LOVE) {
      return new SurfaceMotion(
          distance * Math.abs(s.get(3).reciprocal().getImaginary()), 0, Double.NaN);
    }
    Complex determinant = s.get(0).multiply(s.get(2)).subtract(s.get(1).multiply(s.get(1)));
    double xx = s.get(2).divide(determinant).getImaginary();
    double xz = s.get(1).divide(determinant).getImaginary();
    double zz = s.get(0).divide(determinant).getImaginary();
    return new SurfaceMotion(distance * Math.abs(xx), distance * Math.abs(zz), xz / zz);
  }
}
