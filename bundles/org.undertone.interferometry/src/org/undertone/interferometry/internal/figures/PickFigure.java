package org.undertone.interferometry.internal.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.undertone.core.FigureProvider;
import org.undertone.core.Items;
import org.undertone.core.Numbers;
import org.undertone.core.earth.LayeredModels;
import org.undertone.core.earth.ModelCurves;
import org.undertone.figures.Axis;
import org.undertone.figures.ColourScale;
import org.undertone.figures.Figure;
import org.undertone.figures.Grid;
import org.undertone.figures.Series;
import org.undertone.figures.Series.Style;
import org.undertone.interferometry.internal.Pairs;
import org.undertone.interferometry.internal.Picks;
import org.undertone.interferometry.internal.ftan.Arrival;
import org.undertone.interferometry.internal.ftan.Envelope;
import org.undertone.interferometry.internal.waves.Hankel;
import org.undertone.model.interferometry.PairPicks;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.LayeredModel;
import org.undertone.model.survey.VelocityKind;
import org.undertone.model.survey.Wave;
import org.undertone.numerics.Spacing;

/**
 * One pair's image of group or phase velocity, with its picks and the modes of any selected model.
 */
public abstract class PickFigure implements FigureProvider {
  private static final int VELOCITIES = 240;
  private static final int MODES_DRAWN = 3;
  private static final double MARGIN = 1.8;

  /** Frequencies shown beyond those that have picks. */
  private static final int SPARE_FREQUENCIES = 3;

  private final VelocityKind kind;

  PickFigure(VelocityKind kind) {
    this.kind = kind;
  }

  /** The filtered envelopes. */
  public static final class Group extends PickFigure {
    public Group() {
      super(VelocityKind.GROUP);
    }
  }

  /** How well each velocity fits the phase: a ridge for each cycle. */
  public static final class Phase extends PickFigure {
    public Phase() {
      super(VelocityKind.PHASE);
    }
  }

  @Override
  public Optional<Figure> figure(List<Item> items) {
    return Items.ofType(items, PairPicks.class).stream()
        .findFirst()
        .map(Picks::new)
        .map(
            picks ->
                of(picks, kind, usualPair(picks.pairs()), Items.ofType(items, LayeredModel.class)));
  }

  /** The pair that is shown first: the longest. */
  public static int usualPair(Pairs pairs) {
    return pairs.byDistance().get(pairs.size() - 1);
  }

  public static Figure of(Picks picks, VelocityKind kind, int pair, List<LayeredModel> models) {
    double[] phases = picks.percentiles(VelocityKind.PHASE, 50);
    double[] groups = picks.percentiles(VelocityKind.GROUP, 50);
    var band =
        IntStream.range(0, phases.length)
            .filter(f -> phases[f] > 0 || groups[f] > 0)
            .summaryStatistics();
    int[] shown =
        IntStream.range(0, phases.length)
            .filter(
                f ->
                    band.getCount() == 0
                        || f >= band.getMin() - SPARE_FREQUENCIES
                            && f <= band.getMax() + SPARE_FREQUENCIES)
            .toArray();
    double[] frequencies = Arrays.stream(shown).mapToDouble(picks::frequency).toArray();
    double[] medians = kind == VelocityKind.PHASE ? phases : groups;
    List<Series> series = new ArrayList<>();
    series.add(
        new Series(
            "Median",
            Style.DASHED,
            5,
            frequencies,
            Arrays.stream(shown).mapToDouble(f -> medians[f]).toArray()));
    for (LayeredModel model : models.stream().limit(1).toList()) {
      for (int mode = 0; mode < MODES_DRAWN; mode++) {
        series.add(
            new Series(
                mode == 0 ? "Modes of " + model.getName() : "",
                Style.LINE,
                3,
                frequencies,
                ModelCurves.velocities(
                    LayeredModels.toStack(model), Wave.RAYLEIGH, mode, kind, frequencies)));
      }
    }
    series.add(
        new Series(
                "Picks",
                Style.POINTS,
                0,
                frequencies,
                Arrays.stream(shown).mapToDouble(f -> picks.velocity(kind, pair, f)).toArray())
            .withErrors(
                Arrays.stream(shown)
                    .mapToDouble(f -> picks.has(kind, pair, f) ? picks.sigma(kind, pair, f) : 0)
                    .toArray()));

    var range =
        DoubleStream.concat(Arrays.stream(phases), Arrays.stream(groups))
            .filter(Double::isFinite)
            .summaryStatistics();
    double[] velocities =
        band.getCount() == 0
            ? Spacing.logarithmic(50, 3000, VELOCITIES)
            : Spacing.logarithmic(range.getMin() / MARGIN, range.getMax() * MARGIN, VELOCITIES);
    String word = kind == VelocityKind.PHASE ? "Phase" : "Group";
    var figure =
        new Figure(
            picks.pairs().name(pair)
                + ", "
                + Numbers.rounded(picks.pairs().distance(pair), 3)
                + " m",
            Axis.logarithmic("Frequency (Hz)"),
            Axis.logarithmic(word + " velocity (m/s)"),
            series);
    if (!picks.hasCorrelations()) {
      return figure;
    }
    return figure.withGrid(
        new Grid(frequencies, velocities, image(picks, kind, pair, shown, velocities)),
        kind == VelocityKind.PHASE
            ? new ColourScale("Fit of the phase", -1, 1, false)
            : new ColourScale("Envelope", 0, 1, false));
  }

  private static double[][] image(
      Picks picks, VelocityKind kind, int pair, int[] shown, double[] velocities) {
    Arrival arrival = picks.arrival(pair);
    double[] times =
        Arrays.stream(velocities)
            .map(velocity -> picks.pairs().distance(pair) / velocity)
            .toArray();
    return Arrays.stream(shown)
        .mapToObj(
            f ->
                kind == VelocityKind.PHASE
                    ? Arrays.stream(times)
                        .map(
                            time ->
                                Math.cos(
                                    picks.phaseRad(pair, f)
                                        - Hankel.phase(2 * Math.PI * picks.frequency(f) * time)))
                        .toArray()
                    : scaled(
                        arrival.envelope(arrival.gains(picks.filters(), picks.frequency(f))),
                        times))
        .toArray(double[][]::new);
  }

  private static double[] scaled(Envelope envelope, double[] times) {
    double[] sizes = Arrays.stream(times).map(envelope::at).toArray();
    double highest = StatUtils.max(sizes);
    return Arrays.stream(sizes).map(size -> size / highest).toArray();
  }
}
