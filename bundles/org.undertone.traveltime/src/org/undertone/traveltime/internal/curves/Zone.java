package org.undertone.traveltime.internal.curves;

import java.util.Optional;

/** Some sources and receivers of one panel, typed as s1-20/r1-10 or 2:s1-20/r1-10. */
public record Zone(Gathers sources, Gathers receivers) {
  public static Optional<Zone> parse(String text) {
    String[] parts = text.split("/", -1);
    return parts.length != 2
        ? Optional.empty()
        : Gathers.parse(parts[0])
            .flatMap(
                s -> Gathers.parse(s.panel() + ":" + parts[1].strip()).map(r -> new Zone(s, r)))
            .filter(z -> z.sources.side() == Side.SOURCE && z.receivers.side() == Side.RECEIVER);
  }

  public static Zone whole(Panel panel) {
    return new Zone(Gathers.all(panel, Side.SOURCE), Gathers.all(panel, Side.RECEIVER));
  }

  /** Some gathers, and the stations that face them. */
  public static Zone facing(Panel panel, Gathers own) {
    int a = panel.facing(own.side(), own.first());
    int b = panel.facing(own.side(), own.last());
    var other = new Gathers(panel.number(), own.side().other(), Math.min(a, b), Math.max(a, b));
    return own.side() == Side.SOURCE ? new Zone(own, other) : new Zone(other, own);
  }

  public Gathers gathers(Side side) {
    return side == Side.SOURCE ? sources : receivers;
  }

  public boolean overlaps(Zone other) {
    return sources.overlaps(other.sources) && receivers.overlaps(other.receivers);
  }

  public boolean holds(Panel.Ray ray) {
    return sources.holds(ray) && receivers.holds(ray);
  }

  @Override
  public String toString() {
    return sources + "/r" + receivers.numbers();
  }
}
