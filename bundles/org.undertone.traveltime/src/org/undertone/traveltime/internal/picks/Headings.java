package org.undertone.traveltime.internal.picks;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.undertone.core.table.Columns;
import org.undertone.core.table.Quantity;
import org.undertone.core.table.Row;

/** The names that the columns of picks go by. */
final class Headings {
  /** The coordinates of one end of a ray. */
  record End(Quantity x, Quantity y, Quantity z, Quantity depth) {
    static End of(String letter, String... words) {
      return new End(
          axis(letter, words, "x", "east", "easting"),
          axis(letter, words, "y", "north", "northing"),
          axis(letter, words, "z", "elevation", "elev", "cota"),
          axis(letter, words, "depth", "profundidad"));
    }

    private static Quantity axis(String letter, String[] words, String... axes) {
      return new Quantity(
          Quantity.LENGTHS,
          Stream.concat(Arrays.stream(words), Stream.of(letter))
              .flatMap(
                  word ->
                      Arrays.stream(axes)
                          .flatMap(
                              a -> Stream.of(word + "_" + a, a + "_" + word, word + a, a + word)))
              .toArray(String[]::new));
    }
  }

  static final End SOURCE = End.of("s", "source", "src", "shot", "tx", "fuente", "emisor");
  static final End RECEIVER =
      End.of("r", "receiver", "rec", "rcv", "geophone", "g", "rx", "receptor");

  static final Quantity TIME =
      new Quantity(
          TimeScale.UNITS,
          "time",
          "t",
          "tt",
          "traveltime",
          "travel_time",
          "arrival",
          "arrival_time",
          "first_arrival",
          "first_break",
          "pick",
          "tiempo",
          "tiempo_de_viaje",
          "tiempo_de_llegada",
          "tiempo_de_arribo",
          "primera_llegada",
          "primer_arribo");
  static final Quantity SIGMA =
      new Quantity(
          TimeScale.UNITS,
          "sigma",
          "std",
          "sd",
          "error",
          "err",
          "uncertainty",
          "time_error",
          "incertidumbre",
          "desviacion");
  static final Quantity PANEL = new Quantity(Quantity.NO_UNITS, "panel", "survey", "set");

  static final List<Quantity> PICKS =
      List.of(
          SOURCE.x,
          SOURCE.y,
          SOURCE.z,
          SOURCE.depth,
          RECEIVER.x,
          RECEIVER.y,
          RECEIVER.z,
          RECEIVER.depth,
          TIME,
          SIGMA,
          PANEL);

  static final Quantity X = new Quantity(Quantity.LENGTHS, "x", "east", "easting", "este");
  static final Quantity NUMBER =
      new Quantity(
          Quantity.NO_UNITS,
          "number",
          "n",
          "no",
          "nr",
          "num",
          "id",
          "index",
          "name",
          "station",
          "source",
          "receiver",
          "numero",
          "nombre",
          "estacion",
          "fuente",
          "receptor");

  /** Those of picks, and of a list of stations. */
  static final List<Quantity> NUMBERS =
      Stream.concat(
              PICKS.stream(),
              Stream.of(
                  X,
                  new Quantity(Quantity.LENGTHS, "y", "north", "northing", "norte"),
                  new Quantity(Quantity.LENGTHS, "z", "elevation", "elev", "elevacion", "cota"),
                  new Quantity(Quantity.LENGTHS, "depth", "profundidad"),
                  NUMBER))
          .toList();

  private Headings() {}

  /** A time or its error in the file's own unit; NaN if it is missing. */
  static double time(Columns columns, Row row, Quantity quantity) {
    return columns.isMissing(row, quantity)
        ? Double.NaN
        : columns.number(row, quantity) / columns.factor(quantity);
  }

  /** A time in a table with no headings; NaN if it is missing. */
  static double time(Row row, int column) {
    return row.isMissing(column) ? Double.NaN : row.number(column);
  }

  /** A row's error in the unit of its time, which a column with no unit of its own shares. */
  static double sigma(Columns columns, Row row, Quantity time) {
    double sigma = time(columns, row, SIGMA);
    if (sigma < 0) {
      throw row.error("sigma is negative. Give a standard error, or leave it empty.");
    }
    boolean own = columns.has(SIGMA) && !columns.unit(SIGMA).isEmpty();
    return own ? sigma * columns.factor(SIGMA) / columns.factor(time) : sigma;
  }
}
