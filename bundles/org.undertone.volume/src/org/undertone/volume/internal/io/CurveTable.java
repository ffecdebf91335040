package org.undertone.volume.internal.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.Enumerator;
import org.undertone.core.InputException;
import org.undertone.core.Numbers;
import org.undertone.core.earth.Curves;
import org.undertone.core.io.AmbiguousInputException;
import org.undertone.core.io.ReadOption;
import org.undertone.core.io.Source;
import org.undertone.core.setting.Range;
import org.undertone.core.table.Columns;
import org.undertone.core.table.Quantity;
import org.undertone.core.table.Row;
import org.undertone.model.Doubles;
import org.undertone.model.survey.Curve;
import org.undertone.model.survey.HvConvention;
import org.undertone.model.survey.VelocityKind;
import org.undertone.model.survey.Wave;
import org.undertone.model.volume.CurveGrid;
import org.undertone.model.volume.GridNode;
import org.undertone.model.volume.VolumeFactory;

/** Gathers the rows of one long table into nodes and their curves. */
final class CurveTable {
  private static final Range VELOCITIES = new Range(10, 30_000);
  private static final Range SLOWNESSES = new Range(1 / VELOCITIES.max(), 1 / VELOCITIES.min());
  private static final Range RATIOS = new Range(1e-3, 1e4);
  private static final Range FREQUENCIES = new Range(1e-6, 1e7);

  /** Of H/V, only the convention is not null. */
  private record Kind(Wave wave, int mode, VelocityKind velocity, HvConvention convention) {}

  private record Point(Kind kind, double frequency, double value, double sigma) {}

  /** What has been read of one node. */
  private static final class Draft {
    final GridNode node = VolumeFactory.eINSTANCE.createGridNode();
    final List<Point> points = new ArrayList<>();
    final List<String> faults = new ArrayList<>();
    boolean placed;
  }

  private final Source source;
  private final Columns columns;
  private final Map<String, Draft> drafts = new LinkedHashMap<>();

  CurveTable(Source source, Columns columns) {
    this.source = source;
    this.columns = columns;
  }

  CurveGrid read() {
    require(List.of(GridHeadings.X), "x_m");
    require(List.of(GridHeadings.Y), "y_m");
    require(List.of(Quantity.FREQUENCY, Quantity.PERIOD, GridHeadings.WAVELENGTH), "frequency_hz");
    require(
        List.of(GridHeadings.PHASE, GridHeadings.SLOWNESS, GridHeadings.GROUP, GridHeadings.HV),
        "phase_m_s or group_m_s");
    List<Row> rows = columns.uncheckedRows();
    for (Row row : rows) {
      String key =
          columns.has(GridHeadings.NODE)
              ? columns.text(row, GridHeadings.NODE)
              : columns.text(row, GridHeadings.X) + " " + columns.text(row, GridHeadings.Y);
      Draft draft = drafts.computeIfAbsent(key, any -> new Draft());
      try {
        if (row.size() > columns.header().size()) {
          throw row.error("it has more values than there are headings. Remove the extra ones.");
        }
        place(draft, row);
        draft.points.addAll(points(row));
      } catch (InputException e) {
        // A doubt about marks or units is the whole table's, and not one node's.
        if (e instanceof AmbiguousInputException doubt && doubt.option() != ReadOption.MISSING) {
          throw e;
        }
        draft.faults.add(e.getMessage());
      }
    }
    CurveGrid grid = VolumeFactory.eINSTANCE.createCurveGrid();
    grid.setName(source.title());
    grid.setCoordinateSystem(
        GridHeadings.coordinateSystem(source, Optional.of(columns), rows.get(0)));
    drafts.forEach(
        (key, draft) -> {
          draft.node.setName(
              columns.has(GridHeadings.NODE) ? key : String.valueOf(grid.getNodes().size() + 1));
          grid.getNodes().add(finish(draft));
        });
    if (grid.getNodes().stream().allMatch(node -> node.getCurves().isEmpty())) {
      throw drafts.values().stream()
          .flatMap(draft -> draft.faults.stream())
          .findFirst()
          .map(InputException::new)
          .orElseThrow();
    }
    columns.warnOfUnknown();
    return grid;
  }

  private void require(List<Quantity> any, String heading) {
    if (any.stream().noneMatch(columns::has)) {
      throw columns
          .header()
          .error(
              "no column is headed "
                  + heading
                  + ". A grid needs node,x_m,y_m,frequency_hz and a velocity.");
    }
  }

  private void place(Draft draft, Row row) {
    double x = columns.number(row, GridHeadings.X);
    double y = columns.number(row, GridHeadings.Y);
    if (draft.placed && Math.hypot(x - draft.node.getXM(), y - draft.node.getYM()) > 0.01) {
      throw row.error(
          "this node was at another place in an earlier row. Give each place a name of its own.");
    }
    if (!draft.placed) {
      draft.node.setXM(x);
      draft.node.setYM(y);
      draft.placed = true;
    }
  }

