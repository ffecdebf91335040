package org.undertone.ui.internal.views;

import java.util.List;
import java.util.Map;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.Items;
import org.undertone.figures.Figure;
import org.undertone.model.survey.Item;
import org.undertone.ui.internal.Session;
import org.undertone.ui.internal.SimpleAction;

/** Shows the figures that name this view, by the last part of its id, in their declarations. */
public final class FigureView extends ViewPart {
  private static final Map<String, String> HINTS =
      Map.of(
          "curves", "Select a curve, or a run that made or fitted some.",
          "profile", "Select a layered model or an inversion.",
          "history", "An inversion's misfit is plotted here as it runs.");

  private final Session session = Session.get();
  private FigureCanvas canvas;
  private List<Figure> figures = List.of();

  @Override
  public void createPartControl(Composite parent) {
    canvas = new FigureCanvas(parent, HINTS.getOrDefault(name(), ""));
    var menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        shown ->
            figures.forEach(
                figure ->
                    shown.add(
                        new SimpleAction(
                            "Export " + figure.title() + " Figure...",
                            () -> session.files().export(figure)))));
    canvas.control().setMenu(menu.createContextMenu(canvas.control()));
    session.listen(Session.Change.PLOTS, parent, this::refresh);
    refresh();
  }

  private String name() {
    String id = getSite().getId();
    return id.substring(id.lastIndexOf('.') + 1);
  }

  private void refresh() {
    List<Item> items = Items.withRunsOpened(session.plotted());
    figures =
        ExtensionPoint.FIGURES.all().stream()
            .filter(provider -> provider.attribute("view").equals(name()))
            .flatMap(provider -> provider.get().figure(items).stream())
            .toList();
    canvas.show(figures);
  }

  /** The figures that are on the screen, which may lag a moment behind the selection. */
  public List<Figure> drawn() {
    return canvas.drawn();
  }

  @Override
  public void setFocus() {
    canvas.control().setFocus();
  }
}
