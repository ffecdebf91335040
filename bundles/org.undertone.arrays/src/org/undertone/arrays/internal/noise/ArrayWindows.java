package org.undertone.arrays.internal.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.undertone.core.InputException;
import org.undertone.core.Numbers;
import org.undertone.core.signal.Sensor;
import org.undertone.core.signal.Span;
import org.undertone.numerics.Fourier;
import org.undertone.numerics.Vectors;
import org.undertone.numerics.Windows;
import org.undertone.numerics.Workers;

/**
 * An array's noise in half-overlapping windows, read a window at a time. A first look at a sample
 * of them sets each sensor's usual level, against which it is then found disturbed or not.
 */
public final class ArrayWindows {
  /**
   * Cross-spectra are summed over this share of the frequency on each side, and at least one bin.
   */
  private static final double HALF_BAND = 0.05;

  /**
   * A sensor is disturbed at this many times the other sensors' level, each relative to its usual.
   */
  private static final double DISTURBED = 3;

  /** The same for its level with drift and offsets, which vary more. */
  private static final double DRIFTING = 10;

  private static final int SAMPLED_WINDOWS = 48;
  private static final int WINDOWS_PER_TASK = 32;

  /** Each task has a sum over all pairs and frequencies, so few of them may be held at once. */
  private static final int TASKS_PER_THREAD = 2;

  private record Place(Span span, long first) {}

  /** A sensor's packed spectrum, and its level in the band and overall. */
  private record Spectrum(double[] values, double inBand, double overall) {}

  private final List<Sensor> sensors;
  private final double[] frequencies;
  private final List<Place> places = new ArrayList<>();
  private final Fourier fourier;
  private final double[] taper;
  private final int[] firstBins;
  private final int[] endBins;
  private final double[] usualInBand;
  private final double[] usualOverall;
  private final AtomicIntegerArray disturbed;
  private final AtomicInteger seen = new AtomicInteger();

  /**
   * Windows hold so many cycles of the lowest frequency. The frequencies must rise.
   *
   * @throws InputException if the sensors share too little time
   */
  public ArrayWindows(List<Sensor> sensors, double[] frequencies, double cycles, Workers workers) {
    this.sensors = sensors;
    this.frequencies = frequencies;
    List<Span> spans = Span.common(sensors.stream().map(Sensor::channel).toList());
    double rateHz = sensors.get(0).channel().header().rateHz();
    long longest = spans.stream().mapToLong(Span::count).max().orElse(0);
    // A short record, such as ReMi's half minute, is better cut into shorter windows than refused.
    int length = (int) Math.min(Math.min(cycles * rateHz / frequencies[0], 1 << 20), longest / 2.0);
    if (length < 64) {
      throw new InputException(
          "The stations share "
              + Numbers.rounded(longest / rateHz, 3)
              + " s of record without a gap. Give records that were made at the same time.");
    }
    for (Span span : spans) {
      for (long first = 0; first + length <= span.count(); first += length / 2) {
        places.add(new Place(span, first));
      }
    }
    fourier = Fourier.atLeast(length);
    taper = Windows.tukey(length, 0.2);
    double binsPerHz = fourier.length() / rateHz;
    int last = fourier.length() / 2 - 1;
    firstBins = new int[frequencies.length];
    endBins = new int[frequencies.length];
    for (int f = 0; f < frequencies.length; f++) {
      double centre = frequencies[f] * binsPerHz;
      double reach = Math.max(1, HALF_BAND * centre);
      firstBins[f] = (int) Math.min(last, Math.max(1, Math.ceil(centre - reach)));
      endBins[f] = 1 + (int) Math.min(last, Math.max(firstBins[f], Math.floor(centre + reach)));
    }
    int[] sample = sample(SAMPLED_WINDOWS, 1);
    List<List<Spectrum>> looked =
        workers.map(
            sample.length,
            i ->
                read(sample[i]).stream()
                    .map(one -> new Spectrum(null, one.inBand, one.overall))
                    .toList());
    usualInBand =
        Vectors.of(
            sensors.size(),
            s -> Vectors.median(looked.stream().mapToDouble(all -> all.get(s).inBand)));
    usualOverall =
        Vectors.of(
            sensors.size(),
            s -> Vectors.median(looked.stream().mapToDouble(all -> all.get(s).overall)));
    disturbed = new AtomicIntegerArray(sensors.size());
  }

  public List<Sensor> sensors() {
    return sensors;
  }

  public double[] frequencies() {
    return frequencies.clone();
  }

  public int size() {
    return places.size();
  }

  /** The first windows of at most so many groups of a size, evenly spread through the record. */
  public int[] sample(int most, int groupSize) {
    int groups = Math.max(1, size() / groupSize);
    int count = Math.min(most, groups);
    return IntStream.range(0, count)
        .map(i -> groupSize * (int) ((long) i * groups / count))
        .toArray();
  }

  private List<Spectrum> read(int window) {
    Place place = places.get(window);
    List<Spectrum> spectra = new ArrayList<>();
    for (int s = 0; s < sensors.size(); s++) {
      double[] values = new double[fourier.length()];
      place.span.read(s, place.first, values, 0, taper.length);
      Windows.detrend(values, taper.length);
      double overall = 0;
      for (int i = 0; i < taper.length; i++) {
        overall += values[i] * values[i];
        values[i] *= taper[i];
      }
      fourier.forward(values);
      double inBand = 0;
      for (int i = 2 * firstBins[0]; i < 2 * endBins[endBins.length - 1]; i++) {
        inBand += values[i] * values[i];
      }
      // Recorders that sample a fraction of a sample apart would otherwise seem to see a wave.
      Fourier.delay(values, place.span.lagS(s) * place.span.rateHz());
      spectra.add(new Spectrum(values, Math.sqrt(inBand), Math.sqrt(overall)));
    }
    return spectra;
  }

