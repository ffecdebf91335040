package org.undertone.numerics;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jtransforms.fft.DoubleFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/**
 * The discrete Fourier transform of real samples, in place. A spectrum is packed: element 0 is the
 * mean's term, element 1 the Nyquist frequency's, and 2k and 2k + 1 are term k's real and imaginary
 * parts, for a kernel exp(-2 pi i j k / n). Many threads may share one.
 */
public final class Fourier {
  private static final Map<Integer, Fourier> PLANS = new ConcurrentHashMap<>();

  static {
    // Threads are the caller's affair.
    ConcurrencyUtils.setNumberOfThreads(1);
  }

  private final int length;
  private final DoubleFFT_1D plan;

  private Fourier(int length) {
    this.length = length;
    plan = new DoubleFFT_1D(length);
  }

  /**
   * The shortest fast transform of at least so many samples: even, with no prime factor above 5.
   */
  public static Fourier atLeast(int samples) {
    int length = Math.max(2, samples + samples % 2);
    while (withoutSmallFactors(length) > 1) {
      length += 2;
    }
    return PLANS.computeIfAbsent(length, Fourier::new);
  }

  private static int withoutSmallFactors(int number) {
    int rest = number;
    for (int factor : new int[] {2, 3, 5}) {
      while (rest % factor == 0) {
        rest /= factor;
      }
    }
    return rest;
  }

  public int length() {
    return length;
  }

  public void forward(double[] samples) {
    plan.realForward(samples);
  }

  /** Changes a packed spectrum to that of its signal so many samples later. */
  public static void delay(double[] spectrum, double samples) {
    for (int i = 2; Math.abs(samples) > 1e-3 && i < spectrum.length; i += 2) {
      double angle = -Math.PI * i * samples / spectrum.length;
      double real = spectrum[i] * Math.cos(angle) - spectrum[i + 1] * Math.sin(angle);
      spectrum[i + 1] = spectrum[i] * Math.sin(angle) + spectrum[i + 1] * Math.cos(angle);
      spectrum[i] = real;
    }
  }

  /** Undoes {@link #forward} exactly. */
  public void inverse(double[] spectrum) {
    plan.realInverse(spectrum, true);
  }
}
