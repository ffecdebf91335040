package org.undertone.traveltime.internal.curves;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.undertone.core.InputException;

/** A range of a panel's sources or receivers, counted from 1. It is typed as s3, r1-10 or 2:s5. */
public record Gathers(int panel, Side side, int first, int last) {
  private static final Pattern TEXT =
      Pattern.compile("(?i)(?:([1-9]\\d{0,3}):)?([sr])([1-9]\\d{0,6})(?:-([1-9]\\d{0,6}))?");

  public static Optional<Gathers> parse(String text) {
    Matcher parts = TEXT.matcher(text.strip());
    if (!parts.matches()) {
      return Optional.empty();
    }
    int first = Integer.parseInt(parts.group(3));
    return Optional.of(
            new Gathers(
                parts.group(1) == null ? 1 : Integer.parseInt(parts.group(1)),
                parts.group(2).equalsIgnoreCase("s") ? Side.SOURCE : Side.RECEIVER,
                first,
                parts.group(4) == null ? first : Integer.parseInt(parts.group(4))))
        .filter(gathers -> gathers.first <= gathers.last);
  }

  public static Gathers all(Panel panel, Side side) {
    return new Gathers(panel.number(), side, 1, panel.count(side));
  }

  public int size() {
    return last - first + 1;
  }

  public boolean holds(int gather) {
    return gather >= first && gather <= last;
  }

  /** For a ray of its own panel. */
  public boolean holds(Panel.Ray ray) {
    return holds(ray.gather(side));
  }

  public boolean overlaps(Gathers other) {
    return panel == other.panel && side == other.side && first <= other.last && other.first <= last;
  }

  /** What is left of it without another range: none, one or two ranges. */
  public Stream<Gathers> without(Gathers other) {
    return panel != other.panel || side != other.side
        ? Stream.of(this)
        : Stream.of(
                new Gathers(panel, side, first, Math.min(last, other.first - 1)),
                new Gathers(panel, side, Math.max(first, other.last + 1), last))
            .filter(part -> part.size() > 0);
  }

  /**
   * Its panel.
   *
   * @throws InputException if there is no such panel, or it has too few gathers
   */
  public Panel panelIn(List<Panel> panels, String setting) {
    String mend =
        panel > panels.size()
            ? "Give a panel from 1 to " + panels.size()
            : last > panels.get(panel - 1).count(side)
                ? "Give " + side.word() + "s from 1 to " + panels.get(panel - 1).count(side)
                : "";
    if (!mend.isEmpty()) {
      throw new InputException("--" + setting + ": there is no " + this + ". " + mend + ".");
    }
    return panels.get(panel - 1);
  }

  /** Such as "sources 1-10". */
  public String words() {
    return side.word() + (first == last ? " " : "s ") + numbers();
  }

  String numbers() {
    return first == last ? String.valueOf(first) : first + "-" + last;
  }

  @Override
  public String toString() {
    return (panel == 1 ? "" : panel + ":") + side.word().charAt(0) + numbers();
  }
}
