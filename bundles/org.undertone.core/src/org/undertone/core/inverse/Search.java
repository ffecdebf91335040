package org.undertone.core.inverse;

import java.util.List;
import java.util.SplittableRandom;
import org.undertone.core.setting.Settings;
import org.undertone.numerics.Workers;

/** What an {@link InversionAlgorithm} has to work with. */
public final class Search {
  /** Hears how a search is going. */
  public interface Listener {
    void progress(double fraction, Candidate best);
  }

  private final List<Candidate> starts;
  private final SplittableRandom random;
  private final double effort;
  private final Settings settings;
  private final Workers workers;
  private final Listener listener;

  public Search(
      List<Candidate> starts,
      long seed,
      double effort,
      Settings settings,
      Workers workers,
      Listener listener) {
    this.starts = starts.stream().sorted(Candidate.BEST_FIRST).toList();
    random = new SplittableRandom(seed);
    this.effort = effort;
    this.settings = settings;
    this.workers = workers;
    this.listener = listener;
  }

  /** At least one, best first. */
  public List<Candidate> starts() {
    return starts;
  }

  /** For the calling thread only: split it to give each parallel task its own. */
  public SplittableRandom random() {
    return random;
  }

  /** A count of steps or models, scaled by the effort that the user asked for; at least 1. */
  public int scaled(int usualCount) {
    return (int) Math.max(1, Math.round(usualCount * effort));
  }

  public Settings settings() {
    return settings;
  }

  public Workers workers() {
    return workers;
  }

  /**
   * Reports the best so far and the fraction done, and stops the search if it has been cancelled.
   * Call it often, while no parallel task is running.
   */
  public void report(double fraction, Candidate best) {
    workers.checkCancelled();
    listener.progress(fraction, best);
  }
}
