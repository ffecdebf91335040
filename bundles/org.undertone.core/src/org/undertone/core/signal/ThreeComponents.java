package org.undertone.core.signal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.undertone.core.InputException;

/** A station's vertical channel and its two horizontals, and how they turn into north and east. */
public final class ThreeComponents {
  private final List<Channel> channels;
  private final OptionalDouble firstAzimuth;
  private final double secondTurn;

  private ThreeComponents(
      Channel vertical, Channel first, Channel second, OptionalDouble azimuthDeg) {
    channels = List.of(vertical, first, second);
    OptionalDouble stated = first.header().azimuthDeg();
    OptionalDouble named =
        first.header().component() == Component.NORTH
            ? OptionalDouble.of(0)
            : OptionalDouble.empty();
    firstAzimuth = azimuthDeg.isPresent() ? azimuthDeg : stated.isPresent() ? stated : named;
    double turn = second.header().azimuthDeg().orElse(Double.NaN) - stated.orElse(Double.NaN);
    secondTurn = Math.sin(Math.toRadians(turn)) < -0.9 ? -1 : 1;
  }

  /**
   * Picks the three among a recording's channels.
   *
   * @param azimuthDeg where the north or first channel points, if not where its file says
   * @throws InputException if one is missing, or there is more than one of a kind
   */
  public static ThreeComponents of(String name, List<Channel> all, OptionalDouble azimuthDeg) {
    return new ThreeComponents(
        only(name, all, "vertical", Component.VERTICAL),
        only(name, all, "north", Component.NORTH, Component.FIRST),
        only(name, all, "east", Component.EAST, Component.SECOND),
        azimuthDeg);
  }

  private static Channel only(String name, List<Channel> all, String word, Component... kinds) {
    List<Channel> found =
        all.stream()
            .filter(
                channel -> Stream.of(kinds).anyMatch(kind -> kind == channel.header().component()))
            .toList();
    if (found.size() != 1) {
      String names =
          String.join(
              ", ", all.stream().limit(9).map(channel -> channel.header().channel()).toList());
      throw new InputException(
          name
              + " has "
              + (found.isEmpty()
                  ? "no " + word + " channel"
                  : found.size() + " " + word + " channels")
              + " among "
              + names
              + ". "
              + (found.isEmpty()
                  ? "Give the files of all three components."
                  : "Choose one sensor with --channels."));
    }
    return found.get(0);
  }

  /** The vertical, the north or first, and the east or second. */
  public List<Channel> channels() {
    return channels;
  }

  /** Where the first horizontal points; if nothing says, it is taken for north. */
  public OptionalDouble azimuthDeg() {
    return firstAzimuth;
  }

  /** Turns samples of the two horizontals into north and east, in place. */
  public void rotate(double[] first, double[] second, int count) {
    double angle = Math.toRadians(firstAzimuth.orElse(0));
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    for (int i = 0; (angle != 0 || secondTurn < 0) && i < count; i++) {
      double along = first[i];
      double across = secondTurn * second[i];
      first[i] = along * cos - across * sin;
      second[i] = along * sin + across * cos;
    }
  }
}
