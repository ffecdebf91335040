package org.undertone.inversion.internal.posterior;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undertone.core.inverse.Candidate;
import org.undertone.inversion.internal.search.Chain;
import org.undertone.inversion.internal.search.Landscape;
import org.undertone.numerics.Workers;

/** Runs chains side by side on one layering, and keeps evenly spaced draws of each. */
public final class Sampling {
  /** Hears of the fraction done, and says whether to go on. */
  public interface Supervisor {
    boolean goesOn(double fraction);
  }

  /** What a chain does in one of its turns; both count from 0. */
  private interface Turn {
    void take(int chain, int turn);
  }

  private static final int MOST_DRAWS_PER_CHAIN = 250;
  private static final int MOST_TUNING_STEPS = 150;
  private static final int ROUNDS = 10;

  private final List<Chain> chains;
  private final List<List<Candidate>> draws = new ArrayList<>();
  private final Workers workers;
  private int stride;
  private int stepsTaken;

  /** Scatters the chains' starts around a fit. */
  public Sampling(Layerings.Fit fit, int chainCount, SplittableRandom random, Workers workers) {
    this.workers = workers;
    Landscape landscape = fit.problem().landscape();
    List<SplittableRandom> randoms = Stream.generate(random::split).limit(chainCount).toList();
    chains =
        workers.map(
            chainCount, i -> Chain.scattered(landscape, fit.mode(), randoms.get(i), workers));
    chains.forEach(chain -> draws.add(new ArrayList<>()));
  }

  /**
   * Tunes each chain for the first of about so many steps, and draws during the rest. If it is
   * stopped, it still gives a few draws.
   */
  public void run(int steps, Supervisor supervisor) {
    int tuning = Math.min(steps / 5, MOST_TUNING_STEPS);
    stride = 1 + (steps - tuning - 1) / MOST_DRAWS_PER_CHAIN;
    int pairsPerRound = Math.max(2, (int) Math.round((steps - tuning) / (2.0 * stride * ROUNDS)));
    for (int round = 0; round < ROUNDS && supervisor.goesOn(0.2 * round / ROUNDS); round++) {
      inTurns(1 + tuning / ROUNDS, (chain, turn) -> chains.get(chain).tune());
      stepsTaken += 1 + tuning / ROUNDS;
    }
    for (int round = 1; round <= ROUNDS; round++) {
      inTurns(2 * pairsPerRound * stride, this::step);
      stepsTaken += 2 * pairsPerRound * stride;
      if (!supervisor.goesOn(0.2 + 0.8 * round / ROUNDS)) {
        break;
      }
    }
  }

  private void step(int chain, int turn) {
    chains.get(chain).step();
    if ((turn + 1) % stride == 0) {
      draws.get(chain).add(chains.get(chain).current());
    }
  }

  /**
   * Gives each chain so many turns. A free thread takes the chain that has waited longest, so all
   * chains end together, and no thread waits for another to finish a whole chain.
   */
  private void inTurns(int turns, Turn action) {
    int[] taken = new int[chains.size()];
    var waiting = new ConcurrentLinkedQueue<>(IntStream.range(0, taken.length).boxed().toList());
    workers.forEach(
        workers.threads(),
        thread -> {
          for (Integer chain = waiting.poll(); chain != null; chain = waiting.poll()) {
            workers.checkCancelled();
            action.take(chain, taken[chain]++);
            if (taken[chain] < turns) {
              waiting.add(chain);
            }
          }
        });
  }

  /** One chain after another, each of the same even length. */
  public List<Candidate> draws() {
    return draws.stream().flatMap(List::stream).toList();
  }

  /** By each chain. */
  public int stepsTaken() {
    return stepsTaken;
  }
}
