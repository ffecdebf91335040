package org.undertone.tomography.internal.inverse;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undertone.core.InputException;
import org.undertone.core.rays.Place;
import org.undertone.numerics.Vectors;
import org.undertone.numerics.rays.CellGrid;
import org.undertone.tomography.internal.forward.Pair;

/** Where the stations of a survey are, and the grid and the ground that suit them. */
public final class Layout {
  /** What kind of survey it is. */
  public enum Kind {
    /** The stations surround the ground, or lie on two sides of it. */
    PANEL,
    /** The stations lie on the ground's surface, and rays dive beneath them. */
    SURFACE
  }

  /** A surface survey's grid goes down by this fraction of the longest offset. */
  private static final double DEPTH = 1.0 / 3;

  /** The fewest cells across a panel, where the number of cells allows. */
  private static final int ACROSS = 16;

  /** About the most pieces of ray that an automatic grid may cause. */
  private static final double MOST_PIECES = 2.5e6;

  private final List<Pair> pairs;
  private final List<Place> stations;
  private final DoubleSummaryStatistics xs;
  private final DoubleSummaryStatistics ys;
  private final TreeMap<Double, Double> tops = new TreeMap<>();
  private final Kind kind;

  /** Judges the kind from the stations, unless it is given. */
  public Layout(List<Pair> pairs, Optional<Kind> given) {
    this.pairs = pairs;
    stations = pairs.stream().flatMap(p -> Stream.of(p.source(), p.receiver())).distinct().toList();
    xs = stations.stream().mapToDouble(Place::x).summaryStatistics();
    ys = stations.stream().mapToDouble(Place::y).summaryStatistics();
    if (!(width() > 1e-3 * height())) {
      throw new InputException(
          "The stations all lie in one vertical line, so they span no section. Use 'undertone vsp' for a single well.");
    }
    findTops();
    kind =
        given.orElseGet(
            () -> shareAlongTop() > 0.5 || height() < 0.02 * width() ? Kind.SURFACE : Kind.PANEL);
    if (kind == Kind.PANEL && !(height() > 1e-3 * width())) {
      throw new InputException(
          "The stations all lie on one level, so they span no panel. Use --layout surface.");
    }
  }

  /** The stations that have none steeply above them. The others are in holes, or buried shots. */
  private void findTops() {
    List<Place> downwards =
        stations.stream().sorted(Comparator.comparingDouble(p -> -p.y())).toList();
    for (Place station : downwards) {
      if (Stream.of(tops.floorEntry(station.x()), tops.ceilingEntry(station.x()))
          .filter(Objects::nonNull)
          .noneMatch(
              top -> top.getValue() - station.y() >= 2 * Math.abs(top.getKey() - station.x()))) {
        tops.put(station.x(), station.y());
      }
    }
  }

  /** The share of the pairs whose straight line keeps close to the top of the survey. */
  public double shareAlongTop() {
    return (double) pairs.stream().filter(this::runsAlongTop).count() / pairs.size();
  }

  private boolean runsAlongTop(Pair pair) {
    Place from = pair.source();
    Place to = pair.receiver();
    var middle = new Place((from.x() + to.x()) / 2, (from.y() + to.y()) / 2);
    // A surface has stations all along it; two wellheads with nothing between them are no surface.
    Double next = tops.higherKey(middle.x());
    Double previous = tops.floorKey(middle.x());
    boolean lined = next == null || previous == null || next - previous < 0.3 * width();
    return lined
        && Math.abs(depth(middle)) < 0.15 * pair.distance()
        && Math.max(depth(from), depth(to)) < 0.15 * pair.distance();
  }

  /** Below the line through the topmost stations. */
  private double depth(Place place) {
    Map.Entry<Double, Double> left = tops.floorEntry(place.x());
    Map.Entry<Double, Double> right = tops.higherEntry(place.x());
    if (left == null || right == null) {
      return (left == null ? right : left).getValue() - place.y();
    }
    double along = (place.x() - left.getKey()) / (right.getKey() - left.getKey());
    return left.getValue() + along * (right.getValue() - left.getValue()) - place.y();
  }

  /** Below the ground's surface, or the top of a panel; negative in the air. */
  public double depthOf(Place place) {
    return kind == Kind.SURFACE ? depth(place) : ys.getMax() - place.y();
  }

  public Kind kind() {
    return kind;
  }

  public List<Pair> pairs() {
    return pairs;
  }

  private double width() {
    return xs.getMax() - xs.getMin();
  }

  private double height() {
    return ys.getMax() - ys.getMin();
  }

  public double longestOffset() {
    return pairs.stream().mapToDouble(Pair::distance).max().orElseThrow();
  }

  private double bottom() {
    double lowestTop = Collections.min(tops.values());
    return kind == Kind.PANEL
        ? ys.getMin()
        : Math.min(ys.getMin(), lowestTop - DEPTH * longestOffset());
  }

  /** So many cells over the stations, and beneath those of a surface survey. */
  public CellGrid grid(int nx, int ny) {
    return CellGrid.over(xs.getMin(), xs.getMax(), bottom(), ys.getMax(), nx, ny);
  }

  /** With cells as near to squares of this side as fit. */
  public CellGrid grid(double side) {
    return grid(count(width() / side), count((ys.getMax() - bottom()) / side));
  }

  private static int count(double cells) {
    return (int) Math.max(1, Math.min(30_000, Math.round(cells)));
  }

  /** The side of cells that are as fine as the stations are dense, but no more than so many. */
  public double usualSide(int mostCells) {
    double height = ys.getMax() - bottom();
    double spacing = Math.min(spacing(Pair::source), spacing(Pair::receiver));
    double wanted =
        Math.min(kind == Kind.SURFACE ? spacing / 2 : spacing, Math.min(width(), height) / ACROSS);
    double length = pairs.stream().mapToDouble(Pair::distance).sum();
    return Math.max(
        wanted,
        Math.max(length / MOST_PIECES, Math.sqrt(width() * height / Math.max(4, mostCells))));
  }

  /**
   * The median distance from a station to the nearest of its kind; infinite if there is just one.
   */
  private double spacing(Function<Pair, Place> end) {
    List<Place> places = pairs.stream().map(end).distinct().toList();
    int stride = 1 + places.size() / 200;
    return places.size() < 2
        ? Double.POSITIVE_INFINITY
        : Vectors.median(
            IntStream.iterate(0, k -> k < places.size(), k -> k + stride)
                .mapToObj(places::get)
                .mapToDouble(
                    place ->
                        places.stream()
                            .filter(other -> !other.equals(place))
                            .mapToDouble(place::distanceTo)
                            .min()
                            .orElseThrow()));
  }

  /** Whether a cell's centre is in the ground. The lowest row always is. */
  public boolean isGround(CellGrid grid, int cell) {
    return cell < grid.nx() || depthOf(new Place(grid.centreX(cell), grid.centreY(cell))) >= 0;
  }
}
