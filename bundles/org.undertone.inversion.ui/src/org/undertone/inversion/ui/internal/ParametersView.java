package org.undertone.inversion.ui.internal;

import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.undertone.core.earth.Draws;
import org.undertone.core.earth.EnsembleModels;
import org.undertone.inversion.internal.figures.ParameterFigure;
import org.undertone.model.survey.Ensemble;
import org.undertone.ui.internal.Session;
import org.undertone.ui.internal.views.FigureCanvas;
import org.undertone.ui.internal.views.Widgets;

/** The misfit of the selected ensemble's models against a chosen parameter. */
public final class ParametersView extends ViewPart {
  private Combo chooser;
  private FigureCanvas canvas;
  private Optional<Ensemble> ensemble = Optional.empty();
  private Map<String, Draws> quantities = Map.of();

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(parent);
    chooser = new Combo(parent, SWT.READ_ONLY);
    chooser.setData("parameter");
    GridDataFactory.swtDefaults()
        .align(SWT.BEGINNING, SWT.BEGINNING)
        .hint(180, SWT.DEFAULT)
        .indent(4, 4)
        .applyTo(chooser);
    chooser.addListener(SWT.Selection, event -> draw());
    canvas = new FigureCanvas(parent, Widgets.description(this));
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas.control());
    Session.get().listen(Session.Change.SELECTION, parent, this::refresh);
    refresh();
  }

  private void refresh() {
    String chosen = chooser.getText();
    ensemble = Selected.first(Ensemble.class);
    quantities = ensemble.map(shown -> new EnsembleModels(shown).quantities()).orElse(Map.of());
    chooser.setItems(quantities.keySet().toArray(String[]::new));
    chooser.select(Math.max(0, chooser.indexOf(chosen)));
    draw();
  }

  private void draw() {
    canvas.show(
        ensemble
            .map(
                shown ->
                    ParameterFigure.of(shown, chooser.getText(), quantities.get(chooser.getText())))
            .stream()
            .toList());
  }

  public FigureCanvas canvas() {
    return canvas;
  }

  @Override
  public void setFocus() {
    chooser.setFocus();
  }
}
