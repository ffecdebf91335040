package org.undertone.interferometry.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.undertone.core.table.TableBuilder;
import org.undertone.model.interferometry.PairSet;
import org.undertone.model.survey.Station;
import org.undertone.numerics.rays.CellGrid;
import org.undertone.numerics.rays.SparseMatrix;
import org.undertone.numerics.rays.StraightRays;

/** The geometry of a set of pairs, as arrays. Immutable. */
public final class Pairs {
  private final List<String> names;
  private final double[] x;
  private final double[] y;
  private final int[] first;
  private final int[] second;

  public Pairs(PairSet set) {
    names = set.getStations().stream().map(Station::getName).toList();
    x = set.getStations().stream().mapToDouble(Station::getXM).toArray();
    y = set.getStations().stream().mapToDouble(Station::getYM).toArray();
    first = set.getFirstStations().stream().mapToInt(index -> (int) index).toArray();
    second = set.getSecondStations().stream().mapToInt(index -> (int) index).toArray();
  }

  /** Gives one set the stations and pairs of another. */
  static void copy(PairSet from, PairSet to) {
    to.setCoordinateSystem(from.getCoordinateSystem());
    to.getStations().addAll(EcoreUtil.copyAll(from.getStations()));
    to.setFirstStations(from.getFirstStations());
    to.setSecondStations(from.getSecondStations());
  }

  public int size() {
    return first.length;
  }

  /** The indices of its two stations. */
  int[] stations(int pair) {
    return new int[] {first[pair], second[pair]};
  }

  /** In metres. */
  public double distance(int pair) {
    return Math.hypot(x[second[pair]] - x[first[pair]], y[second[pair]] - y[first[pair]]);
  }

  public double[] distances() {
    return IntStream.range(0, size()).mapToDouble(this::distance).toArray();
  }

  /** From the first station to the second, in degrees clockwise from north. */
  double azimuth(int pair) {
    double angle = Math.atan2(x[second[pair]] - x[first[pair]], y[second[pair]] - y[first[pair]]);
    return (Math.toDegrees(angle) + 360) % 360;
  }

  /** The pairs from the shortest to the longest. */
  public List<Integer> byDistance() {
    double[] distances = distances();
    return IntStream.range(0, size())
        .boxed()
        .sorted(Comparator.comparingDouble(pair -> distances[pair]))
        .toList();
  }

  public String name(int pair) {
    return names.get(first[pair]) + " to " + names.get(second[pair]);
  }

  /** A table that begins with the names of a pair in each row. */
  TableBuilder table(String name, int[] pairOfRow) {
    return new TableBuilder(name, pairOfRow.length)
        .texts("station_a", row -> names.get(first[pairOfRow[row]]))
        .texts("station_b", row -> names.get(second[pairOfRow[row]]))
        .numbers("distance_m", row -> distance(pairOfRow[row]));
  }

  /** Adds where each row's stations stand. */
  void addPlaces(TableBuilder table, int[] pairOfRow) {
    table
        .numbers("x_a_m", row -> x[first[pairOfRow[row]]])
        .numbers("y_a_m", row -> y[first[pairOfRow[row]]])
        .numbers("x_b_m", row -> x[second[pairOfRow[row]]])
        .numbers("y_b_m", row -> y[second[pairOfRow[row]]]);
  }

  /** The length of each of some pairs in each cell. */
  SparseMatrix rays(CellGrid grid, int[] chosen) {
    return StraightRays.matrix(
        grid,
        at(x, first, chosen),
        at(y, first, chosen),
        at(x, second, chosen),
        at(y, second, chosen));
  }

  private static double[] at(double[] coordinate, int[] station, int[] chosen) {
    return Arrays.stream(chosen).mapToDouble(pair -> coordinate[station[pair]]).toArray();
  }

  /** The longer side of the box around the stations, in metres. */
  double extent() {
    return Math.max(StatUtils.max(x) - StatUtils.min(x), StatUtils.max(y) - StatUtils.min(y));
  }

  /** The fewest square cells that cover the stations, centred on them. */
  CellGrid grid(double cellM) {
    int columns = cellsAcross(x, cellM);
    int rows = cellsAcross(y, cellM);
    return new CellGrid(
        (StatUtils.min(x) + StatUtils.max(x) - columns * cellM) / 2,
        (StatUtils.min(y) + StatUtils.max(y) - rows * cellM) / 2,
        cellM,
        cellM,
        columns,
        rows);
  }

  /** A station may lie a twentieth of a cell outside, which spares a row that is all but empty. */
  private static int cellsAcross(double[] places, double cellM) {
    return (int)
        Math.max(1, Math.ceil((StatUtils.max(places) - StatUtils.min(places)) / cellM - 0.1));
  }
}
