package org.undertone.interferometry.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.undertone.core.InputException;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.Revisions;
import org.undertone.core.setting.Range;
import org.undertone.core.table.TableBuilder;
import org.undertone.interferometry.internal.ftan.Arrival;
import org.undertone.interferometry.internal.ftan.Filters;
import org.undertone.interferometry.internal.ftan.Picker;
import org.undertone.interferometry.internal.waves.Hankel;
import org.undertone.model.Doubles;
import org.undertone.model.interferometry.Correlations;
import org.undertone.model.interferometry.PairPicks;
import org.undertone.model.survey.Run;
import org.undertone.model.survey.VelocityKind;

/** Reads and changes the picks of pairs, and makes their tables. */
public final class Picks {
  private static final String BY_HAND =
      "Picks were changed by hand; running this again would not repeat that.";

  /** A click snaps to an envelope's peak within this factor of it. */
  private static final double SNAP = 1.2;

  /** A pick made by hand has the error of one of at least this quality. */
  private static final double HAND_QUALITY = 3;

  private final PairPicks item;
  private final Pairs pairs;

  public Picks(PairPicks item) {
    this.item = item;
    pairs = new Pairs(item);
  }

  public Pairs pairs() {
    return pairs;
  }

  public int frequencyCount() {
    return item.getFrequenciesHz().size();
  }

  public double frequency(int f) {
    return item.getFrequenciesHz().get(f);
  }

  private int index(int pair, int f) {
    return pair * frequencyCount() + f;
  }

  private Doubles velocities(VelocityKind kind) {
    return kind == VelocityKind.PHASE ? item.getPhaseMS() : item.getGroupMS();
  }

  private Doubles sigmas(VelocityKind kind) {
    return kind == VelocityKind.PHASE ? item.getPhaseSigmasMS() : item.getGroupSigmasMS();
  }

  /** NaN if there is no pick. */
  public double velocity(VelocityKind kind, int pair, int f) {
    return velocities(kind).get(index(pair, f));
  }

  public double sigma(VelocityKind kind, int pair, int f) {
    return sigmas(kind).get(index(pair, f));
  }

  public boolean has(VelocityKind kind, int pair, int f) {
    return velocity(kind, pair, f) > 0;
  }

  long count(VelocityKind kind) {
    return velocities(kind).stream().filter(velocity -> velocity > 0).count();
  }

  /** The pairs that have a pick at a frequency. */
  int[] picked(VelocityKind kind, int f) {
    return IntStream.range(0, pairs.size()).filter(pair -> has(kind, pair, f)).toArray();
  }

  /** Of all pairs' picks at each frequency; NaN where there are none. */
  public double[] percentiles(VelocityKind kind, double percent) {
    return IntStream.range(0, frequencyCount())
        .mapToDouble(
            f ->
                StatUtils.percentile(
                    Arrays.stream(picked(kind, f))
                        .mapToDouble(pair -> velocity(kind, pair, f))
                        .toArray(),
                    percent))
        .toArray();
  }

  /** From the lowest frequency that has a pick to the highest; empty if none has. */
  public Optional<Range> band() {
    var band =
        IntStream.range(0, frequencyCount())
            .filter(
                f ->
                    picked(VelocityKind.PHASE, f).length + picked(VelocityKind.GROUP, f).length > 0)
            .mapToDouble(this::frequency)
            .summaryStatistics();
    return band.getCount() == 0
        ? Optional.empty()
        : Optional.of(new Range(band.getMin(), band.getMax()));
  }

  /** Imported picks have none, and so no filters, arrivals or phases. */
  public boolean hasCorrelations() {
    return item.getCorrelations() != null;
  }

  public Filters filters() {
    return new Filters(
        item.getGaussianAlpha(), item.getButterworthOrder(), item.getButterworthWidthHz());
  }

  public Arrival arrival(int pair) {
    Correlations correlations = item.getCorrelations();
    return new Arrival(
        Matrices.row(correlations.getValues(), pair, pairs.size()), correlations.getRateHz());
  }

  public double phaseRad(int pair, int f) {
    return item.getPhasesRad().get(index(pair, f));
  }

  void fill(Picker picker) {
    item.setQualities(byPair(picker::qualities));
    item.setPhasesRad(byPair(picker::phasesRad));
    item.setPhaseMS(byPair(picker::phaseVelocities));
    item.setGroupMS(byPair(picker::groupVelocities));
    int width = frequencyCount();
    for (VelocityKind kind : VelocityKind.VALUES) {
      Doubles velocities = velocities(kind);
      set(
          kind,
          velocities,
          Doubles.of(
              velocities.size(),
              i ->
                  errorOf(
                      kind, i / width, i % width, velocities.get(i), item.getQualities().get(i))));
    }
  }

