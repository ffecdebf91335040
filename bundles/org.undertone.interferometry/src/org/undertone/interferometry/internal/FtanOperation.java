package org.undertone.interferometry.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.undertone.core.InputException;
import org.undertone.core.Numbers;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Range;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;
import org.undertone.interferometry.internal.ftan.Picker;
import org.undertone.model.Doubles;
import org.undertone.model.interferometry.Correlations;
import org.undertone.model.interferometry.InterferometryFactory;
import org.undertone.model.interferometry.PairPicks;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.VelocityKind;

/**
 * {@code undertone ftan}: multiple filtering, with a group and a phase pick for each pair and
 * frequency.
 */
public final class FtanOperation implements Operation {
  /** The kinds of narrow filter. */
  enum Filter {
    GAUSSIAN,
    BUTTERWORTH
  }

  private static final Input<Correlations> CORRELATIONS =
      new Input<>(
          "correlations",
          "Correlations",
          Correlations.class,
          "What 'correlate' made: its --out folder or project.");
  static final Input<DispersionCurve> GUIDE =
      new Input<>(
              "guide",
              "Guide curve",
              DispersionCurve.class,
              "Phase velocities within 25 % of the site's, where the pairs are too few to settle the cycle.")
          .onRequest();
  private static final Setting<Optional<double[]>> FREQUENCIES =
      new Setting<>(
              "frequencies",
              "Frequencies",
              SettingTypes.frequenciesOrAuto(),
              "auto",
              "The filters' centres; auto is eight to the octave across the correlations' band.")
          .in("Hz");
  private static final Setting<Range> VELOCITIES =
      new Setting<>(
              "velocities",
              "Velocities",
              SettingTypes.range(10, 10_000),
              "50:3000",
              "Where to look for the array's group and phase velocity.")
          .in("m/s");
  private static final Setting<Filter> FILTER =
      new Setting<>(
          "filter",
          "Filter",
          SettingTypes.choice(Filter.class),
          "gaussian",
          "The kind of narrow filter.");
  private static final Setting<Double> ALPHA =
      new Setting<>(
              "alpha",
              "Gaussian alpha",
              SettingTypes.number(2, 500),
              "16",
              "In exp(-alpha (f/f0 - 1)^2); more is narrower.")
          .advanced();
  private static final Setting<Optional<Double>> WIDTH =
      new Setting<>(
              "width",
              "Butterworth width",
              SettingTypes.orElse("auto", SettingTypes.number(1e-3, 1000)),
              "auto",
              "Between the corners, and at most the centre frequency. Auto is half of that.")
          .in("Hz")
          .advanced();
  private static final Setting<Integer> ORDER =
      new Setting<>(
              "order",
              "Butterworth order",
              SettingTypes.integer(1, 40),
              "20",
              "Of the filter, which runs both ways.")
          .advanced();
  private static final Setting<Double> QUALITY =
      new Setting<>(
          "min-quality",
          "Least quality",
          SettingTypes.number(0, 1000),
          "4",
          "A pick's envelope must be this many times that of the noise.");
  private static final Setting<Double> PHASE_LENGTH =
      new Setting<>(
              "phase-wavelengths",
              "Wavelengths for phase",
              SettingTypes.number(0.2, 20),
              "1",
              "A phase pick needs a pair this many wavelengths long.")
          .advanced();
  private static final Setting<Double> GROUP_LENGTH =
      new Setting<>(
              "group-wavelengths",
              "Wavelengths for group",
              SettingTypes.number(0.2, 20),
              "2",
              "A group pick needs a pair this many wavelengths long.")
          .advanced();

  private static final int PER_OCTAVE = 8;
  private static final int MOST_FREQUENCIES = 400;
  private static final double GUIDE_SPREAD = 1.25;

