package org.undertone.arrays.internal.site;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.undertone.core.earth.LayerStack;
import org.undertone.model.survey.Station;
import org.undertone.model.survey.Wave;
import org.undertone.numerics.Fourier;
import org.undertone.numerics.Vectors;
import org.undertone.numerics.Workers;

/**
 * Records whose dispersion and H/V are exactly a model's. They are kinematic: waves have their
 * modes' velocities, but not the amplitudes or the polarisation that real sources would give them.
 */
final class Synthetics {
  /** Noise comes in bursts of this length, which overlap by half. */
  private static final double BURST_S = 40;

  private static final int WAVES_PER_BURST = 3;
  private static final double QUALITY = 30;
  private static final double COUNTS = 2000;

  private final LayerStack stack;
  private final double rateHz;
  private final double localNoise;
  private final SplittableRandom random;

  /** The local noise is each sensor's own, as a share of the waves' amplitude. */
  Synthetics(LayerStack stack, double rateHz, double localNoise, long seed) {
    this.stack = stack;
    this.rateHz = rateHz;
    this.localNoise = localNoise;
    random = new SplittableRandom(seed);
  }

  /**
   * By station, its vertical, north and east samples: plane waves from all directions. Verticals
   * travel as the fundamental Rayleigh mode; horizontals as Love's, scaled to the diffuse-field
   * H/V.
   */
  double[][][] noise(List<Station> stations, int samples, Workers workers) {
    Fourier fourier = Fourier.atLeast((int) (BURST_S * rateHz));
    int length = fourier.length();
    double[] rayleigh = atBins(Ground.phaseVelocity(stack, Wave.RAYLEIGH, 0, rateHz / 2), length);
    double[] love = atBins(Ground.phaseVelocity(stack, Wave.LOVE, 0, rateHz / 2), length);
    double[] hv = atBins(Ground.hv(stack, rateHz / 2), length);
    double[] flat = atBins(frequency -> 1, length);
    double[][][] records = new double[stations.size()][3][samples];
    List<SplittableRandom> randoms = List.of(random.split(), random.split(), random.split());
    workers.forEach(
        3,
        component -> {
          for (int start = -length / 2; start < samples; start += length / 2) {
            workers.checkCancelled();
            double[][] burst =
                burst(
                    stations,
                    component == 0 ? rayleigh : love,
                    component == 0 ? flat : hv,
                    randoms.get(component));
            for (int s = 0; s < burst.length; s++) {
              fourier.inverse(burst[s]);
              for (int i = Math.max(0, -start); i < Math.min(length, samples - start); i++) {
                records[s][component][start + i] +=
                    COUNTS * Math.sqrt(length) * Math.sin(Math.PI * i / length) * burst[s][i];
              }
            }
          }
        });
    Arrays.stream(records)
        .flatMap(Arrays::stream)
        .forEach(trace -> Arrays.setAll(trace, i -> Math.rint(trace[i])));
    return records;
  }

  private double[] atBins(DoubleUnaryOperator curve, int length) {
    double[] values = new double[length / 2];
    Arrays.setAll(
        values, bin -> bin == 0 ? Double.NaN : curve.applyAsDouble(bin * rateHz / length));
    return values;
  }

  /**
   * Packed spectra. Where there is no mode, the waves rise from below and reach all stations at
   * once.
   */
  private double[][] burst(
      List<Station> stations, double[] velocities, double[] sizes, SplittableRandom own) {
    int bins = sizes.length;
    double[][] spectra = new double[stations.size()][2 * bins];
    for (int wave = 0; wave < WAVES_PER_BURST; wave++) {
      double azimuth = own.nextDouble(2 * Math.PI);
      double[] distances =
          stations.stream()
              .mapToDouble(
                  at ->
                      (at.getXM() - stations.get(0).getXM()) * Math.sin(azimuth)
                          + (at.getYM() - stations.get(0).getYM()) * Math.cos(azimuth))
              .toArray();
      for (int bin = 1; bin < bins; bin++) {
        double size = sizes[bin] * Math.sqrt(own.nextExponential() / WAVES_PER_BURST);
        double phase = own.nextDouble(2 * Math.PI);
        double wavenumber =
            velocities[bin] > 0 ? Math.PI * bin * rateHz / bins / velocities[bin] : 0;
        for (int s = 0; s < spectra.length; s++) {
          double local = wave == 0 ? sizes[bin] * localNoise * Math.sqrt(0.5) : 0;
          spectra[s][2 * bin] +=
              size * Math.cos(phase - wavenumber * distances[s]) + local * own.nextGaussian();
          spectra[s][2 * bin + 1] +=
              size * Math.sin(phase - wavenumber * distances[s]) + local * own.nextGaussian();
        }
      }
    }
    return spectra;
  }

  /**
   * A blow's vertical motion at some distances: Rayleigh modes that spread and decay, each a third
   * of the last.
   */
  double[][] shot(double[] offsets, int samples, int modes) {
    Fourier fourier = Fourier.atLeast(2 * samples);
    double[][] traces = new double[offsets.length][fourier.length()];
    for (int mode = 0; mode < modes; mode++) {
      double[] velocities =
          atBins(Ground.phaseVelocity(stack, Wave.RAYLEIGH, mode, rateHz / 2), fourier.length());
      for (int bin = 1; bin < velocities.length; bin++) {
        double frequency = bin * rateHz / fourier.length();
        double size = Math.pow(3, -mode) * Math.pow(frequency / 25, 2) * Math.exp(-frequency / 15);
        for (int t = 0; velocities[bin] > 0 && t < offsets.length; t++) {
          double travelled = 2 * Math.PI * frequency * offsets[t] / velocities[bin];
          double amplitude = size * Math.exp(-travelled / (2 * QUALITY)) / Math.sqrt(1 + travelled);
          double phase = -travelled - 2 * Math.PI * frequency * 0.05;
          traces[t][2 * bin] += amplitude * Math.cos(phase);
          traces[t][2 * bin + 1] += amplitude * Math.sin(phase);
        }
      }
    }
    for (int t = 0; t < traces.length; t++) {
      fourier.inverse(traces[t]);
      double[] trace = Arrays.copyOf(traces[t], samples);
      double level = Vectors.rms(trace);
      Arrays.setAll(
          trace, i -> (float) (1e7 * (trace[i] + localNoise * level * random.nextGaussian())));
      traces[t] = trace;
    }
    return traces;
  }
}
