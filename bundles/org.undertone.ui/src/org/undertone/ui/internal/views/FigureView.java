package org.undertone.ui.internal.views;

import java.util.List;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.Items;
import org.undertone.figures.Figure;
import org.undertone.model.survey.Item;
import org.undertone.ui.internal.Session;
import org.undertone.ui.internal.SimpleAction;

/**
 * Shows the figures that name this view, by the last part of its id, in their declarations. While
 * there are none it shows the description in its own.
 */
public class FigureView extends ViewPart {
  private final Session session = Session.get();
  private FigureCanvas canvas;
  private List<Figure> figures = List.of();

  @Override
  public void createPartControl(Composite parent) {
    canvas = new FigureCanvas(parent, Widgets.description(this));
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

  /** Draws anew, as a view must when a choice of its own changes. */
  protected final void refresh() {
    figures = figuresOf(Items.withRunsOpened(session.plotted()));
    canvas.show(figures);
  }

  /** A view with choices of its own, such as which slice to show, makes its figures here. */
  protected List<Figure> figuresOf(List<Item> items) {
    return ExtensionPoint.FIGURES.all().stream()
        .filter(provider -> provider.attribute("view").equals(name()))
        .flatMap(provider -> provider.get().figure(items).stream())
        .toList();
  }

  public FigureCanvas canvas() {
    return canvas;
  }

  @Override
  public void setFocus() {
    canvas.control().setFocus();
  }
}
