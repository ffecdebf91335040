package org.undertone.ui.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Display;
import org.undertone.core.InputException;
import org.undertone.core.Numbers;
import org.undertone.core.operation.Invocation;
import org.undertone.core.operation.Reruns;
import org.undertone.core.operation.RunMonitor;
import org.undertone.core.project.Project;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;
import org.undertone.plugins.internal.Plugins;
import org.undertone.ui.internal.Session.Change;

/** Runs one operation at a time in the background, and adds its result as one step of undo. */
public final class Runs {
  /** How far a run has come. */
  public record Progress(double fraction, String activity) {}

  private final Session session;
  private RunJob current;
  private String outcome = "";

  Runs(Session session) {
    this.session = session;
  }

  /** Empty while nothing runs. */
  public Optional<Progress> progress() {
    return Optional.ofNullable(current).map(job -> job.progress);
  }

  /** How the last run ended. */
  public String outcome() {
    return outcome;
  }

  /** Shows a message where the outcome is shown. */
  void say(String message) {
    outcome = message;
    session.fire(Change.RUN);
  }

  public void start(String label, Invocation invocation) {
    start(label, invocation, this::deliver);
  }

  /** Hands the finished run to a view, which may revise another with it, instead of adding it. */
  public void start(String label, Invocation invocation, Consumer<Run> receiver) {
    if (current == null) {
      current = new RunJob(label, invocation, receiver);
      current.schedule();
      session.fire(Change.RUN);
    }
  }

  /** Repeats some runs, and then whatever that puts out of date. Each is one step of undo. */
  public void rerun(List<Run> runs) {
    continueWith(Reruns.of(session.project().survey(), runs));
  }

  void rerunOutOfDate() {
    continueWith(Reruns.outOfDate(session.project().survey()));
  }

  private void continueWith(Reruns plan) {
    Optional<Run> next = current == null ? plan.next() : Optional.empty();
    try {
      next.ifPresent(
          old ->
              start(
                  old.getName(),
                  Invocation.repeating(old, Map.of()),
                  fresh -> {
                    replace(plan, old, fresh);
                    continueWith(plan);
                  }));
    } catch (InputException e) {
      session.prompts().showError("Rerun", e.getMessage());
    }
  }

  private void replace(Reruns plan, Run old, Run fresh) {
    Project project = session.project();
    // The user may have deleted it meanwhile.
    if (EcoreUtil.isAncestor(project.survey(), old)) {
      boolean watched =
          session.selection().stream().anyMatch(item -> EcoreUtil.isAncestor(old, item));
      project.edit("Rerun " + old.getName(), () -> plan.replace(old, fresh));
      if (watched) {
        session.select(List.of(fresh));
      }
    }
  }

  /** Takes effect at once for the user; the job's threads stop at their next task. */
  public void cancel() {
    if (current != null) {
      current.cancelled = true;
      end(current, "Cancelled.", () -> {});
    }
  }

  /** Whether the present run can be asked for its results so far, and has not been yet. */
  public boolean canStop() {
    return current != null && current.invocation.canStopEarly() && !current.stopped;
  }

  /** Asks the run to end soon and keep what it has. */
  public void stop() {
    if (canStop()) {
      current.stopped = true;
      session.fire(Change.RUN);
    }
  }

  private void end(RunJob job, String how, Runnable then) {
    if (current == job) {
      current = null;
      outcome = how;
      then.run();
      session.preview(List.of());
      session.fire(Change.RUN);
    }
  }

  void deliver(Run run) {
    Project project = session.project();
    List<String> names = project.survey().getItems().stream().map(Item::getName).toList();
    String label = run.getName();
    for (int number = 1; number == 1 || names.contains(run.getName()); number++) {
      run.setName(label + " " + number);
    }
    project.add(label, List.of(run));
    session.select(List.of(run));
  }

  private final class RunJob extends Job implements RunMonitor {
    private final Display display = Display.getCurrent();
    private final Invocation invocation;
    private final Consumer<Run> receiver;
    private final List<Item> selectionAtStart = session.selection();
    private final AtomicBoolean updateWaiting = new AtomicBoolean();
    private volatile Progress progress = new Progress(0, "Starting");
    private volatile boolean cancelled;
    private volatile boolean stopped;

    RunJob(String label, Invocation invocation, Consumer<Run> receiver) {
      super(label);
      this.receiver = receiver;
      this.invocation = invocation;
      setSystem(true);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
      try {
        Run run = invocation.run(this, List.of());
        int warnings = run.getWarnings().size();
        String remark =
            warnings == 0
                ? "."
                : ", with "
                    + warnings
                    + (warnings == 1 ? " warning" : " warnings")
                    + " under Details.";
        onUiThread(
            () ->
                end(
                    this,
                    "Finished in " + Numbers.rounded(run.getDurationS(), 2) + " s" + remark,
                    () -> receiver.accept(run)));
      } catch (CancellationException e) {
        return Status.CANCEL_STATUS;
      } catch (InputException e) {
        fail(e.getMessage());
      } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
        ILog.of(Runs.class).error(getName() + " failed", e);
        fail(Plugins.explain(e) + ". The survey is unchanged.");
      }
      return Status.OK_STATUS;
    }

    private void fail(String message) {
      onUiThread(
          () -> {
            end(this, "Failed.", () -> {});
            session.prompts().showError(getName(), message);
          });
    }

    @Override
    public void progress(double fraction, String activity) {
      progress = new Progress(fraction, activity);
      if (updateWaiting.compareAndSet(false, true)) {
        onUiThread(
            () -> {
              updateWaiting.set(false);
              session.fire(Change.RUN);
            });
      }
    }

    @Override
    public boolean wantsPreviews() {
      return true;
    }

    /** A user who selects something else during the run wants to see that instead. */
    @Override
    public void preview(List<Item> results) {
      onUiThread(
          () ->
              session.preview(session.selection().equals(selectionAtStart) ? results : List.of()));
    }

    @Override
    public boolean isStopped() {
      return stopped;
    }

    @Override
    public boolean isCancelled() {
      return cancelled;
    }

    private void onUiThread(Runnable work) {
      if (!display.isDisposed()) {
        display.asyncExec(
            () -> {
              if (current == this) {
                work.run();
              }
            });
      }
    }
  }
}