  @Override
  public List<Input<?>> inputs() {
    return List.of(CORRELATIONS, GUIDE);
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        FREQUENCIES, VELOCITIES, FILTER, QUALITY, ALPHA, WIDTH, ORDER, PHASE_LENGTH, GROUP_LENGTH);
  }

  @Override
  public Result run(RunContext context) {
    Correlations correlations = context.get(CORRELATIONS);
    Range velocities = context.get(VELOCITIES);
    if (velocities.max() < 1.2 * velocities.min()) {
      throw new InputException("--velocities: the range is too narrow to show a peak. Widen it.");
    }
    double[] frequencies = frequencies(correlations, context);
    PairPicks item = InterferometryFactory.eINSTANCE.createPairPicks();
    item.setName("Picks");
    Pairs.copy(correlations, item);
    item.setCorrelations(EcoreUtil.copy(correlations));
    item.setFrequenciesHz(Doubles.of(frequencies));
    item.setGaussianAlpha(context.get(ALPHA));
    item.setButterworthOrder(context.get(FILTER) == Filter.GAUSSIAN ? 0 : context.get(ORDER));
    item.setButterworthWidthHz(context.get(WIDTH).orElse(0.0));

    var picks = new Picks(item);
    context.progress(0.1, "Filtering");
    var picker =
        new Picker(
            context.workers().map(picks.pairs().size(), picks::arrival),
            picks.pairs().distances(),
            picks.filters(),
            frequencies,
            velocities,
            allowed(frequencies, velocities, context),
            new Picker.Limits(
                context.get(QUALITY), context.get(PHASE_LENGTH), context.get(GROUP_LENGTH)),
            context.workers());
    picks.fill(picker);
    if (picks.count(VelocityKind.PHASE) + picks.count(VelocityKind.GROUP) == 0) {
      throw new InputException(
          "No wave stands out in these correlations. Check the coordinates and their unit and the clocks, give longer records, or lower --min-quality.");
    }
    if (picker.isAmbiguous()) {
      context.warn(
          "The pairs' lengths are too alike to settle the cycle of the phase picks. Check them, or give --guide.");
    }
    warnOfOddStations(item, picks, picker, context);
    return picks.report().addItems(List.of(item));
  }

  private static double[] frequencies(Correlations correlations, RunContext context) {
    var band = new Range(correlations.getMinFrequencyHz(), correlations.getMaxFrequencyHz());
    double[] asked =
        context
            .get(FREQUENCIES)
            .orElseGet(
                () ->
                    IntStream.rangeClosed(-10 * PER_OCTAVE, 17 * PER_OCTAVE)
                        .mapToDouble(
                            i ->
                                Double.parseDouble(
                                    Numbers.rounded(Math.pow(2, i / (double) PER_OCTAVE), 3)))
                        .filter(
                            frequency ->
                                frequency >= 1.05 * band.min() && frequency <= 0.95 * band.max())
                        .toArray());
    double[] held = Arrays.stream(asked).filter(band::contains).sorted().distinct().toArray();
    String within =
        Numbers.rounded(band.min(), 3)
            + " to "
            + Numbers.rounded(band.max(), 3)
            + " Hz, which is the correlations' band";
    if (held.length == 0 || held.length > MOST_FREQUENCIES) {
      throw new InputException(
          "--frequencies: give 1 to " + MOST_FREQUENCIES + " from " + within + ".");
    }
    if (!Arrays.stream(asked).allMatch(band::contains)) {
      context.warn("Frequencies were left out that are not from " + within + ".");
    }
    return held;
  }

  /** Around the guide where it reaches, and anywhere beyond it. */
  private static List<Range> allowed(double[] frequencies, Range velocities, RunContext context) {
    Range[] allowed = new Range[frequencies.length];
    Arrays.fill(allowed, velocities);
    for (DispersionCurve guide : context.all(GUIDE)) {
      if (guide.getVelocity() != VelocityKind.PHASE) {
        throw new InputException(
            "--guide: " + guide.getName() + " has group velocities. Give phase velocities.");
      }
      Doubles known = guide.getFrequenciesHz();
      for (int i = 1; i < known.size(); i++) {
        for (int f = 0; f < frequencies.length; f++) {
          double along = (frequencies[f] - known.get(i - 1)) / (known.get(i) - known.get(i - 1));
          double velocity =
              (1 - along) * guide.getValues().get(i - 1) + along * guide.getValues().get(i);
          if (along >= 0 && along <= 1 && velocity > 0) {
            allowed[f] = new Range(velocity / GUIDE_SPREAD, velocity * GUIDE_SPREAD);
          }
        }
      }
    }
    return List.of(allowed);
  }

  /** A clear arrival that is out of step in most of a station's pairs is that station's fault. */
  private static void warnOfOddStations(
      PairPicks item, Picks picks, Picker picker, RunContext context) {
    int[] fit = new int[item.getStations().size()];
    int[] picked = new int[fit.length];
    for (int pair = 0; pair < picks.pairs().size(); pair++) {
      for (int station : picks.pairs().stations(pair)) {
        for (int f = 0; f < picks.frequencyCount(); f++) {
          fit[station] += picker.isFit(pair, f) ? 1 : 0;
          picked[station] += picks.has(VelocityKind.PHASE, pair, f) ? 1 : 0;
        }
      }
    }
    for (int station = 0; station < fit.length; station++) {
      if (fit[station] >= 10 && 2 * picked[station] < fit[station]) {
        context.warn(
            item.getStations().get(station).getName()
                + " is out of step with the others in most of its pairs. Check its polarity, clock and coordinates, or leave it out.");
      }
    }
  }
}
