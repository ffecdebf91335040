package org.undertone.interferometry.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.undertone.core.InputException;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Range;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;
import org.undertone.core.setting.Settings;
import org.undertone.core.table.TableBuilder;
import org.undertone.interferometry.internal.maps.SlownessMap;
import org.undertone.model.interferometry.BoardTrial;
import org.undertone.model.interferometry.Checkerboard;
import org.undertone.model.interferometry.InterferometryFactory;
import org.undertone.model.interferometry.PairPicks;
import org.undertone.model.survey.DataTable;
import org.undertone.model.survey.VelocityKind;
import org.undertone.numerics.rays.CellGrid;
import org.undertone.numerics.rays.SparseMatrix;

/** {@code undertone checkerboard}: the smallest cell that the picked pairs can recover. */
public final class CheckerboardOperation implements Operation {
  static final Input<PairPicks> PICKS =
      new Input<>(
          "picks",
          "Picks",
          PairPicks.class,
          "What 'ftan' made: its table, --out folder or project.");
  static final Setting<VelocityKind> VELOCITY =
      new Setting<>(
          "velocity",
          "Velocity",
          SettingTypes.choice(VelocityKind.class),
          "phase",
          "Which picks to use.");
  static final Setting<Double> DAMPING =
      new Setting<>(
              "damping",
              "Damping",
              SettingTypes.number(0.01, 1000),
              "1",
              "1 expects cells within 30 % of the median, and 2 within 15 %.")
          .advanced();
  private static final Setting<Double> SMOOTHING = smoothing("0", "");
  private static final Setting<Optional<Double>> FREQUENCY =
      new Setting<>(
              "frequency",
              "Frequency",
              SettingTypes.orElse("auto", SettingTypes.number(1e-3, 1e5)),
              "auto",
              "The rays are those picked nearest to it; auto is where there are most.")
          .in("Hz");
  private static final Setting<Range> SQUARES =
      new Setting<>(
              "squares",
              "Squares",
              SettingTypes.range(10, 10_000),
              "250:500",
              "The slow and the fast squares' velocity.")
          .in("m/s");
  private static final Setting<Double> NOISE =
      new Setting<>(
              "noise", "Noise", SettingTypes.number(0, 25), "10", "Added to each travel time.")
          .in("%");

  /** A board counts as recovered from this correlation on. */
  public static final double RECOVERED = 0.8;

  private static final double[] ROUND_SIZES = {1, 1.5, 2, 2.5, 3, 4, 5, 6, 8};

  /** Cells get smaller until so many sizes in a row have failed. */
  private static final int FAILURES_SHOWN = 3;

  private static final int MOST_CELLS = 2500;
  private static final int FEWEST_RAYS = 3;
  private static final int DRAWS = 5;
  private static final double LEAST_ERROR = 0.005;

  static Setting<Double> smoothing(String usual, String moreHelp) {
    return new Setting<>(
        "smoothing",
        "Smoothing",
        SettingTypes.number(0, 1000),
        usual,
        "1 expects neighbouring cells within 10 %, 2 within 5 %, and 0 is none." + moreHelp);
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(PICKS);
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(VELOCITY, FREQUENCY, SQUARES, NOISE, SMOOTHING, DAMPING);
  }

  @Override
  public Result run(RunContext context) {
    Checkerboard board = test(context.get(PICKS), context.settings(), context);
    Result result = new Result(table(board)).addItems(List.of(board));
    result
        .summary()
        .put("suggested_cell_m", board.getSuggestedCellM())
        .put("frequency_hz", board.getTrials().get(0).getFrequencyHz());
    return result;
  }

  /** The frequencies that have enough picks for a map. */
  static int[] mappable(Picks picks, VelocityKind kind) {
    int[] frequencies =
        IntStream.range(0, picks.frequencyCount())
            .filter(f -> picks.picked(kind, f).length >= FEWEST_RAYS)
            .toArray();
    if (frequencies.length == 0) {
      throw new InputException(
          "No frequency has "
              + kind
              + " picks of "
              + FEWEST_RAYS
              + " pairs. Give more pairs, or the other --velocity.");
    }
    return frequencies;
  }

