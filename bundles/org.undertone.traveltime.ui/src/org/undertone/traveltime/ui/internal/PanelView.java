package org.undertone.traveltime.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.undertone.core.Items;
import org.undertone.core.operation.Invocation;
import org.undertone.core.setting.Range;
import org.undertone.figures.Figure;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;
import org.undertone.model.traveltime.CurveZone;
import org.undertone.model.traveltime.MeanCurves;
import org.undertone.model.traveltime.Picks;
import org.undertone.traveltime.internal.curves.Gathers;
import org.undertone.traveltime.internal.curves.Panel;
import org.undertone.traveltime.internal.curves.Side;
import org.undertone.traveltime.internal.curves.Zone;
import org.undertone.traveltime.internal.figures.MapFigures;
import org.undertone.traveltime.internal.mtc.CurveEdits;
import org.undertone.traveltime.internal.mtc.CurveItems;
import org.undertone.traveltime.internal.picks.Arrivals;
import org.undertone.ui.internal.Session;
import org.undertone.ui.internal.views.FigureCanvas.Gesture;
import org.undertone.ui.internal.views.FigureView;

/** Figures of one panel, under choices of which panel and of what to show. A drag makes a zone. */
public abstract class PanelView extends FigureView {
  /** A shorter drag, in points, is a click. */
  private static final double SHORTEST_DRAG = 5;

  private static final List<PanelView> OPEN = new ArrayList<>();

  private Combo panelChoice;
  private Combo choice;
  private Button clear;
  private Picks picks;
  private List<Panel> panels = List.of();
  private Optional<Gesture> start = Optional.empty();
  private Optional<Rectangle> band = Optional.empty();

  /** Says what the mouse does. */
  abstract String hint();

  /** What can be shown of some items. */
  abstract List<String> choices(List<Item> items);

  abstract String firstChoice();

  abstract List<Figure> figuresOf(List<Item> items, Panel panel, String chosen);

  abstract Zone zone(Panel panel, Gesture from, Gesture to);

  abstract void click(Panel panel, CurveEdits edits, Gesture at);

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults()
        .numColumns(4)
        .spacing(4, 2)
        .extendedMargins(2, 2, 2, 0)
        .applyTo(parent);
    panelChoice = combo(parent, "panel", 90);
    panelChoice.addListener(SWT.Selection, event -> showPanel(panelChoice.getSelectionIndex() + 1));
    choice = combo(parent, "shown", 160);
    choice.addListener(SWT.Selection, event -> refresh());
    clear = new Button(parent, SWT.PUSH);
    clear.setText("Clear zones");
    clear.addListener(
        SWT.Selection,
        event ->
            edits()
                .ifPresent(
                    edits -> revise("Clear Zones", edits, edits.withoutZones(panel().number()))));
    var hint = new Label(parent, SWT.NONE);
    hint.setText(hint());
    hint.setToolTipText(hint());
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(hint);
    var holder = new Composite(parent, SWT.NONE);
    holder.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().span(4, 1).grab(true, true).applyTo(holder);
    super.createPartControl(holder);
    OPEN.stream().findFirst().ifPresent(other -> select(other.panelChoice.getSelectionIndex()));
    OPEN.add(this);
    parent.addDisposeListener(event -> OPEN.remove(this));
    canvas()
        .onMouse(
            SWT.MouseDown,
            press -> start = Optional.of(press).filter(at -> at.event().button == 1));
    canvas()
        .onMouse(
            SWT.MouseMove, move -> start.ifPresent(press -> stretch(press.event(), move.event())));
    canvas().onMouse(SWT.MouseUp, release -> start.ifPresent(press -> finish(press, release)));
    canvas().control().addPaintListener(event -> band.ifPresent(event.gc::drawRectangle));
  }

  private static Combo combo(Composite parent, String name, int width) {
    var combo = new Combo(parent, SWT.READ_ONLY);
    combo.setData(name);
    GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(combo);
    return combo;
  }

  /** In every such view, counted from 1. */
  static void showPanel(int number) {
    OPEN.forEach(view -> view.select(number - 1));
  }

  private void select(int panelIndex) {
    panelChoice.select(panelIndex);
    refresh();
  }

  private static void offer(Combo combo, List<String> entries, String otherwise) {
    String before = combo.getText();
    if (!entries.equals(List.of(combo.getItems()))) {
      combo.setItems(entries.toArray(String[]::new));
      combo.select(Math.max(0, entries.indexOf(entries.contains(before) ? before : otherwise)));
    }
    combo.setEnabled(entries.size() > 1);
  }

  @Override
  protected List<Figure> figuresOf(List<Item> lastStep) {
    List<Item> items = plotted();
    Picks shown = MapFigures.picksIn(items).orElse(null);
    if (!Objects.equals(shown, picks)) {
      picks = shown;
      panels = shown == null ? List.of() : Panel.of(Arrivals.of(shown));
    }
    offer(panelChoice, panels.stream().map(panel -> "Panel " + panel.number()).toList(), "");
    offer(choice, choices(items), firstChoice());
    clear.setEnabled(edits().isPresent() && !panels.isEmpty() && zones(items, panel()).size() > 1);
    return panels.isEmpty() || choice.getText().isEmpty()
        ? List.of()
        : figuresOf(items, panel(), choice.getText());
  }

  private Panel panel() {
    return panels.get(Math.max(0, panelChoice.getSelectionIndex()));
  }

  /** With the results of every step of a run, since the curves come before a tomogram. */
  static List<Item> plotted() {
    return Session.get().plotted().stream().flatMap(PanelView::opened).toList();
  }

  private static Stream<Item> opened(Item item) {
    return item instanceof Run run
        ? run.getResults().stream().flatMap(PanelView::opened)
        : Stream.of(item);
  }

  static Optional<MeanCurves> curves(List<Item> items) {
    return Items.ofType(items, MeanCurves.class).stream().findFirst();
  }

  static List<CurveZone> zones(List<Item> items, Panel panel) {
    return curves(items).map(curves -> CurveItems.zones(curves, panel.number())).orElse(List.of());
  }

  /** The gathers between two places on an axis, as far as the panel has them. */
  static Gathers between(Panel panel, Side side, double from, double to) {
    var all = new Range(1, panel.count(side));
    return new Gathers(
        panel.number(),
        side,
        (int) Math.round(all.clamp(Math.min(from, to))),
        (int) Math.round(all.clamp(Math.max(from, to))));
  }

  private static Optional<CurveEdits> edits() {
    return CurveEdits.of(plotted());
  }

  private void stretch(Event from, Event to) {
    band = Optional.of(new Rectangle(from.x, from.y, to.x - from.x, to.y - from.y));
    canvas().control().redraw();
  }

  private void finish(Gesture from, Gesture to) {
    start = Optional.empty();
    band = Optional.empty();
    canvas().control().redraw();
    edits()
        .ifPresent(
            edits -> {
              if (to.distanceTo(from.x(), from.y()) < SHORTEST_DRAG) {
                click(panel(), edits, from);
              } else {
                revise("Set Zone", edits, edits.withZone(zone(panel(), from, to)));
              }
            });
  }

  /**
   * Computes in the background, and changes the run as one step of undo. A step of a longer run is
   * left as it is, since later steps rest on it, and the change becomes a run of its own.
   */
  static void revise(String label, CurveEdits edits, Invocation invocation) {
    Session session = Session.get();
    if (edits.run().eContainer() instanceof Run) {
      session.runs().start(label, invocation);
    } else {
      session
          .runs()
          .start(label, invocation, fresh -> session.edit(label, () -> edits.adopt(fresh)));
    }
  }
}
