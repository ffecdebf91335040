package org.undertone.records.ui.internal;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.part.ViewPart;
import org.undertone.core.InputException;
import org.undertone.core.signal.Channel;
import org.undertone.core.signal.Recordings;
import org.undertone.model.survey.Recording;
import org.undertone.numerics.Workers;
import org.undertone.records.internal.Overview;
import org.undertone.ui.internal.Icons;
import org.undertone.ui.internal.Session;
import org.undertone.ui.internal.SimpleAction;
import org.undertone.ui.internal.views.Widgets;

/**
 * The selected recording's traces, with the windows of its H/V analysis if that is what is
 * selected.
 */
public final class WaveformView extends ViewPart {
  private static final double ZOOM_STEP = 2;

  private WaveformCanvas canvas;

  /** A copy of what is shown or being read, by which a change is noticed. */
  private Recording shown;

  private AtomicBoolean cancelled = new AtomicBoolean();

  @Override
  public void createPartControl(Composite parent) {
    canvas =
        new WaveformCanvas(
            parent,
            window -> Stations.analysis().ifPresent(analysis -> Stations.toggle(analysis, window)));
    IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
    tools.add(tool("Zoom In (mouse wheel)", "zoom-in", () -> canvas.zoom(1 / ZOOM_STEP, 0.5)));
    tools.add(tool("Zoom Out (mouse wheel)", "zoom-out", () -> canvas.zoom(ZOOM_STEP, 0.5)));
    tools.add(tool("Show All", "zoom-all", () -> canvas.zoom(Double.MAX_VALUE, 0.5)));
    parent.addDisposeListener(event -> cancelled.set(true));
    Session.get().listen(Session.Change.SELECTION, parent, this::refresh);
    canvas.say(Widgets.description(this));
    refresh();
  }

  private static SimpleAction tool(String text, String icon, Runnable work) {
    var action = new SimpleAction(text, work);
    action.setImageDescriptor(Icons.named(icon));
    return action;
  }

  public WaveformCanvas canvas() {
    return canvas;
  }

  private void refresh() {
    Optional<Recording> recording = Stations.recording();
    String clicking =
        Stations.analysis().isPresent() ? " A click rejects a window, or accepts it again." : "";
    setContentDescription(
        recording.isEmpty() ? "" : " The wheel zooms and dragging pans." + clicking);
    canvas.setWindows(Stations.analysis().filter(analysis -> analysis.getRecording() != null));
    if (EcoreUtil.equals(shown, recording.orElse(null))) {
      return;
    }
    cancelled.set(true);
    shown = recording.map(EcoreUtil::copy).orElse(null);
    canvas.say(
        recording.map(one -> "Reading " + one.getName() + "...").orElse(Widgets.description(this)));
    recording.map(EcoreUtil::copy).ifPresent(this::load);
  }

  private void load(Recording recording) {
    var own = new AtomicBoolean();
    cancelled = own;
    Display display = Display.getCurrent();
    Job.createSystem(
            "Reading " + recording.getName(),
            monitor -> {
              Runnable outcome;
              try (var workers =
                  new Workers(Runtime.getRuntime().availableProcessors(), own::get)) {
                Instant start = Instant.parse(recording.getStart());
                List<Channel> channels =
                    Channel.of(Recordings.open(recording)).stream()
                        .sorted(Comparator.comparing(channel -> channel.header().component()))
                        .toList();
                List<Overview> overviews =
                    workers.map(
                        channels.size(), i -> new Overview(channels.get(i), start, workers));
                outcome = () -> canvas.show(overviews, start, recording.getDurationS());
              } catch (InputException e) {
                outcome = () -> canvas.say(e.getMessage());
              } catch (CancellationException e) {
                return;
              }
              deliver(display, own, outcome);
            })
        .schedule();
  }

  private static void deliver(Display display, AtomicBoolean cancelled, Runnable outcome) {
    if (!cancelled.get()) {
      display.asyncExec(
          () -> {
            if (!cancelled.get()) {
              outcome.run();
            }
          });
    }
  }

  @Override
  public void setFocus() {
    canvas.control().setFocus();
  }
}
