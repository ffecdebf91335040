package org.undertone.records.internal.hv;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.undertone.core.InputException;
import org.undertone.core.Numbers;
import org.undertone.core.setting.Range;
import org.undertone.core.signal.Recordings;
import org.undertone.core.signal.Span;
import org.undertone.core.signal.ThreeComponents;
import org.undertone.model.Doubles;
import org.undertone.model.survey.HvAnalysis;
import org.undertone.model.survey.SurveyFactory;
import org.undertone.numerics.Workers;

/**
 * Cuts one station's record into windows and measures each. Only a window at a time is in memory on
 * each thread, and what is kept of it is in single precision.
 */
public final class StationMeasurement {
  private static final int WINDOWS_PER_TASK = 16;
  private static final int SHORTEST_WINDOW = 16;
  private static final int LONGEST_WINDOW = 1 << 22;
  private static final long MOST_NUMBERS = 200_000_000;

  private record Place(Span span, long first) {}

  private final String name;
  private final ThreeComponents components;
  private final HvMethod method;
  private final double[] frequenciesHz;
  private final Range band;
  private final double rateHz;
  private final int length;
  private final Instant start;
  private final List<Place> places = new ArrayList<>();
  private final int stride;
  private final float[] spectra;
  private final WindowState[] states;
  private final HvWindows windows;
  private final int gaps;

  /** For each channel, its dead windows and then its clipped ones. */
  private final AtomicIntegerArray faults = new AtomicIntegerArray(6);

  /**
   * Lays the windows out within the times that all three channels have.
   *
   * @throws InputException if not one fits
   */
  public StationMeasurement(
      String name,
      ThreeComponents components,
      HvMethod method,
      double[] frequenciesHz,
      Range band) {
    this.name = name;
    this.components = components;
    this.method = method;
    this.frequenciesHz = frequenciesHz;
    this.band = band;
    List<Span> spans = Span.common(components.channels());
    if (spans.isEmpty()) {
      throw new InputException(
          name + ": its three channels do not overlap in time. Give files of the same period.");
    }
    rateHz = spans.get(0).rateHz();
    start = spans.get(0).start();
    gaps = spans.size() - 1;
    long samples = Math.round(method.windowS() * rateHz);
    if (samples < SHORTEST_WINDOW || samples > LONGEST_WINDOW) {
      throw new InputException(
          name
              + ": a window would have "
              + samples
              + " samples. Give a --window of "
              + SHORTEST_WINDOW
              + " to "
              + LONGEST_WINDOW
              + ".");
    }
    length = (int) samples;
    stride = HvWindows.Row.values().length * frequenciesHz.length;
    layOut(spans);
    spectra = new float[places.size() * stride];
    states = new WindowState[places.size()];
    windows = new HvWindows(frequenciesHz, method.horizontal(), band, i -> spectra[i], states);
  }

  private void layOut(List<Span> spans) {
    long step = Math.max(1, Math.round(length * (1 - method.overlap())));
    for (Span span : spans) {
      for (long first = 0; first + length <= span.count(); first += step) {
        places.add(new Place(span, first));
        if ((long) places.size() * stride > MOST_NUMBERS) {
          throw new InputException(
              name
                  + ": there would be too many windows to hold. Give fewer --frequencies, a longer --window or less --overlap.");
        }
      }
    }
    if (places.isEmpty()) {
      double longest = spans.stream().mapToLong(Span::count).max().orElseThrow() / rateHz;
      throw new InputException(
          name
              + ": its channels share at most "
              + Numbers.rounded(longest, 4)
              + " s without a gap, less than a window of "
              + Numbers.rounded(method.windowS(), 4)
              + " s. Give a shorter --window.");
    }
  }

  /** Reads and measures every window, reporting the fraction done. */
  public void run(Workers workers, DoubleConsumer progress) {
    var curves = new WindowCurves(method, frequenciesHz, length, rateHz);
    int tasks = (places.size() + WINDOWS_PER_TASK - 1) / WINDOWS_PER_TASK;
    workers.forEach(
        tasks,
        task -> {
          double[][] samples = new double[3][length];
          for (int window = task * WINDOWS_PER_TASK;
              window < Math.min(places.size(), (task + 1) * WINDOWS_PER_TASK);
              window++) {
            states[window] = measure(window, samples, curves);
          }
          progress.accept((task + 1.0) / tasks);
        });
  }

