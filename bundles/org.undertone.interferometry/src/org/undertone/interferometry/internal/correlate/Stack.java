package org.undertone.interferometry.internal.correlate;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.undertone.core.signal.Channel;
import org.undertone.core.signal.Trace;
import org.undertone.numerics.Fourier;
import org.undertone.numerics.Vectors;
import org.undertone.numerics.Workers;

/**
 * The cross-spectra of pairs of channels, summed over windows that are read a few at a time. A gap
 * or a transient costs only its own channel's pairs that window.
 */
public final class Stack {
  /** So many windows, the first at {@code start} and the rest at steps of so many samples. */
  public record Schedule(Instant start, int stepSamples, int count) {}

  /** Samples of one channel that begin a fraction of a sample late. */
  private record Window(double[] values, double lateSamples) {}

  private static final int SAMPLED_WINDOWS = 31;
  private static final int MOST_WINDOWS_HELD = 32;
  private static final int MOST_NUMBERS_HELD = 4_000_000;

  private final List<Channel> channels;
  private final int[] first;
  private final int[] second;
  private final Conditioner conditioner;
  private final Schedule schedule;
  private final double[][] sums;
  private final int[] counts;
  private final double[] energies;
  private final int[] used;

  /** Each pair is an index of the channels in {@code first} and one in {@code second}. */
  public Stack(
      List<Channel> channels,
      int[] first,
      int[] second,
      Conditioner conditioner,
      Schedule schedule) {
    this.channels = channels;
    this.first = first;
    this.second = second;
    this.conditioner = conditioner;
    this.schedule = schedule;
    sums = new double[first.length][2 * conditioner.terms()];
    counts = new int[first.length];
    energies = new double[channels.size()];
    used = new int[channels.size()];
  }

  /** Leaves out the windows in which a channel is silent, or so many times its usual level. */
  public void run(double rejection, Workers workers, DoubleConsumer progress) {
    List<Double> usual = workers.map(channels.size(), this::usualLevel);
    int held =
        Math.max(
            1,
            Math.min(
                MOST_WINDOWS_HELD,
                MOST_NUMBERS_HELD / (channels.size() * 2 * conditioner.terms())));
    for (int done = 0; done < schedule.count; done += held) {
      int from = done;
      int count = Math.min(held, schedule.count - done);
      List<double[][]> spectra =
          workers.map(channels.size(), c -> spectra(c, from, count, rejection * usual.get(c)));
      workers.forEach(
          sums.length, pair -> add(pair, spectra.get(first[pair]), spectra.get(second[pair])));
      progress.accept((done + count) / (double) schedule.count);
    }
  }

  private double usualLevel(int channel) {
    int count = Math.min(SAMPLED_WINDOWS, schedule.count);
    double[] levels =
        IntStream.range(0, count)
            .boxed()
            .flatMap(i -> read(channel, (int) ((long) i * schedule.count / count)).stream())
            .mapToDouble(window -> conditioner.filter(window.values))
            .filter(level -> level > 0)
            .toArray();
    return levels.length == 0 ? Double.POSITIVE_INFINITY : Vectors.median(levels);
  }

  /** Empty where the channel has a gap, or does not move. */
  private Optional<Window> read(int channel, int window) {
    for (Trace stretch : channels.get(channel).stretches()) {
      double place =
          stretch.header().indexOf(schedule.start) + (double) window * schedule.stepSamples;
      long nearest = Math.round(place);
      if (nearest >= 0 && nearest + conditioner.samples() <= stretch.header().count()) {
        double[] values = new double[conditioner.length()];
        stretch.read(nearest, values, 0, conditioner.samples());
        boolean moves =
            IntStream.range(1, conditioner.samples())
                .anyMatch(i -> Double.compare(values[i], values[0]) != 0);
        return moves ? Optional.of(new Window(values, nearest - place)) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /** Null for each window that is left out. */
  private double[][] spectra(int channel, int from, int count, double highestLevel) {
    double[][] spectra = new double[count][];
    for (int w = 0; w < count; w++) {
      Optional<Window> window = read(channel, from + w);
      double level = window.map(one -> conditioner.filter(one.values)).orElse(0.0);
      if (level > 0 && level < highestLevel) {
        spectra[w] = conditioner.finish(window.get().values, window.get().lateSamples);
        energies[channel] += StatUtils.sumSq(spectra[w]);
        used[channel]++;
      }
    }
    return spectra;
  }

  private void add(int pair, double[][] ofFirst, double[][] ofSecond) {
    double[] sum = sums[pair];
    for (int w = 0; w < ofFirst.length; w++) {
      double[] a = ofFirst[w];
      double[] b = ofSecond[w];
      if (a != null && b != null) {
        counts[pair]++;
        for (int i = 0; i < sum.length; i += 2) {
          sum[i] += a[i] * b[i] + a[i + 1] * b[i + 1];
          sum[i + 1] += a[i] * b[i + 1] - a[i + 1] * b[i];
        }
      }
    }
  }

  public int windowsOfPair(int pair) {
    return counts[pair];
  }

  public int windowsOfChannel(int channel) {
    return used[channel];
  }

  /** No more samples are kept than four to the shortest period. */
  private Fourier output() {
    return Fourier.atLeast(Math.min(conditioner.length(), 4 * conditioner.terms()));
  }

  public double outputRateHz() {
    return channels.get(0).header().rateHz() * output().length() / conditioner.length();
  }

  /**
   * The correlation coefficient of a(t) and b(t + lag), from so many output samples before 0 to as
   * many after.
   */
  public double[] correlation(int pair, int lags) {
    Fourier fourier = output();
    double[] values = Arrays.copyOf(sums[pair], fourier.length());
    fourier.inverse(values);
    double energy =
        Math.sqrt(
            energies[first[pair]]
                / used[first[pair]]
                * energies[second[pair]]
                / used[second[pair]]);
    double scale = values.length / (2 * counts[pair] * energy);
    return IntStream.rangeClosed(-lags, lags)
        .mapToDouble(lag -> scale * values[Math.floorMod(lag, values.length)])
        .toArray();
  }
}
