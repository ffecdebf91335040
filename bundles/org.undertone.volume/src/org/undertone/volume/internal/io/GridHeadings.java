package org.undertone.volume.internal.io;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.undertone.core.io.Source;
import org.undertone.core.table.Columns;
import org.undertone.core.table.Quantity;
import org.undertone.core.table.Row;
import org.undertone.volume.internal.space.Epsg;

/** The headings of tables of nodes, in English and Spanish. */
final class GridHeadings {
  static final String PERCENT = "percent";

  static final Quantity NODE =
      plain(
          "node",
          "node_id",
          "nodo",
          "name",
          "nombre",
          "id",
          "point",
          "punto",
          "station",
          "estacion",
          "site",
          "cell",
          "file",
          "archivo");
  static final Quantity X = new Quantity(Quantity.LENGTHS, "x", "easting", "east", "este", "utm_x");
  static final Quantity Y =
      new Quantity(Quantity.LENGTHS, "y", "northing", "north", "norte", "utm_y");
  static final Quantity EPSG = plain("epsg", "crs");

  static final Quantity PHASE =
      velocity(
          "phase", "phase_velocity", "velocity", "c", "fase", "velocidad_de_fase", "velocidad");
  static final Quantity GROUP =
      velocity("group", "group_velocity", "u", "grupo", "velocidad_de_grupo");
  static final Quantity WAVELENGTH =
      new Quantity(Quantity.LENGTHS, "wavelength", "lambda", "longitud_de_onda");
  static final Quantity SLOWNESS =
      new Quantity(Quantity.SLOWNESSES, "slowness", "phase_slowness", "lentitud");
  static final Quantity SIGMA =
      error("sigma", "std", "error", "uncertainty", "desviacion", "incertidumbre");
  static final Quantity WAVE = plain("wave", "onda");
  static final Quantity MODE = plain("mode", "modo");
  static final Quantity HV = plain("hv", "h_v", "hvsr");
  static final Quantity HV_SIGMA = plain("hv_sigma", "sigma_hv", "hv_std");
  static final Quantity CONVENTION = plain("convention");

  static final List<Quantity> PLACES = List.of(NODE, X, Y, EPSG);
  static final List<Quantity> CURVES =
      List.of(
          NODE,
          X,
          Y,
          EPSG,
          Quantity.FREQUENCY,
          Quantity.PERIOD,
          WAVELENGTH,
          SLOWNESS,
          PHASE,
          GROUP,
          SIGMA,
          WAVE,
          MODE,
          HV,
          HV_SIGMA,
          CONVENTION);

  private static final Pattern STATED_SYSTEM = Pattern.compile("(?i)EPSG\\W{0,3}\\d{4,6}");

  private GridHeadings() {}

  private static Quantity plain(String... names) {
    return new Quantity(Quantity.NO_UNITS, names);
  }

  private static Quantity velocity(String... names) {
    return new Quantity(Quantity.VELOCITIES, names);
  }

  private static Quantity error(String... names) {
    Map<String, Double> units = new HashMap<>(Quantity.VELOCITIES);
    units.put(PERCENT, 0.01);
    return new Quantity(units, names);
  }

  /** The system that a column, or a line above the data, names; null if none does. */
  static String coordinateSystem(Source source, Optional<Columns> columns, Row first) {
    String text = columns.map(known -> known.text(first, EPSG)).orElse("");
    for (Row row : source.table().lines()) {
      Matcher stated = STATED_SYSTEM.matcher(row.text());
      if (row.line() >= first.line() || !text.isEmpty()) {
        break;
      }
      text = stated.find() ? stated.group() : "";
    }
    String named = text;
    return named.isEmpty()
        ? null
        : Epsg.projected(named)
            .orElseThrow(
                () ->
                    source.error(
                        "'"
                            + named
                            + "' is not a projected coordinate system. Give x and y in metres, in one such as EPSG:32614."));
  }
}
