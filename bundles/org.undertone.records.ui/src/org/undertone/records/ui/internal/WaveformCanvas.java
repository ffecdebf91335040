package org.undertone.records.ui.internal;

import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.undertone.core.InputException;
import org.undertone.core.signal.Recordings;
import org.undertone.model.survey.HvAnalysis;
import org.undertone.records.internal.Overview;
import org.undertone.records.internal.Overview.Envelope;
import org.undertone.records.internal.hv.HvWindows;
import org.undertone.records.internal.hv.WindowState;
import org.undertone.ui.internal.views.Widgets;

/**
 * Draws traces straight onto the screen, a line for each column of pixels, so that its speed does
 * not depend on the record's length. The wheel zooms, dragging pans, and a click picks a window.
 */
public final class WaveformCanvas {
  private static final Color INK = Widgets.themed(0x223344, 0xC9D6E2);
  private static final Color RULE = Widgets.themed(0xC8C8C8, 0x555555);
  private static final Color[] ACCEPTED = {
    Widgets.themed(0xDCECF6, 0x27404F), Widgets.themed(0xEAF4FA, 0x2A3640)
  };
  private static final Color REJECTED = Widgets.themed(0xF6C9A6, 0x7A4520);
  private static final int MARGIN = 8;

  /** A press that moves no further than this, in pixels, is a click. */
  private static final int CLICK_SLACK = 3;

  private static final int FEWEST_SAMPLES_IN_VIEW = 30;

  private final Canvas canvas;
  private final IntConsumer windowClicked;
  private List<Overview> channels = List.of();
  private Optional<HvAnalysis> analysis = Optional.empty();
  private String message = "";
  private TimeAxis axis;
  private int lastX;
  private boolean dragged;

  WaveformCanvas(Composite parent, IntConsumer windowClicked) {
    this.windowClicked = windowClicked;
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    canvas.addPaintListener(event -> paint(event.gc));
    for (int type :
        new int[] {
          SWT.MouseDown, SWT.MouseMove, SWT.MouseUp, SWT.MouseVerticalWheel, SWT.KeyDown
        }) {
      canvas.addListener(
          type,
          event -> {
            if (!channels.isEmpty()) {
              handle(event);
            }
          });
    }
  }

  public Control control() {
    return canvas;
  }

  /** The time at a pixel, in s from the record's start; empty while no record is shown. */
  public Optional<Double> timeAt(int x) {
    return channels.isEmpty() ? Optional.empty() : Optional.of(axis.at(share(x)));
  }

  void say(String text) {
    message = text;
    channels = List.of();
    canvas.redraw();
  }

  void show(List<Overview> overviews, Instant start, double durationS) {
    channels = overviews;
    axis = new TimeAxis(start, durationS, FEWEST_SAMPLES_IN_VIEW / overviews.get(0).rateHz());
    canvas.redraw();
  }

  void setWindows(Optional<HvAnalysis> of) {
    analysis = of;
    canvas.redraw();
  }

  void zoom(double factor, double share) {
    if (!channels.isEmpty()) {
      axis.zoom(factor, share);
      canvas.redraw();
    }
  }

  private void pan(double share) {
    axis.pan(share);
    canvas.redraw();
  }

  private int width() {
    return Math.max(1, canvas.getSize().x - 2 * MARGIN);
  }

  private double share(int x) {
    return (x - MARGIN) / (double) width();
  }

  private int place(double seconds) {
    return MARGIN + (int) Math.round(width() * Math.max(0, Math.min(1, axis.shareOf(seconds))));
  }

  private void handle(Event event) {
    if (event.type == SWT.MouseVerticalWheel) {
      zoom(Math.pow(0.75, Integer.signum(event.count)), share(event.x));
    } else if (event.type == SWT.KeyDown) {
      pan(event.keyCode == SWT.ARROW_LEFT ? -0.2 : event.keyCode == SWT.ARROW_RIGHT ? 0.2 : 0);
      zoom(event.keyCode == SWT.ARROW_UP ? 0.5 : event.keyCode == SWT.ARROW_DOWN ? 2 : 1, 0.5);
    } else if (event.type == SWT.MouseDown) {
      lastX = event.x;
      dragged = false;
    } else if (event.type == SWT.MouseUp) {
      analysis
          .filter(shown -> event.button == 1 && !dragged)
          .ifPresent(shown -> pick(shown, axis.at(share(event.x))));
    } else if ((event.stateMask & SWT.BUTTON1) != 0
        && (dragged || Math.abs(event.x - lastX) > CLICK_SLACK)) {
      dragged = true;
      pan(share(lastX) - share(event.x));
      lastX = event.x;
    }
  }