  /** A window's spectra, with null for each sensor that is disturbed or silent in it. */
  private double[][] screened(int window) {
    List<Spectrum> all = read(window);
    double[] inBand = Vectors.of(all.size(), s -> all.get(s).inBand / usualInBand[s]);
    double[] overall = Vectors.of(all.size(), s -> all.get(s).overall / usualOverall[s]);
    double typical = Vectors.median(inBand);
    double drift = Math.max(1, Vectors.median(overall));
    double[][] spectra = new double[all.size()][];
    for (int s = 0; s < spectra.length; s++) {
      boolean good =
          inBand[s] < DISTURBED * Math.min(typical, DISTURBED)
              && inBand[s] > typical / DRIFTING
              && overall[s] < DRIFTING * drift;
      spectra[s] = good ? all.get(s).values : null;
      disturbed.addAndGet(s, good ? 0 : 1);
    }
    seen.incrementAndGet();
    return spectra;
  }

  /**
   * Over some windows. If they are to be whole, a sensor that is disturbed in one is left out of
   * all.
   */
  public CrossSpectra sum(int first, int count, boolean whole) {
    var sum = new CrossSpectra(frequencies.length, sensors.size());
    List<double[][]> windows = new ArrayList<>();
    for (int window = first; window < Math.min(size(), first + count); window++) {
      if (whole) {
        windows.add(screened(window));
      } else {
        sum.add(screened(window), firstBins, endBins);
      }
    }
    for (int s = 0; s < sensors.size(); s++) {
      int sensor = s;
      if (windows.stream().anyMatch(spectra -> spectra[sensor] == null)) {
        windows.forEach(spectra -> spectra[sensor] = null);
      }
    }
    windows.forEach(spectra -> sum.add(spectra, firstBins, endBins));
    return sum;
  }

  /** Over the whole record. */
  public CrossSpectra sumAll(Workers workers, DoubleConsumer progress) {
    int[] firsts =
        IntStream.iterate(0, first -> first < size(), first -> first + WINDOWS_PER_TASK).toArray();
    return sumGroups(firsts, WINDOWS_PER_TASK, workers, progress);
  }

  /** Over groups of windows, added up in an order that does not depend on the threads. */
  private CrossSpectra sumGroups(
      int[] firsts, int groupSize, Workers workers, DoubleConsumer progress) {
    var total = new CrossSpectra(frequencies.length, sensors.size());
    int held = TASKS_PER_THREAD * workers.threads();
    for (int done = 0; done < firsts.length; done += held) {
      int[] round = Arrays.copyOfRange(firsts, done, Math.min(firsts.length, done + held));
      workers.map(round.length, i -> sum(round[i], groupSize, false)).forEach(total::add);
      progress.accept((done + round.length) / (double) firsts.length);
    }
    return total;
  }

  /**
   * The sensors that are dead, or do not move with the others at frequencies where the others move
   * together: reversed, with a wrong clock, or loose.
   */
  public List<Sensor> faulty(Workers workers) {
    CrossSpectra sum = sumGroups(sample(SAMPLED_WINDOWS, 1), 1, workers, share -> {});
    double[] scores = new double[sensors.size()];
    int together = 0;
    for (int f = 0; f < frequencies.length; f++) {
      int frequency = f;
      double[] best = Vectors.of(scores.length, a -> withNeighbours(sum, frequency, a));
      if (Vectors.median(best) > 0.8) {
        together++;
        Vectors.add(scores, 1, best);
      }
    }
    IntStream.range(0, sensors.size()).forEach(s -> disturbed.set(s, 0));
    seen.set(0);
    double least = together < 3 ? Double.NEGATIVE_INFINITY : 0.25 * together;
    return IntStream.range(0, scores.length)
        .filter(s -> !(usualOverall[s] > 1e-30) || scores[s] < least)
        .mapToObj(sensors::get)
        .toList();
  }

  /** The highest coherency that a sensor has with any other. */
  private double withNeighbours(CrossSpectra sum, int frequency, int sensor) {
    return IntStream.range(0, sensors.size())
        .filter(b -> b != sensor && sum.count(sensor, b) > 0)
        .mapToDouble(b -> sum.real(frequency, sensor, b))
        .max()
        .orElse(0);
  }

  /** Says which sensors were left out of how many of the windows that have been summed. */
  public void report(Consumer<String> warnings) {
    List<String> counts =
        IntStream.range(0, sensors.size())
            .filter(s -> disturbed.get(s) > 0)
            .mapToObj(s -> sensors.get(s).name() + " in " + disturbed.get(s))
            .toList();
    if (!counts.isEmpty()) {
      warnings.accept(
          "Of "
              + seen.get()
              + " windows, stations were left out where they were disturbed: "
              + String.join(", ", counts)
              + ".");
    }
  }

  /** How many times a sensor was left out of a window. */
  public int disturbedCount() {
    return IntStream.range(0, sensors.size()).map(disturbed::get).sum();
  }
}
