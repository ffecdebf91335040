package org.undertone.cli.internal;

import java.io.PrintStream;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Turns Ctrl-C into a request to stop, and holds the process back until the results so far have
 * been written.
 */
final class Interruption {
  /** A run that takes longer than this to stop is given up. */
  private static final int PATIENCE_S = 60;

  private final CountDownLatch finished = new CountDownLatch(1);
  private final Thread hook;
  private volatile boolean requested;

  Interruption(PrintStream err) {
    hook = new Thread(() -> await(err));
  }

  /** Until {@link #release}. */
  void listen() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  boolean isRequested() {
    return requested;
  }

  void release() {
    finished.countDown();
    if (!requested) {
      Runtime.getRuntime().removeShutdownHook(hook);
    }
  }

  private void await(PrintStream err) {
    requested = true;
    try {
      if (!finished.await(PATIENCE_S, TimeUnit.SECONDS)) {
        err.println("undertone: the run did not stop in time, and its results are lost.");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
