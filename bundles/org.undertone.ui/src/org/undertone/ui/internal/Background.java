package org.undertone.ui.internal;

import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.PlatformUI;

/**
 * Keeps the window drawn, and the survey from being changed, while work that may be long is done.
 */
final class Background {
  private Background() {}

  static void run(String activity, Runnable work) {
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              monitor -> {
                monitor.beginTask(activity, IProgressMonitor.UNKNOWN);
                work.run();
              });
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  static <T> T get(String activity, Supplier<T> work) {
    var result = new AtomicReference<T>();
    run(activity, () -> result.set(work.get()));
    return result.get();
  }
}
