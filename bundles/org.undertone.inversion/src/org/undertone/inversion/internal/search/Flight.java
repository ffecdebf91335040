package org.undertone.inversion.internal.search;

import java.util.List;
import java.util.SplittableRandom;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;
import org.undertone.core.setting.Settings;

/** How a swarm's particles move: v = dt (w v + dt (pulls)), and then x += v. */
record Flight(double inertia, double social, double cognitive, Boundary boundary) {
  /** What becomes of a particle that leaves the cube. */
  enum Boundary {
    /** It stops at the face, and turns back at half its speed. */
    BOUNCE,
    /** It stops at the face. */
    CLAMP,
    /** It jumps to the opposite face. */
    JUMP,
    /** It stops at the face, and turns back at its full speed. */
    REVERSE,
    /** It flies on, and is not tried until it is back. */
    FREE
  }

  private static final double TOP_SPEED = 0.25;

  private static final Setting<Double> INERTIA =
      coefficient(
          "inertia", "Swarm inertia", "0.65", "The share of its velocity that a particle keeps.");
  private static final Setting<Double> SOCIAL =
      coefficient(
          "social",
          "Pull of the leader",
          "1.45",
          "How strongly a particle is drawn to its leader's best.");
  private static final Setting<Double> COGNITIVE =
      coefficient(
          "cognitive",
          "Pull of its own best",
          "1.45",
          "How strongly a particle is drawn to its own best.");
  private static final Setting<Boundary> BOUNDARY =
      new Setting<>(
              "pso-boundary",
              "At the bounds",
              SettingTypes.choice(Boundary.class),
              "bounce",
              "A particle turns back at half speed, stays, jumps to the other bound, turns back at full speed, or flies on untried.")
          .advanced();

  static final List<Setting<?>> SETTINGS = List.of(INERTIA, SOCIAL, COGNITIVE, BOUNDARY);

  private static Setting<Double> coefficient(String name, String label, String usual, String help) {
    return new Setting<>("pso-" + name, label, SettingTypes.number(0, 4), usual, help).advanced();
  }

  static Flight of(Settings settings) {
    return new Flight(
        settings.get(INERTIA),
        settings.get(SOCIAL),
        settings.get(COGNITIVE),
        settings.get(BOUNDARY));
  }

  /** Changes the position and the velocity. */
  void move(
      double[] position,
      double[] velocity,
      double[] own,
      double[] leader,
      double timeStep,
      SplittableRandom random) {
    for (int j = 0; j < position.length; j++) {
      double pull =
          cognitive * random.nextDouble() * (own[j] - position[j])
              + social * random.nextDouble() * (leader[j] - position[j]);
      velocity[j] =
          Math.max(
              -TOP_SPEED,
              Math.min(TOP_SPEED, timeStep * (inertia * velocity[j] + timeStep * pull)));
      position[j] += velocity[j];
      if (boundary != Boundary.FREE && (position[j] < 0 || position[j] > 1)) {
        double face = UnitCube.clamp(position[j]);
        position[j] = boundary == Boundary.JUMP ? 1 - face : face;
        velocity[j] *= boundary == Boundary.BOUNCE ? -0.5 : boundary == Boundary.REVERSE ? -1 : 1;
      }
    }
  }
}