  private double[] windowMiddles(HvAnalysis of) {
    double offset =
        Recordings.seconds(axis.start(), Instant.parse(of.getStart())) + of.getWindowLengthS() / 2;
    return of.getWindowStartsS().stream().map(start -> start + offset).toArray();
  }

  private void pick(HvAnalysis of, double time) {
    double[] middles = windowMiddles(of);
    IntStream.range(0, middles.length)
        .filter(window -> Math.abs(middles[window] - time) <= of.getWindowLengthS() / 2)
        .boxed()
        .min(Comparator.comparingDouble(window -> Math.abs(middles[window] - time)))
        .ifPresent(windowClicked::accept);
  }

  private void paint(GC gc) {
    Color paper = canvas.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND);
    gc.setBackground(paper);
    gc.fillRectangle(canvas.getClientArea());
    if (channels.isEmpty()) {
      Widgets.drawHint(gc, canvas, message);
      return;
    }
    int line = gc.getFontMetrics().getHeight();
    var area =
        new Rectangle(
            MARGIN, 4, width(), Math.max(channels.size(), canvas.getSize().y - line - 12));
    analysis.ifPresent(of -> paintWindows(gc, area, of));
    gc.setBackground(paper);
    try {
      for (int i = 0; i < channels.size(); i++) {
        int top = area.y + i * area.height / channels.size();
        var row =
            new Rectangle(
                area.x, top, area.width, area.y + (i + 1) * area.height / channels.size() - top);
        paintTrace(gc, row, channels.get(i).between(axis.at(0), axis.at(1), area.width));
        gc.setForeground(Widgets.QUIET);
        if (row.height > 1.5 * line) {
          gc.setBackground(paper);
          // A code such as .S01..HHZ has dots for the parts that it lacks.
          String name = channels.get(i).name().replaceAll("^\\.+|(?<=\\.)\\.", "");
          gc.drawString(" " + name + " ", row.x + 1, row.y + 1);
        }
      }
    } catch (InputException e) {
      say(e.getMessage());
    }
    paintAxis(gc, area);
  }

  /** Rejected windows are drawn last and at least a pixel wide, so that none hides at any zoom. */
  private void paintWindows(GC gc, Rectangle area, HvAnalysis of) {
    double[] middles = windowMiddles(of);
    WindowState[] states = HvWindows.states(of);
    for (boolean accepted : new boolean[] {true, false}) {
      for (int window = 0; window < middles.length; window++) {
        double from = middles[window] - of.getWindowLengthS() / 2;
        double to = from + of.getWindowLengthS();
        if (accepted == (states[window] == WindowState.ACCEPTED)
            && to > axis.at(0)
            && from < axis.at(1)) {
          boolean striped = (axis.shareOf(to) - axis.shareOf(from)) * area.width > 4;
          gc.setBackground(accepted ? ACCEPTED[striped ? window % 2 : 0] : REJECTED);
          gc.fillRectangle(place(from), area.y, Math.max(1, place(to) - place(from)), area.height);
        }
      }
    }
  }

  /** Each trace is scaled to what is in view. */
  private static void paintTrace(GC gc, Rectangle row, Envelope envelope) {
    double lowest = Arrays.stream(envelope.lows()).filter(Double::isFinite).min().orElse(0);
    double highest = Arrays.stream(envelope.highs()).filter(Double::isFinite).max().orElse(0);
    double scale = highest > lowest ? (row.height - 4) / (highest - lowest) : 0;
    double zero = row.y + row.height / 2.0 + scale * (highest + lowest) / 2;
    gc.setBackground(INK);
    for (int column = 0; column < row.width; column++) {
      if (Double.isFinite(envelope.lows()[column])) {
        int top = (int) (zero - scale * envelope.highs()[column]);
        gc.fillRectangle(
            row.x + column, top, 1, 1 + (int) (zero - scale * envelope.lows()[column]) - top);
      }
    }
  }

  private void paintAxis(GC gc, Rectangle area) {
    int bottom = area.y + area.height;
    gc.setForeground(RULE);
    gc.drawRectangle(area);
    gc.setForeground(Widgets.QUIET);
    String caption = axis.caption();
    gc.drawString(caption, area.x, bottom + 5, true);
    int free = area.x + gc.stringExtent(caption).x + 12;
    for (TimeAxis.Tick tick : axis.ticks(Math.max(2, area.width / 110))) {
      int x = place(tick.seconds());
      int half = gc.stringExtent(tick.label()).x / 2;
      gc.drawLine(x, bottom, x, bottom + 4);
      if (x - half > free && x + half < canvas.getSize().x) {
        gc.drawString(tick.label(), x - half, bottom + 5, true);
      }
    }
  }
}
