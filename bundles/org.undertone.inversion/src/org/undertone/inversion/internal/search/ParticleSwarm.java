package org.undertone.inversion.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.undertone.core.inverse.Candidate;
import org.undertone.core.inverse.InversionAlgorithm;
import org.undertone.core.inverse.Problem;
import org.undertone.core.inverse.Search;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;

/**
 * Particle swarm optimisation with Clerc and Kennedy's constriction. By default particles stand in
 * a ring and see only their neighbours, which keeps several valleys occupied for a later
 * refinement.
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

  /** Whose best a particle follows. */
  enum Leader {
    NEIGHBOURS,
    SWARM
  }

  private static final Setting<Leader> LEADER =
      new Setting<>(
              "pso-leader",
              "Leader",
              SettingTypes.choice(Leader.class),
              "neighbours",
              "Whether a particle follows the best of its four neighbours, or of the whole swarm.")
          .advanced();
  private static final Setting<Boolean> TIME_STEP =
      new Setting<>(
              "pso-time-step",
              "Vary the time step",
              SettingTypes.flag(),
              "false",
              "Alternates long and short steps to explore, and then shortens them whenever the swarm stalls or strays.")
          .advanced();

  private static final int NEIGHBOURS_EACH_SIDE = 2;
  private static final double LONG_STEP = 1.2;
  private static final double SHORT_STEP = 0.8;
  private static final double EXPLORING_SHARE = 0.75;

  @Override
  public List<Setting<?>> settings() {
    return Stream.concat(Stream.of(PARTICLES, STEPS, LEADER, TIME_STEP), Flight.SETTINGS.stream())
        .toList();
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
    Flight flight = Flight.of(search.settings());
    int reach = search.settings().get(LEADER) == Leader.SWARM ? count / 2 : NEIGHBOURS_EACH_SIDE;
    boolean varies = search.settings().get(TIME_STEP);
    boolean troubled = false;
    for (int step = 1; step <= steps; step++) {
      double timeStep = varies ? timeStep(step, steps, troubled) : 1;
      for (int i = 0; i < count; i++) {
        flight.move(
            positions[i],
            velocities[i],
            bests.get(i).point(),
            leader(bests, i, reach).point(),
            timeStep,
            random);
      }
      Candidate before = Collections.min(bests, Candidate.BEST_FIRST);
      List<Candidate> tried =
          search
              .workers()
              .map(
                  count,
                  i -> isInside(positions[i]) ? problem.evaluate(positions[i]) : bests.get(i));
      for (int i = 0; i < count; i++) {
        bests.set(i, bests.get(i).orBetter(tried.get(i)));
      }
      Candidate best = Collections.min(bests, Candidate.BEST_FIRST);
      troubled =
          best.misfit() >= before.misfit()
              || Stream.of(positions).filter(ParticleSwarm::isInside).count() < count / 2;
      search.report(step / (double) steps, best);
    }
    bests.sort(Candidate.BEST_FIRST);
    return bests;
  }

  private static double timeStep(int step, int steps, boolean troubled) {
    if (step <= EXPLORING_SHARE * steps) {
      return step % 2 == 0 ? SHORT_STEP : LONG_STEP;
    }
    return troubled ? SHORT_STEP : 1;
  }

  private static boolean isInside(double[] position) {
    return Arrays.stream(position).allMatch(x -> x >= 0 && x <= 1);
  }

  private static Candidate leader(List<Candidate> bests, int particle, int reach) {
    Candidate leader = bests.get(particle);
    for (int offset = -reach; offset <= reach; offset++) {
      leader = leader.orBetter(bests.get(Math.floorMod(particle + offset, bests.size())));
    }
    return leader;
  }
}
