package org.undertone.formats.internal;

import static org.undertone.core.table.Quantity.LENGTHS;
import static org.undertone.core.table.Quantity.NO_UNITS;
import static org.undertone.core.table.Quantity.SLOWNESSES;
import static org.undertone.core.table.Quantity.VELOCITIES;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.undertone.core.table.Quantity;

/** The column headings that the readers know, in English and Spanish. */
final class Vocabulary {
  static final String PERCENT = "percent";

  static final List<String> LEAST =
      List.of("min", "minimum", "minimo", "minima", "lower", "low", "inferior");
  static final List<String> GREATEST =
      List.of("max", "maximum", "maximo", "maxima", "upper", "high", "superior");

  static final Quantity LAYER = of(NO_UNITS, "layer layer_no layer_number capa estrato");
  static final Quantity THICKNESS =
      of(
          LENGTHS,
          "thickness h thk thick layer_thickness espesor espesores grosor potencia espesor_de_capa espesor_de_la_capa espesor_del_estrato");
  static final Quantity VP =
      of(
          VELOCITIES,
          "vp v_p p_velocity p_wave_velocity velocity_p compressional_velocity alpha velocidad_p velocidad_onda_p velocidad_de_onda_p velocidad_de_ondas_p velocidad_de_compresion");
  static final Quantity VS =
      of(
          VELOCITIES,
          "vs v_s s_velocity s_wave_velocity velocity_s shear_velocity shear_wave_velocity beta velocidad_s velocidad_onda_s velocidad_de_onda_s velocidad_de_ondas_s velocidad_de_corte velocidad_de_onda_de_corte velocidad_de_cizalla");
  static final Quantity DENSITY =
      of(
          Quantity.DENSITIES,
          "density rho dens mass_density bulk_density densidad unit_weight peso_unitario peso_volumetrico");
  static final Quantity POISSON =
      of(
          NO_UNITS,
          "poisson poisson_ratio poisson_s_ratio nu coeficiente_de_poisson relacion_de_poisson razon_de_poisson modulo_de_poisson");
  static final Quantity QP = of(NO_UNITS, "qp");
  static final Quantity QS = of(NO_UNITS, "qs");
  static final Quantity TOP =
      of(LENGTHS, "top top_depth depth_top depth_to_top techo profundidad_del_techo");
  static final Quantity BOTTOM =
      of(LENGTHS, "bottom base bottom_depth depth_bottom depth_to_bottom profundidad_de_la_base");
  static final Quantity DEPTH = of(LENGTHS, "depth profundidad prof");

  static final Quantity WAVELENGTH =
      of(LENGTHS, "wavelength wavelengths lambda longitud_de_onda longitud_onda");
  static final Quantity PHASE =
      of(
          VELOCITIES,
          "phase phase_velocity phase_vel phase_speed velocity vel speed c v vr vph velocidad velocidad_de_fase velocidad_fase vel_fase fase");
  static final Quantity GROUP =
      of(
          VELOCITIES,
          "group group_velocity group_vel group_speed u vg velocidad_de_grupo velocidad_grupo vel_grupo grupo");
  static final Quantity SLOWNESS =
      of(SLOWNESSES, "slowness phase_slowness lentitud lentitud_de_fase");
  static final Quantity SIGMA =
      of(
          errorUnits(),
          "sigma std sd stdev stddev std_dev standard_deviation velstd velocity_std error err uncertainty desviacion desviacion_estandar desviacion_tipica desv desv_est incertidumbre");
  static final Quantity WAVE = of(NO_UNITS, "wave wave_type onda tipo_de_onda");
  static final Quantity MODE = of(NO_UNITS, "mode mode_number modo");

  static final Quantity HV =
      of(
          NO_UNITS,
          "hv h_v hvsr h_v_ratio h_v_amplitude lognormal_mean average amplitude amplitud cociente_h_v razon_h_v relacion_h_v promedio");
  static final Quantity LN_SIGMA = of(NO_UNITS, "ln_std");
  static final Quantity MIN = of(NO_UNITS, String.join(" ", LEAST));
  static final Quantity MAX = of(NO_UNITS, String.join(" ", GREATEST));
  static final Quantity CONVENTION = of(NO_UNITS, "convention convencion");

  private Vocabulary() {}

  private static Quantity of(Map<String, Double> units, String names) {
    return new Quantity(units, names.split(" "));
  }

  private static Map<String, Double> errorUnits() {
    Map<String, Double> units = new HashMap<>(VELOCITIES);
    units.putAll(SLOWNESSES);
    units.put(PERCENT, 0.01);
    return units;
  }
}
