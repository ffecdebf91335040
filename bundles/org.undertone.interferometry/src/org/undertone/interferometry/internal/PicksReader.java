package org.undertone.interferometry.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.undertone.core.io.Source;
import org.undertone.core.io.SurveyReader;
import org.undertone.core.setting.Range;
import org.undertone.core.table.Columns;
import org.undertone.core.table.Quantity;
import org.undertone.core.table.Row;
import org.undertone.model.Doubles;
import org.undertone.model.interferometry.InterferometryFactory;
import org.undertone.model.interferometry.PairPicks;
import org.undertone.model.survey.Station;
import org.undertone.model.survey.SurveyFactory;

/** Reads a table of velocities between pairs of stations, such as {@code ftan} prints. */
public final class PicksReader implements SurveyReader {
  /** The columns of one end of a pair. */
  private record End(Quantity name, Quantity x, Quantity y) {
    static End of(String letter) {
      return new End(
          new Quantity(Quantity.NO_UNITS, "station_" + letter, "estacion_" + letter),
          new Quantity(Quantity.LENGTHS, "x_" + letter),
          new Quantity(Quantity.LENGTHS, "y_" + letter));
    }
  }

  private static final End A = End.of("a");
  private static final End B = End.of("b");
  private static final Quantity PHASE =
      new Quantity(
          Quantity.VELOCITIES,
          "phase",
          "phase_velocity",
          "fase",
          "velocidad_fase",
          "velocidad_de_fase");
  private static final Quantity GROUP =
      new Quantity(
          Quantity.VELOCITIES,
          "group",
          "group_velocity",
          "grupo",
          "velocidad_grupo",
          "velocidad_de_grupo");
  private static final Quantity PHASE_SIGMA = PHASE.qualified("sigma");
  private static final Quantity GROUP_SIGMA = GROUP.qualified("sigma");
  private static final Quantity QUALITY = new Quantity(Quantity.NO_UNITS, "quality", "calidad");

  /** It follows from the places, and is known only so that it draws no warning. */
  private static final Quantity DISTANCE = new Quantity(Quantity.LENGTHS, "distance", "distancia");

  private static final List<Quantity> VOCABULARY =
      List.of(
          A.name,
          B.name,
          A.x,
          A.y,
          B.x,
          B.y,
          DISTANCE,
          Quantity.FREQUENCY,
          Quantity.PERIOD,
          PHASE,
          GROUP,
          PHASE_SIGMA,
          GROUP_SIGMA,
          QUALITY);

  private static final Range VELOCITIES = new Range(10, 10_000);
  private static final double USUAL_ERROR = 0.05;
  private static final int MOST_PLACES = 4_000_000;

  private static Optional<Columns> header(Source source) {
    return source
        .table()
        .header(VOCABULARY, 3)
        .filter(
            columns ->
                columns.has(A.name)
                    && columns.has(B.name)
                    && (columns.has(Quantity.FREQUENCY) || columns.has(Quantity.PERIOD)));
  }

  @Override
  public double confidence(Source source) {
    return source.isTable() && header(source).isPresent() ? 0.98 : 0;
  }