  private List<Point> points(Row row) {
    double frequency =
        columns.has(Quantity.FREQUENCY)
            ? columns.number(row, Quantity.FREQUENCY)
            : columns.has(Quantity.PERIOD)
                ? 1 / columns.number(row, Quantity.PERIOD)
                : velocity(row, phase()) / columns.number(row, GridHeadings.WAVELENGTH);
    if (!FREQUENCIES.contains(frequency)) {
      throw row.error("the frequency is " + Numbers.exact(frequency) + " Hz. Give one above 0.");
    }
    List<Point> points = new ArrayList<>();
    // Of a phase and a group velocity in one row, the error is the first's, and the second's is in
    // proportion.
    double share = Double.NaN;
    for (VelocityKind kind : VelocityKind.VALUES) {
      Quantity quantity = kind == VelocityKind.PHASE ? phase() : GridHeadings.GROUP;
      if (has(row, quantity)) {
        double velocity = velocity(row, quantity);
        // An error with no unit of its own is one of slowness, where the value is.
        double factor =
            columns.factor(quantity)
                * (quantity == GridHeadings.SLOWNESS ? velocity * velocity : 1);
        double sigma =
            points.isEmpty() ? sigma(row, GridHeadings.SIGMA, velocity, factor) : share * velocity;
        share = sigma / velocity;
        Wave wave = choice(row, GridHeadings.WAVE, Wave.VALUES);
        points.add(new Point(new Kind(wave, mode(row), kind, null), frequency, velocity, sigma));
      }
    }
    if (has(row, GridHeadings.HV)) {
      double ratio = value(row, GridHeadings.HV, RATIOS, "an H/V ratio. Correct it.");
      Quantity error =
          columns.has(GridHeadings.HV_SIGMA) || !points.isEmpty()
              ? GridHeadings.HV_SIGMA
              : GridHeadings.SIGMA;
      var kind = new Kind(null, 0, null, choice(row, GridHeadings.CONVENTION, HvConvention.VALUES));
      points.add(new Point(kind, frequency, ratio, sigma(row, error, ratio, 1)));
    }
    if (points.isEmpty()) {
      throw row.error("it has no velocity. Give one, or remove the line.");
    }
    return points;
  }

  private Quantity phase() {
    return columns.has(GridHeadings.PHASE) || !columns.has(GridHeadings.SLOWNESS)
        ? GridHeadings.PHASE
        : GridHeadings.SLOWNESS;
  }

  private double velocity(Row row, Quantity quantity) {
    return quantity == GridHeadings.SLOWNESS
        ? 1
            / value(
                row,
                quantity,
                SLOWNESSES,
                "a slowness in s/m. Correct it, or head the column as in slowness_s_km.")
        : value(
            row,
            quantity,
            VELOCITIES,
            "a velocity in m/s. Correct it, or head the column as in phase_km_s.");
  }

  private boolean has(Row row, Quantity quantity) {
    return !columns.isMissing(row, quantity);
  }

  private double value(Row row, Quantity quantity, Range plausible, String expected) {
    double value = columns.number(row, quantity);
    if (!plausible.contains(value)) {
      throw row.error(columns.text(row, quantity) + " is not " + expected);
    }
    return value;
  }

  /** NaN if the row has none. An error with no unit has that of its value. */
  private double sigma(Row row, Quantity error, double value, double valueFactor) {
    if (!has(row, error)) {
      return Double.NaN;
    }
    double sigma = columns.number(row, error);
    if (sigma < 0) {
      throw row.error("the error is negative. Correct it.");
    }
    String unit = columns.unit(row, error);
    return sigma == 0
        ? Double.NaN
        : sigma * (unit.isEmpty() ? valueFactor : unit.equals(GridHeadings.PERCENT) ? value : 1);
  }

  /** The one whose name starts with the cell's text; the first for an empty cell. */
  private <E extends Enumerator> E choice(Row row, Quantity quantity, List<E> values) {
    String text = columns.text(row, quantity).toLowerCase(Locale.ROOT);
    return values.stream()
        .filter(value -> value.getLiteral().startsWith(text))
        .findFirst()
        .orElseThrow(
            () ->
                row.error("the " + quantity.name() + " is not known. Give one of " + values + "."));
  }

  private int mode(Row row) {
    double mode = has(row, GridHeadings.MODE) ? columns.number(row, GridHeadings.MODE) : 0;
    if (mode != Math.rint(mode) || mode < 0 || mode > 99) {
      throw row.error(
          "the mode is " + Numbers.exact(mode) + ". Give 0 for the fundamental, up to 99.");
    }
    return (int) mode;
  }

  private static GridNode finish(Draft draft) {
    GridNode node = draft.node;
    if (!draft.placed) {
      node.setXM(Double.NaN);
      node.setYM(Double.NaN);
    }
    Map<Kind, List<Point>> curves = new LinkedHashMap<>();
    draft.points.forEach(
        point -> curves.computeIfAbsent(point.kind, any -> new ArrayList<>()).add(point));
    curves.forEach((kind, points) -> node.getCurves().add(curve(kind, points)));
    int bad = draft.faults.size();
    if (bad > 0) {
      node.setFault(
          (bad == 1 ? "A row was left out. " : bad + " rows were left out. The first: ")
              + draft.faults.get(0));
    }
    return node;
  }

  private static Curve curve(Kind kind, List<Point> points) {
    points.sort(Comparator.comparingDouble(Point::frequency));
    double[] frequencies = points.stream().mapToDouble(Point::frequency).toArray();
    double[] values = points.stream().mapToDouble(Point::value).toArray();
    boolean isRatio = kind.convention != null;
    Curve curve =
        isRatio
            ? Curves.hv("H/V", kind.convention, frequencies, values)
            : Curves.dispersion(kind.wave, kind.mode, kind.velocity, frequencies, values);
    long stated = points.stream().filter(point -> point.sigma > 0).count();
    if (stated == points.size() || stated > 0 && !isRatio) {
      curve.setSigmas(Doubles.of(points.size(), i -> points.get(i).sigma));
    }
    return curve;
  }
}
