package org.undertone.tomography.internal;

import static org.undertone.tomography.internal.TomographySettings.ANISOTROPY;
import static org.undertone.tomography.internal.TomographySettings.BOUNDS;
import static org.undertone.tomography.internal.TomographySettings.CELLS;
import static org.undertone.tomography.internal.TomographySettings.CELL_SIZE;
import static org.undertone.tomography.internal.TomographySettings.ELLIPSE_VARIATION;
import static org.undertone.tomography.internal.TomographySettings.ERROR;
import static org.undertone.tomography.internal.TomographySettings.FIXED;
import static org.undertone.tomography.internal.TomographySettings.FLATNESS;
import static org.undertone.tomography.internal.TomographySettings.ITERATIONS;
import static org.undertone.tomography.internal.TomographySettings.KEEP_FLAGGED;
import static org.undertone.tomography.internal.TomographySettings.LAYOUT;
import static org.undertone.tomography.internal.TomographySettings.METHOD;
import static org.undertone.tomography.internal.TomographySettings.ORDER;
import static org.undertone.tomography.internal.TomographySettings.PICKS;
import static org.undertone.tomography.internal.TomographySettings.RAYS;
import static org.undertone.tomography.internal.TomographySettings.REGULARISATION;
import static org.undertone.tomography.internal.TomographySettings.START;
import static org.undertone.tomography.internal.TomographySettings.START_MODEL;
import static org.undertone.tomography.internal.TomographySettings.WEIGHTS;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.undertone.core.Extension;
import org.undertone.core.InputException;
import org.undertone.core.Numbers;
import org.undertone.core.operation.RunContext;
import org.undertone.core.rays.Material;
import org.undertone.core.rays.Medium;
import org.undertone.core.rays.Place;
import org.undertone.core.rays.TraveltimeSolver;
import org.undertone.core.setting.Range;
import org.undertone.model.tomography.Section;
import org.undertone.numerics.Vectors;
import org.undertone.numerics.rays.CellGrid;
import org.undertone.tomography.internal.TomographySettings.Start;
import org.undertone.tomography.internal.TomographySettings.Weights;
import org.undertone.tomography.internal.forward.Forward;
import org.undertone.tomography.internal.forward.Pair;
import org.undertone.tomography.internal.forward.StraightSolver;
import org.undertone.tomography.internal.inverse.Errors;
import org.undertone.tomography.internal.inverse.Gradient;
import org.undertone.tomography.internal.inverse.Layout;
import org.undertone.tomography.internal.inverse.Media;
import org.undertone.tomography.internal.inverse.Method;
import org.undertone.tomography.internal.inverse.Regularisation;
import org.undertone.tomography.internal.inverse.Smoothing;
import org.undertone.tomography.internal.inverse.Task;
import org.undertone.tomography.internal.linear.Box;

/** Makes the choices that a run leaves open: its grid, rays, errors, start and bounds. */
final class Setup {
  private static final int FEWEST_PICKS = 4;
  private static final int MOST_CELLS = 250_000;
  private static final double LIGHT_M_S = 299_792_458;

  /** Wide bounds lie this many times beyond the apparent velocities. */
  private static final double WIDE = 5;

  /** The heap that a run needs for each cell that a ray crosses, and for all else. */
  private static final double BYTES_PER_PIECE = 170;

  private static final double OTHER_BYTES = 100e6;

  private final RunContext context;
  private final Observations picks;
  private final Method method;
  private final Layout layout;
  private final CellGrid grid;
  private final Optional<CurveAdvice> advice;

  Setup(RunContext context) {
    this.context = context;
    picks = Observations.of(context.all(PICKS));
    if (picks.size() < FEWEST_PICKS) {
      throw new InputException(
          "There are only "
              + picks.size()
              + " picks. A tomogram needs "
              + FEWEST_PICKS
              + " or more.");
    }
    method = context.get(METHOD);
    layout = new Layout(picks.pairs(), context.get(LAYOUT));
    grid = chooseGrid();
    advice = CurveAdvice.of(context, picks, !dives());
  }

  /** Of each pick, from 0 to 1. */
  private double[] trust(boolean heedFlags) {
    double[] weights =
        advice
            .filter(curves -> heedFlags)
            .map(CurveAdvice::trust)
            .orElseGet(() -> Vectors.of(picks.size(), i -> 1));
    return Vectors.of(weights.length, i -> picks.pairs().get(i).distance() > 0 ? weights[i] : 0);
  }

