package org.undertone.inversion.ui.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.undertone.core.Items;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.LayeredModels;
import org.undertone.inversion.internal.edit.Sketch;
import org.undertone.inversion.internal.edit.Sketch.Handle;
import org.undertone.model.survey.Curve;
import org.undertone.model.survey.LayeredModel;
import org.undertone.ui.internal.Session;
import org.undertone.ui.internal.views.FigureCanvas;
import org.undertone.ui.internal.views.FigureCanvas.Gesture;
import org.undertone.ui.internal.views.Widgets;

/** A profile whose velocities and interfaces can be dragged, beside its curves over the data. */
public final class EditorView extends ViewPart {
  private static final double GRAB_POINTS = 9;

  /** Of a larger survey's curves only the selected ones are drawn. */
  private static final int MOST_CURVES = 6;

  private final Session session = Session.get();
  private FigureCanvas profile;
  private FigureCanvas curves;
  private Button byWaveType;
  private Optional<LayeredModel> model = Optional.empty();
  private Optional<Sketch> sketch = Optional.empty();
  private Optional<Handle> grabbed = Optional.empty();
  private boolean moved;
  private List<Curve> data = List.of();

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .extendedMargins(6, 6, 0, 2)
        .spacing(6, 2)
        .applyTo(parent);
    var halves = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).span(2, 1).applyTo(halves);
    profile = new FigureCanvas(halves, Widgets.description(this));
    curves = new FigureCanvas(halves, "");
    halves.setWeights(1, 2);
    var hint = new Label(parent, SWT.NONE);
    hint.setText(
        "Drag a velocity or an interface. A double click on the line adds or removes an interface.");
    hint.setForeground(Widgets.QUIET);
    Widgets.STRETCH.applyTo(hint);
    byWaveType = new Button(parent, SWT.CHECK);
    byWaveType.setText("H/V by wave type");
    byWaveType.addListener(SWT.Selection, event -> draw());
    profile.onMouse(
        SWT.MouseDown,
        gesture -> grabbed = gesture.event().button == 1 ? handleAt(gesture) : Optional.empty());
    profile.onMouse(SWT.MouseMove, this::move);
    profile.onMouse(SWT.MouseUp, gesture -> drop());
    profile.onMouse(
        SWT.MouseDoubleClick,
        gesture ->
            handleAt(gesture)
                .ifPresent(
                    handle ->
                        keep("Change Layers", sketch.orElseThrow().toggled(handle, gesture.y()))));
    session.listen(Session.Change.SELECTION, parent, this::refresh);
    refresh();
  }

  private void refresh() {
    model = Selected.first(LayeredModel.class);
    sketch = model.map(LayeredModels::toStack).map(Sketch::new);
    grabbed = Optional.empty();
    moved = false;
    data =
        Selected.all(Curve.class).stream()
            .map(curve -> curve.getObserved() == null ? curve : curve.getObserved())
            .distinct()
            .limit(MOST_CURVES)
            .toList();
    List<Curve> imported = Items.ofType(session.project().survey().getItems(), Curve.class);
    if (data.isEmpty()) {
      List<Curve> fitted =
          Items.ofType(session.project().allItems(), Curve.class).stream()
              .map(Curve::getObserved)
              .filter(Objects::nonNull)
              .toList();
      List<Curve> measured = Stream.concat(imported.stream(), fitted.stream()).distinct().toList();
      data = measured.size() <= MOST_CURVES ? measured : List.of();
    }
    draw();
  }

  private void draw() {
    profile.show(sketch.map(Sketch::profile).stream().toList());
    curves.show(
        sketch
            .map(
                shown ->
                    Selected.figures(
                        byWaveType.getSelection() ? shown.waveTypes(data) : shown.curves(data),
                        "dispersion",
                        "hv"))
            .orElse(List.of()));
  }

  private Optional<Handle> handleAt(Gesture gesture) {
    return sketch.flatMap(
        shown -> {
          ToDoubleFunction<Handle> distance =
              handle ->
                  gesture.distanceTo(
                      shown.across(handle).clamp(gesture.x()),
                      shown.down(handle).clamp(gesture.y()));
          return shown.handles().stream()
              .min(Comparator.comparingDouble(distance))
              .filter(handle -> distance.applyAsDouble(handle) <= GRAB_POINTS);
        });
  }

  private void move(Gesture gesture) {
    if (grabbed.isPresent()) {
      sketch = sketch.map(shown -> shown.dragged(grabbed.orElseThrow(), gesture.x(), gesture.y()));
      moved = true;
      draw();
    } else {
      profile
          .control()
          .setCursor(
              handleAt(gesture)
                  .map(
                      handle ->
                          profile
                              .control()
                              .getDisplay()
                              .getSystemCursor(
                                  handle.isInterface() ? SWT.CURSOR_SIZENS : SWT.CURSOR_SIZEWE))
                  .orElse(null));
    }
  }

  private void drop() {
    Optional<Handle> dropped = grabbed.filter(handle -> moved);
    grabbed = Optional.empty();
    moved = false;
    dropped.ifPresent(
        handle ->
            keep(
                handle.isInterface() ? "Move Interface" : "Change Velocity",
                sketch.orElseThrow().stack()));
  }

  private void keep(String label, LayerStack stack) {
    Selected.edit(
        label,
        model.orElseThrow(),
        edited -> {
          edited.getLayers().clear();
          edited.getLayers().addAll(LayeredModels.of("", stack).getLayers());
        });
  }

  public FigureCanvas profile() {
    return profile;
  }

  public FigureCanvas curves() {
    return curves;
  }

  @Override
  public void setFocus() {
    profile.control().setFocus();
  }
}