  static Checkerboard test(PairPicks item, Settings settings, RunContext context) {
    var picks = new Picks(item);
    VelocityKind kind = settings.get(VELOCITY);
    Optional<Double> asked = settings.get(FREQUENCY);
    int f =
        Arrays.stream(mappable(picks, kind))
            .boxed()
            .min(
                Comparator.comparingDouble(
                    i ->
                        asked.isPresent()
                            ? Math.abs(picks.frequency(i) - asked.get())
                            : -picks.picked(kind, i).length))
            .orElseThrow();
    int[] rays = picks.picked(kind, f);
    Range squares = settings.get(SQUARES);
    if (squares.max() < 1.01 * squares.min()) {
      throw new InputException(
          "--squares: the two velocities are alike. Give a slow and a fast one.");
    }
    Checkerboard board = InterferometryFactory.eINSTANCE.createCheckerboard();
    board.setName("Checkerboard");
    board.getStations().addAll(EcoreUtil.copyAll(item.getStations()));
    board.setSlowMS(squares.min());
    board.setFastMS(squares.max());
    double[] sizes = sizes(picks.pairs(), rays.length);
    List<BoardTrial> trials = board.getTrials();
    int failures = 0;
    for (int i = sizes.length - 1; i >= 0 && failures < FAILURES_SHOWN; i--) {
      trials.add(0, trial(picks, f, rays, picks.pairs().grid(sizes[i]), settings, context));
      failures = trials.get(0).getCorrelation() >= RECOVERED ? 0 : failures + 1;
    }
    board.setSuggestedCellM(
        trials.stream()
            .filter(trial -> trial.getCorrelation() >= RECOVERED)
            .mapToDouble(BoardTrial::getCellM)
            .min()
            .orElse(Double.NaN));
    if (Double.isNaN(board.getSuggestedCellM())) {
      context.warn("No checkerboard was recovered: the rays are too few to show lateral change.");
    }
    return board;
  }

  /** Round sizes, from where the cells far outnumber the rays to where two span the array. */
  private static double[] sizes(Pairs pairs, int rays) {
    double extent = pairs.extent();
    int decade = (int) Math.floor(Math.log10(extent));
    return IntStream.rangeClosed(decade - 2, decade)
        .boxed()
        .flatMapToDouble(
            power -> Arrays.stream(ROUND_SIZES).map(size -> Double.parseDouble(size + "e" + power)))
        .filter(
            size ->
                size <= extent / 2
                    && pairs.grid(size).size() <= Math.min(MOST_CELLS, Math.max(16, 4 * rays)))
        .toArray();
  }

  /**
   * The correlation is the mean over several draws of the noise, and the map is the first draw's.
   */
  private static BoardTrial trial(
      Picks picks, int f, int[] chosen, CellGrid grid, Settings settings, RunContext context) {
    Range squares = settings.get(SQUARES);
    double[] truth =
        Arrays.stream(grid.checkerboard(1, 1))
            .map(sign -> 1 / (sign > 0 ? squares.max() : squares.min()))
            .toArray();
    SparseMatrix rays = picks.pairs().rays(grid, chosen);
    double[] times = rays.times(truth);
    double[] lengths = rays.rowSums();
    var weights = new SlownessMap.Regularisation(settings.get(DAMPING), settings.get(SMOOTHING));
    var random = new SplittableRandom(context.seed());
    BoardTrial trial = InterferometryFactory.eINSTANCE.createBoardTrial();
    for (int draw = 0; draw <= DRAWS; draw++) {
      double noise = draw < DRAWS ? settings.get(NOISE) / 100 : 0;
      double[] slownesses =
          IntStream.range(0, times.length)
              .mapToDouble(
                  ray -> times[ray] / lengths[ray] * Math.exp(noise * random.nextGaussian()))
              .toArray();
      double[] errors = new double[times.length];
      Arrays.fill(errors, Math.max(LEAST_ERROR, noise));
      var solution =
          new SlownessMap(
              grid, rays, slownesses, errors, weights, context.workers()::checkCancelled);
      double correlation = correlation(truth, solution.velocities());
      if (draw == 0) {
        Cells.fill(trial, grid, solution, picks.frequency(f));
      }
      if (draw < DRAWS) {
        trial.setCorrelation(trial.getCorrelation() + correlation / DRAWS);
      } else {
        trial.setNoiselessCorrelation(correlation);
      }
    }
    return trial;
  }

  private static double correlation(double[] slownesses, double[] velocities) {
    int[] crossed =
        IntStream.range(0, velocities.length).filter(cell -> velocities[cell] > 0).toArray();
    return crossed.length < 2
        ? Double.NaN
        : new PearsonsCorrelation()
            .correlation(
                Arrays.stream(crossed).mapToDouble(cell -> slownesses[cell]).toArray(),
                Arrays.stream(crossed).mapToDouble(cell -> 1 / velocities[cell]).toArray());
  }

  static DataTable table(Checkerboard board) {
    List<BoardTrial> trials = board.getTrials();
    return new TableBuilder("checkerboard", trials.size())
        .numbers("cell_m", row -> trials.get(row).getCellM())
        .numbers(
            "crossed_cells",
            row -> trials.get(row).getRayCounts().stream().filter(count -> count > 0).count())
        .numbers("correlation", row -> trials.get(row).getCorrelation())
        .numbers("noiseless_correlation", row -> trials.get(row).getNoiselessCorrelation())
        .texts("recovered", row -> trials.get(row).getCorrelation() >= RECOVERED ? "yes" : "no")
        .build();
  }
}
