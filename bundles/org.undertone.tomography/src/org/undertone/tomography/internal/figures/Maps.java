package org.undertone.tomography.internal.figures;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.undertone.core.Numbers;
import org.undertone.figures.ColourScale;
import org.undertone.figures.Figure;
import org.undertone.figures.Series;
import org.undertone.model.Doubles;
import org.undertone.model.tomography.Section;
import org.undertone.model.tomography.Tomogram;
import org.undertone.model.tomography.TracedArrivals;
import org.undertone.numerics.Vectors;
import org.undertone.numerics.rays.CellGrid;
import org.undertone.tomography.internal.Sections;

/** The maps of a section. */
public final class Maps {
  /** Faster than this, in m/s, a wave is radar's. */
  private static final double RADAR = 1e6;

  private Maps() {}

  /** Radar velocities are shown in m/ns. */
  private static Figure inVelocities(
      String title, String quantity, Section section, Doubles values, List<Series> over) {
    boolean radar = section.getVelocitiesMS().stream().anyMatch(velocity -> velocity > RADAR);
    double[] shown = Vectors.scaled(SectionFigure.reached(section, values), radar ? 1e-9 : 1);
    return SectionFigure.map(
        title,
        section,
        shown,
        SectionFigure.scale(quantity + (radar ? " (m/ns)" : " (m/s)"), shown),
        over);
  }

  private static Figure velocities(String title, Section section, List<Series> over) {
    String quantity = section.getRatios() == null ? "Velocity" : "Greatest velocity";
    return inVelocities(title, quantity, section, section.getVelocitiesMS(), over);
  }

  /** The velocities, with the stations. */
  public static final class Velocity extends SectionFigure {
    @Override
    Optional<Figure> of(Section section) {
      return Optional.of(velocities(section.getName(), section, List.of()));
    }
  }

  /** The velocities, with some of the rays. */
  public static final class Rays extends SectionFigure {
    @Override
    Optional<Figure> of(Section section) {
      if (!(section instanceof Tomogram tomogram)) {
        return Optional.empty();
      }
      TracedArrivals arrivals = tomogram.getArrivals();
      var rays =
          new Series(
              "Some of the rays",
              Series.Style.THIN,
              0,
              arrivals.getRayXM().toArray(),
              arrivals.getRayYM().toArray());
      return Optional.of(velocities("Rays", section, List.of(rays)));
    }
  }

  /** The ratio of each cell's ellipse, with ticks along the fast direction. */
  public static final class Anisotropy extends SectionFigure {
    private static final int TICKS = 14;

    @Override
    Optional<Figure> of(Section section) {
      if (section.getRatios() == null) {
        return Optional.empty();
      }
      CellGrid grid = Sections.grid(section);
      double[] shown = reached(section, section.getRatios());
      int stride = 1 + Math.max(grid.nx(), grid.ny()) / TICKS;
      double half = 0.35 * stride * Math.min(grid.dx(), grid.dy());
      DoubleStream.Builder x = DoubleStream.builder();
      DoubleStream.Builder y = DoubleStream.builder();
      for (int cell = 0; cell < shown.length; cell++) {
        if (cell % grid.nx() % stride == stride / 2
            && cell / grid.nx() % stride == stride / 2
            && shown[cell] < 1) {
          double angle = Math.toRadians(section.getDirectionsDeg().get(cell));
          for (double end : new double[] {-half, half, Double.NaN}) {
            x.add(grid.centreX(cell) + end * Math.cos(angle));
            y.add(grid.centreY(cell) + end * Math.sin(angle));
          }
        }
      }
      var ticks =
          new Series(
              "Fast direction", Series.Style.LINE, 3, x.build().toArray(), y.build().toArray());
      ColourScale range = scale("", shown);
      return Optional.of(
          map(
              "Anisotropy",
              section,
              shown,
              new ColourScale(
                  "Least over greatest velocity", Math.min(0.98, range.min()), 1, false),
              List.of(ticks)));
    }
  }

  /** The length of ray in each cell. */
  public static final class Coverage extends SectionFigure {
    @Override
    Optional<Figure> of(Section section) {
      return values(section, Tomogram::getCoverageM)
          .map(
              lengths -> {
                double[] shown =
                    lengths.stream().map(length -> length > 0 ? length : Double.NaN).toArray();
                double most = scale("", shown).max();
                double least = Math.max(most / 1000, scale("", shown).min());
                return map(
                    "Coverage",
                    section,
                    shown,
                    new ColourScale("Length of ray in a cell (m)", least, most, most > 10 * least),
                    List.of());
              });
    }
  }

  /** The diagonal of the resolution matrix. */
  public static final class CellResolution extends SectionFigure {
    @Override
    Optional<Figure> of(Section section) {
      return values(section, Tomogram::getResolution)
          .map(
              diagonal -> {
                double[] shown = reached(section, diagonal);
                return map(
                    "Resolution",
                    section,
                    shown,
                    new ColourScale(
                        "Share of a cell's own change that shows",
                        0,
                        Math.max(1e-6, scale("", shown).max()),
                        false),
                    List.of());
              });
    }
  }

  /** What is recovered of a checkerboard, with the lines of its squares. */
  public static final class Checkerboard extends SectionFigure {
    @Override
    Optional<Figure> of(Section section) {
      if (!(section instanceof Tomogram tomogram)) {
        return Optional.empty();
      }
      CellGrid grid = Sections.grid(section);
      int side = tomogram.getCheckerCells();
      DoubleStream.Builder x = DoubleStream.builder();
      DoubleStream.Builder y = DoubleStream.builder();
      for (int i = side; i < grid.nx(); i += side) {
        x.add(grid.x0() + i * grid.dx()).add(grid.x0() + i * grid.dx()).add(Double.NaN);
        y.add(grid.y0()).add(grid.yMax()).add(Double.NaN);
      }
      for (int j = side; j < grid.ny(); j += side) {
        x.add(grid.x0()).add(grid.xMax()).add(Double.NaN);
        y.add(grid.y0() + j * grid.dy()).add(grid.y0() + j * grid.dy()).add(Double.NaN);
      }
      double limit = tomogram.getCheckerPercent();
      return Optional.of(
          map(
              "Checkerboard of ±" + Numbers.rounded(limit, 2) + " %",
              section,
              reached(section, tomogram.getCheckerboardPercent()),
              new ColourScale("Recovered change of velocity (%)", -limit, limit, false),
              List.of(
                  new Series(
                      "Squares",
                      Series.Style.THIN,
                      Series.NEUTRAL,
                      x.build().toArray(),
                      y.build().toArray()))));
    }
  }

  /** The standard error of each velocity. */
  public static final class StandardError extends SectionFigure {
    @Override
    Optional<Figure> of(Section section) {
      return values(section, Tomogram::getSigmasMS)
          .map(
              sigmas ->
                  inVelocities("Standard error", "Standard error", section, sigmas, List.of()));
    }
  }

  /** The spread of the geometric samples. */
  public static final class SampleSpread extends SectionFigure {
    @Override
    Optional<Figure> of(Section section) {
      return values(section, Tomogram::getSampleIqrsMS)
          .map(
              ranges ->
                  inVelocities(
                      "Equivalent models", "Interquartile range", section, ranges, List.of()));
    }
  }
}
