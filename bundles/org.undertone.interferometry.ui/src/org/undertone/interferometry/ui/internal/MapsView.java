package org.undertone.interferometry.ui.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.swt.widgets.Composite;
import org.undertone.figures.Figure;
import org.undertone.interferometry.internal.figures.MapFigure;
import org.undertone.model.interferometry.CellMap;
import org.undertone.model.interferometry.VelocityMaps;
import org.undertone.model.survey.Item;
import org.undertone.ui.internal.SimpleAction;
import org.undertone.ui.internal.views.FigureCanvas.Gesture;

/**
 * One frequency's velocities beside its coverage. A click on a cell shows its curve instead of
 * that.
 */
public final class MapsView extends SteppedView {
  private Optional<VelocityMaps> shown = Optional.empty();
  private OptionalDouble frequencyHz = OptionalDouble.empty();
  private Optional<Gesture> clicked = Optional.empty();

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    addSteps("Lower", "Higher", "frequency");
    var coverage = new SimpleAction("Coverage", () -> show(Optional.empty()));
    coverage.setToolTipText("Show the coverage again; a click on a cell shows that cell's curve");
    addTool(coverage, "grid");
    canvas()
        .onPress(
            press -> {
              if (press.figure().isMap()) {
                show(Optional.of(press));
              }
            });
  }

  private void show(Optional<Gesture> place) {
    clicked = place;
    refresh();
  }

  private int index(VelocityMaps maps) {
    return frequencyHz.isEmpty()
        ? MapFigure.wellCovered(maps, 0.5)
        : nearest(
            maps.getMaps().stream().mapToDouble(CellMap::getFrequencyHz).toArray(),
            frequencyHz.getAsDouble());
  }

  @Override
  protected List<Figure> figuresOf(List<Item> items) {
    Optional<VelocityMaps> found = Lineage.nearest(items, VelocityMaps.class);
    clicked = clicked.filter(place -> found.equals(shown));
    shown = found;
    return shown
        .map(
            maps ->
                List.of(
                    MapFigure.velocity(maps, index(maps)),
                    clicked
                        .flatMap(place -> MapFigure.curve(maps, place.x(), place.y()))
                        .orElseGet(() -> MapFigure.coverage(maps, index(maps)))))
        .orElse(List.of());
  }

  @Override
  void step(int direction) {
    shown.ifPresent(
        maps ->
            frequencyHz =
                OptionalDouble.of(
                    maps.getMaps()
                        .get(within(index(maps) + direction, maps.getMaps().size()))
                        .getFrequencyHz()));
    refresh();
  }
}
