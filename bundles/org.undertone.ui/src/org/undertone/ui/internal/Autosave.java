package org.undertone.ui.internal;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.osgi.framework.FrameworkUtil;
import org.undertone.core.InputException;
import org.undertone.core.project.Project;
import org.undertone.core.project.Recovery;

/** Keeps a copy of unsaved work soon after each change, and offers it after a crash. */
public final class Autosave {
  private static final int LEAST_DELAY_MS = 1000;

  /** A large project waits so many times as long as its last copy took. */
  private static final int REST = 5;

  private static final DateTimeFormatter WHEN =
      DateTimeFormatter.ofPattern("d MMMM yyyy 'at' HH:mm", Locale.ENGLISH)
          .withZone(ZoneId.systemDefault());

  private final Session session;
  private final ExecutorService writer = Executors.newSingleThreadExecutor(Autosave::daemon);
  private Display display;
  private Recovery own;
  private boolean waiting;
  private boolean failing;
  private volatile int delayMs = LEAST_DELAY_MS;

  Autosave(Session session) {
    this.session = session;
  }

  private static Thread daemon(Runnable work) {
    var thread = new Thread(work, "Autosave");
    thread.setDaemon(true);
    return thread;
  }

  /** Where every window of this user keeps its copy. */
  public static Path root() {
    return Platform.getStateLocation(FrameworkUtil.getBundle(Autosave.class))
        .append("recovery")
        .toFile()
        .toPath();
  }

  void start(Shell shell) {
    display = shell.getDisplay();
    session.listen(Session.Change.SURVEY, shell, this::changed);
  }

  private void changed() {
    if (!session.project().hasUnsavedChanges()) {
      keep();
    } else if (!waiting) {
      waiting = true;
      display.timerExec(
          delayMs,
          () -> {
            waiting = false;
            keep();
          });
    }
  }

  private void keep() {
    if (writer.isShutdown()) {
      return;
    }
    try {
      own = own == null ? Recovery.create(root()) : own;
    } catch (InputException e) {
      ended(e);
      return;
    }
    Recovery recovery = own;
    var snapshot = new Recovery.Snapshot(session.project());
    writer.execute(() -> write(recovery, snapshot));
  }

  private void write(Recovery recovery, Recovery.Snapshot snapshot) {
    long start = System.nanoTime();
    Throwable failure = null;
    try {
      recovery.keep(snapshot);
    } catch (RuntimeException | OutOfMemoryError e) {
      failure = e;
    }
    delayMs = (int) Math.max(LEAST_DELAY_MS, REST * (System.nanoTime() - start) / 1_000_000);
    Throwable outcome = failure;
    if (!display.isDisposed()) {
      display.asyncExec(() -> ended(outcome));
    }
  }

  /** Tells of a failure once, and not again until a copy has succeeded. Null is success. */
  private void ended(Throwable failure) {
    boolean news = failure != null && !failing;
    failing = failure != null;
    if (news) {
      ILog.of(Autosave.class).warn("Autosave failed", failure);
      session
          .prompts()
          .showWarnings(
              "Autosave",
              List.of(
                  "Unsaved work cannot be kept against a crash, so save often.",
                  String.valueOf(failure.getMessage())));
    }
  }

  /** Offers the work of windows that crashed, and tells whether some was taken. */
  public boolean offerRecovery() {
    boolean taken = false;
    for (Recovery left : Recovery.abandoned(root())) {
      int answer =
          taken
              ? -1
              : session
                  .prompts()
                  .choose(
                      "Recover Work",
                      "Undertone ended on "
                          + WHEN.format(left.time())
                          + " with unsaved changes to "
                          + left.file().map(Path::toString).orElse("an untitled project")
                          + ".\n\nRecover them? Nothing is overwritten until you save.",
                      List.of("&Recover", "&Discard", "&Later"));
      if (answer == 0 && recover(left)) {
        taken = true;
      } else if (answer == 1) {
        left.discard();
      } else {
        left.close();
      }
    }
    return taken;
  }

  private boolean recover(Recovery left) {
    try {
      Project project = left.open();
      // Its folder becomes this window's, so that the work is never without a copy.
      if (own != null) {
        own.discard();
      }
      own = left;
      session.files().show(project);
      return true;
    } catch (InputException e) {
      session.prompts().showError("Recover Work", e.getMessage());
      return false;
    }
  }

  /** For a window that closes in good order, whose user has saved the work or dropped it. */
  void finish() {
    writer.shutdown();
    if (own != null) {
      own.discard();
    }
  }
}