  /** Whether many rays run along the surface, which no uniform medium explains. */
  boolean dives() {
    return layout.kind() == Layout.Kind.SURFACE || layout.shareAlongTop() > 0.2;
  }

  private CellGrid chooseGrid() {
    CellGrid chosen =
        context
            .get(CELLS)
            .map(counts -> layout.grid(counts[0], counts[1]))
            .orElseGet(
                () ->
                    layout.grid(
                        context
                            .get(CELL_SIZE)
                            .orElseGet(() -> layout.usualSide(method.mostCells(picks.size())))));
    double pieces =
        picks.pairs().stream().mapToDouble(Pair::distance).sum()
            / Math.min(chosen.dx(), chosen.dy());
    if (chosen.size() > MOST_CELLS || Math.max(chosen.nx(), chosen.ny()) > 4000) {
      throw new InputException(
          "A grid of "
              + chosen.nx()
              + " by "
              + chosen.ny()
              + " cells is too fine. Give a greater --cell-size, or fewer --cells.");
    }
    double bytes = OTHER_BYTES + BYTES_PER_PIECE * pieces * (context.get(ANISOTROPY) ? 3 : 1);
    if (bytes > Runtime.getRuntime().maxMemory()) {
      throw new InputException(
          "These rays and cells need about "
              + Math.round(bytes / 1e6)
              + " MB. Give a greater --cell-size, or more memory with UNDERTONE_OPTS=-Xmx...");
    }
    return chosen;
  }

  Observations picks() {
    return picks;
  }

  Layout layout() {
    return layout;
  }

  Optional<CurveAdvice> advice() {
    return advice;
  }

  Extension<TraveltimeSolver> solver() {
    return context
        .get(RAYS)
        .orElseGet(
            () -> Solvers.CHOICE.parse(method.retraces() || dives() ? "eikonal" : "straight"));
  }

  /**
   * The rays, and whether one ellipse is sought for all cells even without {@code --anisotropy}.
   */
  record Physics(Extension<TraveltimeSolver> solver, boolean oneEllipse) {}

  /** With or without the weights that the mean curves give. */
  Task task(Physics physics, boolean heedFlags, Task.Progress progress) {
    double[] trust = trust(heedFlags);
    Medium start = start(trust, heedFlags);
    boolean anisotropic = context.get(ANISOTROPY) || !start.isIsotropic();
    return task(
        Solvers.forward(physics.solver, picks.pairs(), anisotropic, context),
        physics.oneEllipse,
        trust,
        start,
        context.get(REGULARISATION),
        progress);
  }

  private Task task(
      Forward forward,
      boolean oneEllipse,
      double[] trust,
      Medium unfixed,
      Regularisation regularisation,
      Task.Progress progress) {
    Region[] fixed = fixedCells(unfixed);
    Medium start =
        Media.changed(
            unfixed,
            cell ->
                fixed[cell] == null
                    ? unfixed.material(cell)
                    : Material.isotropic(fixed[cell].velocityMS()));
    IntPredicate free = cell -> start.isGround(cell) && fixed[cell] == null;
    if (IntStream.range(0, grid.size()).noneMatch(free)) {
      throw new InputException("--fixed covers every cell. Leave some to be found.");
    }
    var smoothing =
        new Smoothing(
            context.get(ORDER),
            context
                .get(FLATNESS)
                .map(List::of)
                .orElse(dives() ? List.of(2.0, 6.0) : List.of(1.0, 3.0, 10.0)),
            context.get(ANISOTROPY)
                ? OptionalDouble.of(context.get(ELLIPSE_VARIATION))
                : oneEllipse ? OptionalDouble.of(0) : OptionalDouble.empty());
    return new Task(
        forward,
        errors(trust),
        !context.get(KEEP_FLAGGED),
        start,
        free,
        bounds(),
        smoothing,
        context.get(WEIGHTS) == Weights.BERRYMAN,
        regularisation,
        context.get(ITERATIONS),
        context.seed(),
        context.workers(),
        progress);
  }

  /** The region that holds each cell, or null; a later region overrides an earlier one. */
  private Region[] fixedCells(Medium medium) {
    Region[] fixed = new Region[grid.size()];
    List<Region> regions = context.get(FIXED);
    for (Region region : regions) {
      int[] cells =
          IntStream.range(0, fixed.length)
              .filter(cell -> medium.isGround(cell) && region.holds(grid, cell))
              .toArray();
      if (cells.length == 0) {
        throw new InputException(
            "--fixed: region "
                + (regions.indexOf(region) + 1)
                + " holds no cell's centre. The section spans x = "
                + Numbers.rounded(grid.x0(), 4)
                + " to "
                + Numbers.rounded(grid.xMax(), 4)
                + " and y = "
                + Numbers.rounded(grid.y0(), 4)
                + " to "
                + Numbers.rounded(grid.yMax(), 4)
                + " m, with y up.");
      }
      Arrays.stream(cells).forEach(cell -> fixed[cell] = region);
    }
    return fixed;
  }

