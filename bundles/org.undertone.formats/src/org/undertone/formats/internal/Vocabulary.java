package org.undertone.formats.internal;

import static org.undertone.core.table.Quantity.NO_UNITS;
import static org.undertone.core.table.Quantity.VELOCITIES;

import java.util.HashMap;
import java.util.Map;
import org.undertone.core.io.Source;
import org.undertone.core.table.Columns;
import org.undertone.core.table.Quantity;

/** The column headings that the readers know, in English and Spanish. */
final class Vocabulary {
  static final String PERCENT = "percent";
  private static final Map<String, Double> SLOWNESSES =
      Map.of("s_m", 1.0, "s_km", 1e-3, "ms_m", 1e-3);

  static final Quantity THICKNESS =
      new Quantity(Quantity.LENGTHS, "thickness", "h", "thk", "espesor");
  static final Quantity VP = new Quantity(VELOCITIES, "vp", "v_p", "p_velocity");
  static final Quantity VS = new Quantity(VELOCITIES, "vs", "v_s", "s_velocity");
  static final Quantity DENSITY =
      new Quantity(Quantity.DENSITIES, "density", "rho", "dens", "densidad");
  static final Quantity POISSON =
      new Quantity(NO_UNITS, "poisson", "poisson_ratio", "poisson_s_ratio", "nu");
  static final Quantity QP = new Quantity(NO_UNITS, "qp");
  static final Quantity QS = new Quantity(NO_UNITS, "qs");
  static final Quantity TOP = new Quantity(Quantity.LENGTHS, "top");

  static final Quantity PERIOD = new Quantity(Map.of("s", 1.0), "period", "periodo");
  static final Quantity WAVELENGTH =
      new Quantity(Quantity.LENGTHS, "wavelength", "lambda", "longitud_de_onda");
  static final Quantity PHASE =
      new Quantity(
          VELOCITIES,
          "phase",
          "phase_velocity",
          "velocity",
          "c",
          "v",
          "velocidad",
          "velocidad_de_fase",
          "fase");
  static final Quantity GROUP =
      new Quantity(VELOCITIES, "group", "group_velocity", "u", "velocidad_de_grupo", "grupo");
  static final Quantity SLOWNESS =
      new Quantity(SLOWNESSES, "slowness", "phase_slowness", "lentitud");
  static final Quantity SIGMA =
      new Quantity(
          errorUnits(),
          "sigma",
          "std",
          "stddev",
          "std_dev",
          "standard_deviation",
          "velstd",
          "error",
          "uncertainty",
          "desviacion",
          "desviacion_estandar",
          "incertidumbre");
  static final Quantity WAVE = new Quantity(NO_UNITS, "wave", "onda");
  static final Quantity MODE = new Quantity(NO_UNITS, "mode", "modo");

  static final Quantity HV =
      new Quantity(NO_UNITS, "hv", "h_v", "hvsr", "h_v_ratio", "lognormal_mean", "average");
  static final Quantity LN_SIGMA = new Quantity(NO_UNITS, "ln_std");
  static final Quantity MIN = new Quantity(NO_UNITS, "min");
  static final Quantity MAX = new Quantity(NO_UNITS, "max");
  static final Quantity CONVENTION = new Quantity(NO_UNITS, "convention");

  private Vocabulary() {}

  private static Map<String, Double> errorUnits() {
    Map<String, Double> units = new HashMap<>(VELOCITIES);
    units.putAll(SLOWNESSES);
    units.put(PERCENT, 0.01);
    return units;
  }

  /** A misspelt heading must not lose a column silently. */
  static void warnOfUnknown(Source source, Columns columns) {
    if (!columns.unknown().isEmpty()) {
      source.warn("these columns were not used: " + String.join(", ", columns.unknown()) + ".");
    }
  }
}
