package org.undertone.records.internal.hv;

/** Whether a window counts, or why not. Projects store the ordinal, so new states go at the end. */
public enum WindowState {
  ACCEPTED("accepted"),
  EXCLUDED("by_hand"),
  TRANSIENT("sta_lta"),
  STRAY_PEAK("frequency"),
  DEAD("dead"),
  CLIPPED("clipped");

  private final String key;

  WindowState(String key) {
    this.key = key;
  }

  /** Its name in tables and summaries. */
  public String key() {
    return key;
  }
}
