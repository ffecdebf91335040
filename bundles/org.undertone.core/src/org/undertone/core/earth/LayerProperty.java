package org.undertone.core.earth;

import java.util.List;

/** What a layer is described by. Later releases may append to these. */
public enum LayerProperty {
  THICKNESS("thickness_m"),
  VP("vp_m_s"),
  VS("vs_m_s"),
  DENSITY("density_kg_m3"),
  QP("qp"),
  QS("qs");

  /** Those that every layer has. */
  public static final List<LayerProperty> ELASTIC = List.of(THICKNESS, VP, VS, DENSITY);

  private final String column;

  LayerProperty(String column) {
    this.column = column;
  }

  /** The column name in tables, which carries the unit. */
  public String column() {
    return column;
  }
}
