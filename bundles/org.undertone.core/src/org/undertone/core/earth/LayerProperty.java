package org.undertone.core.earth;

/** What a layer is described by. Later releases may append to these. */
public enum LayerProperty {
  THICKNESS("thickness_m"),
  VP("vp_m_s"),
  VS("vs_m_s"),
  DENSITY("density_kg_m3");

  private final String column;

  LayerProperty(String column) {
    this.column = column;
  }

  /** The column name in tables, which carries the unit. */
  public String column() {
    return column;
  }
}
