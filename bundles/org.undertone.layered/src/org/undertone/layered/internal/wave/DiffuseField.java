package org.undertone.layered.internal.wave;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.undertone.core.earth.LayerStack;
import org.undertone.layered.internal.wave.GreenSampler.Request;
import org.undertone.layered.internal.wave.LayerFormulas.Motion;
import org.undertone.numerics.Workers;

/**
 * The imaginary part of a stack's Green's function with source and receiver together at the
 * surface, in m/N, and from it the H/V ratio of a diffuse field, sqrt(2 Im G11 / Im G33)
 * (Garcia-Jerez et al. 2016). With Cxx, Cyy and Czz the surface compliances,
 *
 * <pre>G11 = 1/(4 pi) Int k (Cxx + Cyy) dk,   G33 = 1/(2 pi) Int k Czz dk.</pre>
 *
 * Beyond the slowest mode the integrands are real, so the integrals are finite, and they are taken
 * along a {@link Contour} on which the integrands are smooth. Body waves are the part before the
 * half-space's S slowness and surface waves the part after it.
 */
public final class DiffuseField {
  /** As a number of modes: however many there are. */
  public static final int ALL_MODES = Integer.MAX_VALUE;

  /** Which waves take part. */
  public enum Waves {
    ALL,
    BODY,
    SURFACE
  }

  private final Medium medium;
  private final Waves waves;
  private final int modes;
  private final double[] radial;
  private final double[] transverse;
  private final double[] vertical;
  private final double[][] derivatives;

  /**
   * Computes the field at each frequency.
   *
   * @param modes how many Rayleigh and how many Love modes make up {@link Waves#SURFACE}
   */
  public DiffuseField(
      LayerStack stack,
      Waves waves,
      int modes,
      double[] frequenciesHz,
      boolean withDerivatives,
      Workers workers) {
    medium = new Medium(stack);
    this.waves = waves;
    this.modes = modes;
    radial = new double[frequenciesHz.length];
    transverse = new double[frequenciesHz.length];
    vertical = new double[frequenciesHz.length];
    derivatives = withDerivatives ? new double[frequenciesHz.length][stack.parameterCount()] : null;
    Batches.forEach(frequenciesHz, workers, this::solve);
  }

  /** The full wavefield, without derivatives. */
  public static DiffuseField of(LayerStack stack, double[] frequenciesHz, Workers workers) {
    return new DiffuseField(stack, Waves.ALL, ALL_MODES, frequenciesHz, false, workers);
  }

  /** At the frequency with this index; NaN if none of the chosen waves moves the surface. */
  public double hv(int frequency) {
    double ratio = 2 * (radial[frequency] + transverse[frequency]) / vertical[frequency];
    return vertical[frequency] > 0 ? Math.sqrt(ratio) : Double.NaN;
  }

  public double[] hv() {
    double[] values = new double[vertical.length];
    Arrays.setAll(values, this::hv);
    return values;
  }

  /** Of H/V, in the order of {@link LayerStack#parameterIndex}, if they were asked for. */
  public double[] derivatives(int frequency) {
    return derivatives[frequency];
  }

  /** The part of Im G11 from P-SV motion: Rayleigh waves, or P and SV body waves. */
  public double radial(int frequency) {
    return radial[frequency];
  }

  /** The part of Im G11 from SH motion: Love waves, or SH body waves. */
  public double transverse(int frequency) {
    return transverse[frequency];
  }

  /** Im G33. */
  public double vertical(int frequency) {
    return vertical[frequency];
  }

  private void solve(int first, double[] omegas) {
    boolean limited = waves == Waves.SURFACE && modes != ALL_MODES;
    double start = waves == Waves.SURFACE ? medium.cutOff : 0;
    List<GreenContour> pSv = integrate(omegas, limited ? limits(Motion.P_SV, omegas) : i -> start);
    List<GreenContour> sh = limited ? integrate(omegas, limits(Motion.SH, omegas)) : pSv;
    List<Request> requests = new ArrayList<>();
    for (int i = 0; i < omegas.length; i++) {
      Response inPlane = pSv.get(i).result();
      double acrossPlane = (limited ? sh.get(i).result() : inPlane).transverse();
      double scale = omegas[i] / (4 * Math.PI);
      radial[first + i] = scale * inPlane.radial();
      transverse[first + i] = scale * acrossPlane;
      vertical[first + i] = 2 * scale * inPlane.vertical();
      double hv = hv(first + i);
      if (derivatives != null && hv > 0) {
        double byHorizontal = 0.5 * hv / (inPlane.radial() + acrossPlane);
        double byVertical = -0.5 * hv / inPlane.vertical();
        double byTransverse = acrossPlane > 0 ? byHorizontal : 0;
        double[] row = derivatives[first + i];
        requests.add(
            new Request(pSv.get(i), byHorizontal, limited ? 0 : byTransverse, byVertical, row));
        if (limited) {
          requests.add(new Request(sh.get(i), 0, byTransverse, 0, row));
        }
      }
    }
    GreenSampler.own().differentiate(medium, requests);
  }

  private IntToDoubleFunction limits(Motion motion, double[] omegas) {
    return new ModeSearch(medium, motion, omegas, modes)::limit;
  }

  private List<GreenContour> integrate(double[] omegas, IntToDoubleFunction startSlowness) {
    var wanted = new Contour.Wanted();
    List<GreenContour> contours = new ArrayList<>();
    for (int i = 0; i < omegas.length; i++) {
      var start = new AxisPoint(omegas[i], startSlowness.applyAsDouble(i));
      var end = new AxisPoint(omegas[i], waves == Waves.BODY ? medium.cutOff : medium.ceiling);
      wanted.points().add(start);
      wanted.points().add(end);
      contours.add(new GreenContour(medium, start, end, wanted));
    }
    GreenSampler sampler = GreenSampler.own();
    Contour.settle(medium, contours, wanted, segments -> sampler.sample(medium, segments));
    return contours;
  }
}
