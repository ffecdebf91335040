package org.undertone.interferometry.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.undertone.core.InputException;
import org.undertone.core.Numbers;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;
import org.undertone.core.setting.Settings;
import org.undertone.core.table.TableBuilder;
import org.undertone.interferometry.internal.maps.SlownessMap;
import org.undertone.model.Doubles;
import org.undertone.model.interferometry.CellMap;
import org.undertone.model.interferometry.Checkerboard;
import org.undertone.model.interferometry.InterferometryFactory;
import org.undertone.model.interferometry.PairPicks;
import org.undertone.model.interferometry.VelocityMaps;
import org.undertone.model.survey.DataTable;
import org.undertone.model.survey.VelocityKind;
import org.undertone.numerics.Vectors;
import org.undertone.numerics.rays.CellGrid;

/** {@code undertone velocity-maps}: straight-ray tomography of the picks at each frequency. */
public final class MapsOperation implements Operation {
  private static final Setting<Optional<Double>> CELL =
      new Setting<>(
              "cell",
              "Cell size",
              SettingTypes.orElse("auto", SettingTypes.number(0.01, 1e6)),
              "auto",
              "Auto is what a checkerboard test suggests.")
          .in("m");
  private static final Setting<Double> SMOOTHING =
      CheckerboardOperation.smoothing(
          "1", " Cells under half a wavelength get more in proportion.");
  private static final int MOST_ACROSS = 200;

  /** A wave averages over about this much of its length, so smaller cells are smoothed more. */
  private static final double FINEST_WAVELENGTHS = 0.5;

  /** One frequency's solution. */
  private record Solved(CellMap map, int rays, double startingMisfit, double misfit) {}

  @Override
  public List<Input<?>> inputs() {
    return List.of(CheckerboardOperation.PICKS);
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(CheckerboardOperation.VELOCITY, CELL, SMOOTHING, CheckerboardOperation.DAMPING);
  }

  @Override
  public Result run(RunContext context) {
    PairPicks source = context.get(CheckerboardOperation.PICKS);
    var picks = new Picks(source);
    VelocityKind kind = context.get(CheckerboardOperation.VELOCITY);
    int[] frequencies = CheckerboardOperation.mappable(picks, kind);
    context.progress(0, "Mapping");
    Optional<Checkerboard> board =
        context.get(CELL).isPresent()
            ? Optional.empty()
            : Optional.of(
                CheckerboardOperation.test(
                    source,
                    new Settings(Map.of(CheckerboardOperation.VELOCITY.name(), kind.getLiteral())),
                    context));
    double extent = picks.pairs().extent();
    double cellM =
        context
            .get(CELL)
            .or(() -> board.map(Checkerboard::getSuggestedCellM).filter(Double::isFinite))
            .orElse(extent / 2);
    if (extent / cellM > MOST_ACROSS) {
      throw new InputException(
          "--cell: give at least "
              + Numbers.rounded(1.01 * extent / MOST_ACROSS, 3)
              + " m, for at most "
              + MOST_ACROSS
              + " cells across the array.");
    }
    CellGrid grid = picks.pairs().grid(cellM);
    List<Solved> solved =
        context
            .workers()
            .map(frequencies.length, i -> solve(picks, kind, frequencies[i], grid, context));

    VelocityMaps item = InterferometryFactory.eINSTANCE.createVelocityMaps();
    item.setName("Velocity maps");
    item.setCoordinateSystem(source.getCoordinateSystem());
    item.getStations().addAll(EcoreUtil.copyAll(source.getStations()));
    item.setVelocity(kind);
    solved.forEach(one -> item.getMaps().add(one.map));
    var fits =
        new TableBuilder("fits", solved.size())
            .numbers("frequency_hz", row -> solved.get(row).map.getFrequencyHz())
            .numbers("rays", row -> solved.get(row).rays)
            .numbers("starting_rms_percent", row -> 100 * solved.get(row).startingMisfit)
            .numbers("rms_percent", row -> 100 * solved.get(row).misfit);
    Result result = new Result(table(item, grid)).addTable(fits.build()).addItems(List.of(item));
    board.ifPresent(
        one -> result.addItems(List.of(one)).addTable(CheckerboardOperation.table(one)));
    result
        .summary()
        .put("cell_m", cellM)
        .put("cells", grid.size())
        .put("maps", solved.size())
        .put(
            "median_rms_percent",
            100 * Vectors.median(solved.stream().mapToDouble(Solved::misfit)));
    return result;
  }

  private static Solved solve(
      Picks picks, VelocityKind kind, int f, CellGrid grid, RunContext context) {
    int[] chosen = picks.picked(kind, f);
    double[] velocities =
        Arrays.stream(chosen).mapToDouble(pair -> picks.velocity(kind, pair, f)).toArray();
    double wavelength = Vectors.median(velocities) / picks.frequency(f);
    double smoothing =
        context.get(SMOOTHING) * Math.max(1, FINEST_WAVELENGTHS * wavelength / grid.dx());
    var solution =
        new SlownessMap(
            grid,
            picks.pairs().rays(grid, chosen),
            Arrays.stream(velocities).map(velocity -> 1 / velocity).toArray(),
            Arrays.stream(chosen)
                .mapToDouble(pair -> picks.sigma(kind, pair, f) / picks.velocity(kind, pair, f))
                .toArray(),
            new SlownessMap.Regularisation(context.get(CheckerboardOperation.DAMPING), smoothing),
            context.workers()::checkCancelled);
    CellMap map = InterferometryFactory.eINSTANCE.createCellMap();
    Cells.fill(map, grid, solution, picks.frequency(f));
    map.setSigmasMS(Doubles.of(solution.sigmas(new SplittableRandom(context.seed()))));
    return new Solved(map, chosen.length, solution.startingMisfit(), solution.misfit());
  }

  /** A row for each frequency and each cell that a ray crosses. */
  private static DataTable table(VelocityMaps item, CellGrid grid) {
    List<CellMap> maps = item.getMaps();
    int cells = grid.size();
    int[] rows =
        IntStream.range(0, maps.size() * cells)
            .filter(i -> maps.get(i / cells).getRayCounts().get(i % cells) > 0)
            .toArray();
    return new TableBuilder("maps", rows.length)
        .numbers("frequency_hz", row -> maps.get(rows[row] / cells).getFrequencyHz())
        .numbers("x_m", row -> grid.centreX(rows[row] % cells))
        .numbers("y_m", row -> grid.centreY(rows[row] % cells))
        .numbers(
            item.getVelocity() + "_m_s",
            row -> maps.get(rows[row] / cells).getVelocitiesMS().get(rows[row] % cells))
        .numbers(
            "sigma_m_s", row -> maps.get(rows[row] / cells).getSigmasMS().get(rows[row] % cells))
        .numbers("rays", row -> maps.get(rows[row] / cells).getRayCounts().get(rows[row] % cells))
        .build();
  }
}