  private Doubles byPair(IntFunction<double[]> row) {
    return Matrices.join(IntStream.range(0, pairs.size()).mapToObj(row).toArray(double[][]::new));
  }

  private double errorOf(VelocityKind kind, int pair, int f, double velocity, double quality) {
    double timeS = pairs.distance(pair) / velocity;
    return velocity
        * (kind == VelocityKind.PHASE
            ? Picker.phaseError(quality, 2 * Math.PI * frequency(f) * timeS)
            : Picker.groupError(quality, filters().spreadS(frequency(f)), timeS));
  }

  private void set(VelocityKind kind, Doubles velocities, Doubles sigmas) {
    if (kind == VelocityKind.PHASE) {
      item.setPhaseMS(velocities);
      item.setPhaseSigmasMS(sigmas);
    } else {
      item.setGroupMS(velocities);
      item.setGroupSigmasMS(sigmas);
    }
  }

  /**
   * Picks the envelope's peak or the phase's cycle that is near each of some velocities, given by
   * the index of their frequency. Call it within an edit of the project.
   */
  public void pick(VelocityKind kind, int pair, Map<Integer, Double> near) {
    if (!hasCorrelations()) {
      throw new InputException(
          "These picks were imported without their correlations, so they can only be deleted.");
    }
    Arrival arrival = arrival(pair);
    double distance = pairs.distance(pair);
    near.forEach(
        (f, velocity) -> {
          double omega = 2 * Math.PI * frequency(f);
          double timeS =
              kind == VelocityKind.PHASE
                  ? Hankel.nearest(phaseRad(pair, f), omega * distance / velocity) / omega
                  : arrival
                      .envelope(arrival.gains(filters(), frequency(f)))
                      .peakNear(distance / velocity, SNAP);
          double snapped = timeS > 0 ? distance / timeS : velocity;
          double quality =
              Math.max(HAND_QUALITY, timeS > 0 ? item.getQualities().get(index(pair, f)) : 0);
          change(kind, index(pair, f), snapped, errorOf(kind, pair, f, snapped, quality));
        });
    revise();
  }

  /** Deletes a pair's picks at some frequencies. Call it within an edit of the project. */
  public void delete(VelocityKind kind, int pair, int[] frequencies) {
    Arrays.stream(frequencies).forEach(f -> change(kind, index(pair, f), Double.NaN, Double.NaN));
    revise();
  }

  private void change(VelocityKind kind, int index, double velocity, double sigma) {
    set(
        kind,
        Matrices.with(velocities(kind), index, velocity),
        Matrices.with(sigmas(kind), index, sigma));
  }

  private void revise() {
    if (item.eContainer() instanceof Run run) {
      if (!run.getWarnings().contains(BY_HAND)) {
        run.getWarnings().add(BY_HAND);
      }
      Revisions.setReport(run, report());
    }
  }

  /** The picks as {@link PicksReader} takes them, their medians, and a summary. */
  Result report() {
    int width = frequencyCount();
    int[] rows =
        IntStream.range(0, pairs.size() * width)
            .filter(i -> item.getPhaseMS().get(i) > 0 || item.getGroupMS().get(i) > 0)
            .toArray();
    int[] pairOfRow = Arrays.stream(rows).map(i -> i / width).toArray();
    TableBuilder table =
        pairs
            .table("picks", pairOfRow)
            .numbers("frequency_hz", row -> frequency(rows[row] % width));
    var medians = new TableBuilder("medians", width).numbers("frequency_hz", this::frequency);
    for (VelocityKind kind : VelocityKind.VALUES) {
      double[] middle = percentiles(kind, 50);
      table
          .numbers(kind + "_m_s", row -> brief(velocities(kind).get(rows[row])))
          .numbers(kind + "_sigma_m_s", row -> brief(sigmas(kind).get(rows[row])));
      medians
          .numbers(kind + "_m_s", f -> middle[f])
          .numbers(kind + "_pairs", f -> picked(kind, f).length);
    }
    table.numbers("quality", row -> brief(item.getQualities().get(rows[row])));
    pairs.addPlaces(table, pairOfRow);
    Range band = band().orElse(new Range(Double.NaN, Double.NaN));
    Result result = new Result(table.build()).addTable(medians.build());
    result
        .summary()
        .put("pairs", pairs.size())
        .put("pairs_picked", Arrays.stream(pairOfRow).distinct().count())
        .put("phase_picks", count(VelocityKind.PHASE))
        .put("group_picks", count(VelocityKind.GROUP))
        .put("min_frequency_hz", band.min())
        .put("max_frequency_hz", band.max());
    return result;
  }

  /** The table is long, and no pick is good to a thousandth. */
  private static double brief(double value) {
    return Math.rint(1000 * value) / 1000;
  }
}
