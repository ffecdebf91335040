package org.undertone.cli.internal;

import java.io.PrintStream;
import org.undertone.core.operation.RunMonitor;

/** Prints a line now and then; a short run prints none. */
final class Progress implements RunMonitor {
  private static final long INTERVAL_NS = 2_000_000_000L;

  private final PrintStream err;
  private final Interruption interruption;
  private long last = System.nanoTime();

  /** For a run that cannot be stopped early. */
  Progress(PrintStream err) {
    this(err, new Interruption(err));
  }

  Progress(PrintStream err, Interruption interruption) {
    this.err = err;
    this.interruption = interruption;
  }

  @Override
  public void notice(String message) {
    err.println(message);
  }

  @Override
  public boolean isStopped() {
    return interruption.isRequested();
  }

  @Override
  public synchronized void progress(double fraction, String activity) {
    if (System.nanoTime() - last > INTERVAL_NS) {
      last = System.nanoTime();
      err.println(Math.round(100 * fraction) + " %  " + activity);
    }
  }
}