  @Override
  public List<PairPicks> read(Source source) {
    Columns columns = header(source).orElseThrow();
    List<Row> rows = columns.rows();
    PairPicks item = InterferometryFactory.eINSTANCE.createPairPicks();
    item.setName(source.title());
    double[] frequencies =
        rows.stream().mapToDouble(row -> frequency(columns, row)).sorted().distinct().toArray();
    Map<String, Integer> stations = new HashMap<>();
    Map<List<Integer>, Integer> pairs = new LinkedHashMap<>();
    Map<Integer, Row> places = new HashMap<>();
    for (Row row : rows) {
      int a = station(columns, row, A, stations, item.getStations());
      int b = station(columns, row, B, stations, item.getStations());
      if (!(Math.hypot(
              columns.number(row, A.x) - columns.number(row, B.x),
              columns.number(row, A.y) - columns.number(row, B.y))
          > 0)) {
        throw row.error("both stations stand in one place. Correct their coordinates.");
      }
      int pair =
          pairs.computeIfAbsent(List.of(Math.min(a, b), Math.max(a, b)), key -> pairs.size());
      if ((long) pairs.size() * frequencies.length > MOST_PLACES) {
        throw row.error(
            "the pairs have "
                + frequencies.length
                + " different frequencies. Give them all the same ones.");
      }
      Row earlier =
          places.put(
              pair * frequencies.length + Arrays.binarySearch(frequencies, frequency(columns, row)),
              row);
      if (earlier != null) {
        throw row.error("line " + earlier.line() + " has the same pair and frequency. Remove one.");
      }
    }
    item.setFirstStations(
        Doubles.of(pairs.keySet().stream().mapToDouble(pair -> pair.get(0)).toArray()));
    item.setSecondStations(
        Doubles.of(pairs.keySet().stream().mapToDouble(pair -> pair.get(1)).toArray()));
    item.setFrequenciesHz(Doubles.of(frequencies));
    Row[] matrix =
        IntStream.range(0, pairs.size() * frequencies.length)
            .mapToObj(places::get)
            .toArray(Row[]::new);
    item.setPhaseMS(velocities(columns, matrix, PHASE));
    item.setGroupMS(velocities(columns, matrix, GROUP));
    item.setPhaseSigmasMS(sigmas(columns, matrix, PHASE_SIGMA, item.getPhaseMS()));
    item.setGroupSigmasMS(sigmas(columns, matrix, GROUP_SIGMA, item.getGroupMS()));
    item.setQualities(Doubles.of(matrix.length, i -> cell(columns, matrix[i], QUALITY)));
    columns.warnOfUnknown();
    return List.of(item);
  }

  private static double frequency(Columns columns, Row row) {
    Quantity given = columns.has(Quantity.FREQUENCY) ? Quantity.FREQUENCY : Quantity.PERIOD;
    double value = columns.number(row, given);
    if (value < Double.MIN_NORMAL) {
      throw row.error(
          "the " + given.name() + " is not above zero. Correct it, or remove the line.");
    }
    return given == Quantity.PERIOD ? 1 / value : value;
  }

  private static int station(
      Columns columns, Row row, End end, Map<String, Integer> known, List<Station> stations) {
    String name = columns.text(row, end.name);
    double x = columns.number(row, end.x);
    double y = columns.number(row, end.y);
    int index = known.computeIfAbsent(name, key -> stations.size());
    if (index == stations.size()) {
      Station station = SurveyFactory.eINSTANCE.createStation();
      station.setName(name);
      station.setXM(x);
      station.setYM(y);
      stations.add(station);
    } else if (Math.hypot(stations.get(index).getXM() - x, stations.get(index).getYM() - y)
        > 0.01) {
      throw row.error(
          "'" + name + "' stands elsewhere in an earlier line. Give each station one place.");
    }
    return index;
  }

  /** NaN where there is no such row, column or value. */
  private static double cell(Columns columns, Row row, Quantity quantity) {
    return row == null || columns.isMissing(row, quantity)
        ? Double.NaN
        : columns.number(row, quantity);
  }

  private static Doubles velocities(Columns columns, Row[] matrix, Quantity quantity) {
    return Doubles.of(
        matrix.length,
        i -> {
          double velocity = cell(columns, matrix[i], quantity);
          if (!Double.isNaN(velocity) && !VELOCITIES.contains(velocity)) {
            throw matrix[i].error(
                "the "
                    + quantity.name()
                    + " velocity is not from 10 to 10000 m/s. Correct it or the column's unit, or leave the cell empty.");
          }
          return velocity;
        });
  }

  private static Doubles sigmas(
      Columns columns, Row[] matrix, Quantity quantity, Doubles velocities) {
    return Doubles.of(
        matrix.length,
        i -> {
          double sigma = cell(columns, matrix[i], quantity);
          if (sigma <= 0) {
            throw matrix[i].error(
                "a sigma is not above zero. Correct it, or leave the cell empty for 5 %.");
          }
          return Double.isNaN(sigma) ? USUAL_ERROR * velocities.get(i) : sigma;
        });
  }
}
