package org.undertone.inversion.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.undertone.core.inverse.Candidate;
import org.undertone.core.inverse.InversionAlgorithm;
import org.undertone.core.inverse.Problem;
import org.undertone.core.inverse.Search;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;

/**
 * Particle swarm optimisation with Clerc and Kennedy's constriction. Particles stand in a ring and
 * see only their neighbours, which keeps several valleys occupied for a later refinement.
 */
public final class ParticleSwarm implements InversionAlgorithm {
  private static final Setting<Integer> PARTICLES =
      new Setting<>(
              "pso-particles",
              "Swarm size",
              SettingTypes.integer(4, 10_000),
              "32",
              "How many particles the swarm has.")
          .advanced();
  private static final Setting<Integer> STEPS =
      new Setting<>(
              "pso-steps",
              "Swarm steps",
              SettingTypes.integer(1, 1_000_000),
              "60",
              "How often each particle moves.")
          .advanced();

  private static final double INERTIA = 0.65;
  private static final double PULL = 1.45;
  private static final double TOP_SPEED = 0.25;
  private static final int NEIGHBOURS_EACH_SIDE = 2;

  @Override
  public List<Setting<?>> settings() {
    return List.of(PARTICLES, STEPS);
  }

  @Override
  public List<Candidate> search(Problem problem, Search search) {
    int count = search.settings().get(PARTICLES);
    int steps = search.scaled(search.settings().get(STEPS));
    SplittableRandom random = search.random();
    double[][] positions = new double[count][];
    double[][] velocities = new double[count][problem.dimension()];
    for (int i = 0; i < count; i++) {
      boolean given = i % 2 == 0 && i / 2 < search.starts().size();
      positions[i] =
          given
              ? search.starts().get(i / 2).point()
              : UnitCube.anywhere(problem.dimension(), random);
    }
    List<Candidate> bests =
        new ArrayList<>(search.workers().map(count, i -> problem.evaluate(positions[i])));
    for (int step = 1; step <= steps; step++) {
      for (int i = 0; i < count; i++) {
        move(positions[i], velocities[i], bests.get(i).point(), leader(bests, i).point(), random);
      }
      List<Candidate> tried = search.workers().map(count, i -> problem.evaluate(positions[i]));
      for (int i = 0; i < count; i++) {
        bests.set(i, bests.get(i).orBetter(tried.get(i)));
      }
      search.report(step / (double) steps, Collections.min(bests, Candidate.BEST_FIRST));
    }
    bests.sort(Candidate.BEST_FIRST);
    return bests;
  }

  private static Candidate leader(List<Candidate> bests, int particle) {
    Candidate leader = bests.get(particle);
    for (int offset = -NEIGHBOURS_EACH_SIDE; offset <= NEIGHBOURS_EACH_SIDE; offset++) {
      leader = leader.orBetter(bests.get(Math.floorMod(particle + offset, bests.size())));
    }
    return leader;
  }

  private static void move(
      double[] position,
      double[] velocity,
      double[] own,
      double[] leader,
      SplittableRandom random) {
    for (int j = 0; j < position.length; j++) {
      double pull =
          random.nextDouble() * (own[j] - position[j])
              + random.nextDouble() * (leader[j] - position[j]);
      velocity[j] = Math.max(-TOP_SPEED, Math.min(TOP_SPEED, INERTIA * velocity[j] + PULL * pull));
      double free = position[j] + velocity[j];
      position[j] = UnitCube.clamp(free);
      if (free < 0 || free > 1) {
        velocity[j] *= -0.5;
      }
    }
  }
}