  private WindowState measure(int window, double[][] samples, WindowCurves curves) {
    WindowState state = WindowState.ACCEPTED;
    int shortLength = (int) Math.max(1, Math.min(length, Math.round(method.shortTermS() * rateHz)));
    for (int channel = 0; channel < 3; channel++) {
      double[] trace = samples[channel];
      places.get(window).span.read(channel, places.get(window).first, trace, 0, length);
      WindowState fault = WindowChecks.fault(trace);
      if (fault != WindowState.ACCEPTED) {
        faults.incrementAndGet(2 * channel + (fault == WindowState.DEAD ? 0 : 1));
        state = state == WindowState.DEAD ? state : fault;
      } else if (state == WindowState.ACCEPTED
          && method
              .staLta()
              .filter(allowed -> WindowChecks.hasTransient(trace, shortLength, allowed))
              .isPresent()) {
        state = WindowState.TRANSIENT;
      }
    }
    components.rotate(samples[1], samples[2], length);
    double[] rows = curves.of(samples);
    for (int i = 0; i < stride; i++) {
      spectra[window * stride + i] = (float) rows[i];
      state = Float.isFinite(spectra[window * stride + i]) ? state : WindowState.DEAD;
    }
    return state;
  }

  /** Names the channels with faults. Clipped windows are used after all if no others are left. */
  public void report(Consumer<String> warnings) {
    List<String> found = new ArrayList<>();
    for (int i = 0; i < faults.length(); i++) {
      if (faults.get(i) > 0) {
        String channel = components.channels().get(i / 2).header().channel();
        found.add(
            "channel "
                + channel
                + " is "
                + (i % 2 == 0 ? "dead" : "clipped")
                + " in "
                + faults.get(i)
                + " of "
                + states.length
                + " windows");
      }
    }
    String faulty = name + ": " + String.join("; ", found);
    if (Arrays.stream(states).allMatch(state -> state == WindowState.DEAD)) {
      throw new InputException(
          (found.isEmpty() ? name + ": it holds no signal" : faulty)
              + ". H/V needs three live channels; check the sensor and its cable.");
    }
    if (Arrays.stream(states)
        .allMatch(state -> state == WindowState.DEAD || state == WindowState.CLIPPED)) {
      Arrays.setAll(
          states,
          window -> states[window] == WindowState.CLIPPED ? WindowState.ACCEPTED : states[window]);
      warnings.accept(
          faulty + ". As there are no others, clipped windows were used: the curve is distorted.");
    } else if (!found.isEmpty()) {
      warnings.accept(faulty + ". Those were left out.");
    }
    if (gaps > 0) {
      warnings.accept(
          name
              + ": the record has "
              + gaps
              + (gaps == 1 ? " gap" : " gaps")
              + ", which no window crosses.");
    }
  }

  public void rejectStrayPeaks(double deviations) {
    StrayPeaks.reject(windows, peaks(), deviations);
  }

  private double[] peaks() {
    return IntStream.range(0, states.length).mapToDouble(windows::peakHz).toArray();
  }

  public HvWindows windows() {
    return windows;
  }

  /** In s from the first sample that the channels share. */
  public double windowStartS(int window) {
    Place place = places.get(window);
    return Recordings.seconds(start, place.span.start()) + place.first / rateHz;
  }

  public double windowLengthS() {
    return length / rateHz;
  }

  /** How many numbers the windows' spectra are. */
  public int spectraSize() {
    return spectra.length;
  }

  /** The result, with the states that the windows have now. */
  public HvAnalysis toAnalysis(String horizontalText, boolean withSpectra) {
    HvAnalysis analysis = SurveyFactory.eINSTANCE.createHvAnalysis();
    analysis.setName(name);
    analysis.setConvention(method.horizontal().convention());
    analysis.setHorizontal(horizontalText);
    analysis.setFrequenciesHz(Doubles.of(frequenciesHz));
    analysis.setStart(start.toString());
    analysis.setWindowLengthS(windowLengthS());
    analysis.setSearchMinHz(band.min());
    analysis.setSearchMaxHz(band.max());
    analysis.setWindowStartsS(
        Doubles.of(IntStream.range(0, states.length).mapToDouble(this::windowStartS).toArray()));
    analysis.setWindowPeaksHz(Doubles.of(peaks()));
    if (withSpectra) {
      analysis.setWindowSpectra(Doubles.of(spectra.length, i -> spectra[i]));
    }
    windows.writeTo(analysis);
    return analysis;
  }
}
