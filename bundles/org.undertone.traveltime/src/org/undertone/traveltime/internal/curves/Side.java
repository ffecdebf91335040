package org.undertone.traveltime.internal.curves;

import java.util.Locale;
import org.undertone.traveltime.internal.picks.Arrival;

/** Whose gathers: those of the sources, or those of the receivers. */
public enum Side {
  SOURCE,
  RECEIVER;

  public static Side named(String word) {
    return valueOf(word.toUpperCase(Locale.ROOT));
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String title() {
    return this == SOURCE ? "Source" : "Receiver";
  }

  public Side other() {
    return this == SOURCE ? RECEIVER : SOURCE;
  }

  public Station station(Arrival pick) {
    return this == SOURCE
        ? Station.at(pick.sourceX(), pick.sourceY())
        : Station.at(pick.receiverX(), pick.receiverY());
  }
}