  private Errors errors(double[] trust) {
    double[] times = picks.times();
    Optional<double[]> stated =
        context
            .get(ERROR)
            .map(error -> Vectors.of(times.length, i -> error.of(times[i])))
            .or(picks::sigmas);
    return switch (context.get(WEIGHTS)) {
      case ERRORS ->
          stated
              .map(sigmas -> Errors.stated(times, sigmas, trust))
              .orElseGet(() -> Errors.unknown(times, trust));
      case EQUAL -> Errors.relative(times, Vectors.of(times.length, i -> 1), trust);
      case BERRYMAN ->
          Errors.relative(
              times,
              Vectors.of(
                  times.length,
                  i -> Math.sqrt(Math.max(grid.dx() / 100, picks.pairs().get(i).distance()))),
              trust);
    };
  }

  private Medium ground(IntFunction<Material> materialOfCell) {
    return new Medium(
        grid,
        cell ->
            layout.isGround(grid, cell)
                ? Optional.of(materialOfCell.apply(cell))
                : Optional.empty());
  }

  private Medium start(double[] trust, boolean heedCurves) {
    for (Section section : context.all(START_MODEL)) {
      if (section.getBackgroundsMS() != null) {
        throw new InputException(
            "--start-model: mixed cells cannot be inverted. Remove the column background_m_s.");
      }
      Medium given = Sections.medium(section);
      return ground(
          cell -> given.material(given.grid().cell(grid.centreX(cell), grid.centreY(cell))));
    }
    Material mean =
        advice
            .filter(curves -> heedCurves)
            .map(curves -> curves.material(context.get(ANISOTROPY)))
            .orElseGet(() -> Material.isotropic(picks.apparentVelocity(0.5)));
    Medium uniform = ground(cell -> mean);
    Start start = context.get(START).orElse(dives() ? Start.GRADIENT : Start.UNIFORM);
    return switch (start) {
      case UNIFORM -> uniform;
      case GRADIENT -> gradient(trust);
      case ZONES -> {
        double[] slowness =
            needAdvice("--start zones").zonalSlowness(straightRays().lengths(uniform).rows());
        yield Media.slowed(uniform, cell -> slowness[cell] / mean.meanSlowness());
      }
      case BACKPROJECTION, STRAIGHT_RAYS ->
          (start == Start.BACKPROJECTION ? Method.BACKPROJECTION : Method.LSQR)
              .invert(
                  task(
                      straightRays(),
                      false,
                      trust,
                      uniform,
                      REGULARISATION.parse("errors"),
                      (fraction, activity) -> {}))
              .medium();
    };
  }

  private Medium gradient(double[] trust) {
    var gradient = Gradient.fit(layout, picks.times(), trust);
    double longest = layout.longestOffset();
    return ground(
        cell ->
            Material.isotropic(
                gradient.velocityAt(
                    layout.depthOf(new Place(grid.centreX(cell), grid.centreY(cell))), longest)));
  }

  private Forward straightRays() {
    return new Forward(picks.pairs(), new StraightSolver(), context.settings(), context.workers());
  }

  private CurveAdvice needAdvice(String forWhat) {
    return advice.orElseThrow(
        () ->
            new InputException(
                forWhat
                    + " needs the mean curves, which were not made for these picks. Choose another, or give --curves."));
  }

  private Box bounds() {
    TomographySettings.Limits limits = context.get(BOUNDS);
    if (limits.envelope() || limits.range().isEmpty() && method.isBounded() && advice.isPresent()) {
      return needAdvice("--bounds envelope")
          .envelope(straightRays().lengths(ground(cell -> Material.isotropic(1))).rows());
    }
    double fastest = picks.apparentVelocity(0.98);
    Range range =
        limits
            .range()
            .orElse(
                new Range(
                    picks.apparentVelocity(0.02) / WIDE,
                    Math.min(WIDE * fastest, Math.max(LIGHT_M_S, 1.1 * fastest))));
    return new Box(
        Vectors.of(grid.size(), cell -> 1 / range.max()),
        Vectors.of(grid.size(), cell -> 1 / range.min()));
  }
}
