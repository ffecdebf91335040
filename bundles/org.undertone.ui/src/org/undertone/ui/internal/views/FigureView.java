package org.undertone.ui.internal.views;

import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.Items;
import org.undertone.figures.Figure;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;
import org.undertone.ui.internal.Icons;
import org.undertone.ui.internal.Session;
import org.undertone.ui.internal.SimpleAction;

/**
 * Shows the figures that name this view, by the last part of its id, in their declarations. While
 * there are none it shows the description in its own. While it is pinned it stays as it is.
 */
public class FigureView extends ViewPart {
  private static final int MOST_NAMES = 4;

  private final Session session = Session.get();
  private FigureCanvas canvas;
  private Action pin;
  private Action copy;
  private List<Item> zoomedOn = List.of();
  private String subjectNames = "";
  private String ownDescription = "";

  @Override
  public void createPartControl(Composite parent) {
    canvas = new FigureCanvas(parent, Widgets.description(this));
    addTools();
    session.listen(Session.Change.PLOTS, parent, this::refresh);
    refresh();
  }

  private void addTools() {
    pin =
        new Action("Pin", IAction.AS_CHECK_BOX) {
          @Override
          public void run() {
            pinned(isChecked());
          }
        };
    pin.setToolTipText("Pin: keep this figure, whatever is selected");
    pin.setImageDescriptor(Icons.named("pin"));
    copy =
        new SimpleAction(
            "Open a Copy", () -> FigureCopyView.open(this, subjectNames, canvas.framed()));
    copy.setToolTipText("Open a copy beside it, to compare with what you select next");
    copy.setImageDescriptor(Icons.named("figure-copy"));
    getViewSite().getActionBars().getToolBarManager().add(pin);
    getViewSite().getActionBars().getToolBarManager().add(copy);
  }

  /** Adds a button with both its text and an icon to the view's tool bar. */
  protected final void addTool(IAction action, String icon) {
    action.setImageDescriptor(Icons.named(icon));
    var button = new ActionContributionItem(action);
    button.setMode(ActionContributionItem.MODE_FORCE_TEXT);
    getViewSite().getActionBars().getToolBarManager().add(button);
  }

  private void pinned(boolean pinned) {
    canvas.setToolsEnabled(!pinned);
    if (pinned) {
      ownDescription = getContentDescription();
    }
    setContentDescription(pinned ? " Pinned:" + subjectNames : ownDescription);
    refresh();
  }

  private String name() {
    String id = getSite().getId();
    return id.substring(id.lastIndexOf('.') + 1);
  }

  /** Draws anew, as a view must when a choice of its own changes. */
  protected final void refresh() {
    if (pin.isChecked()) {
      return;
    }
    List<Item> selection = session.selection();
    // The zoom is kept among the results of one run, such as its stations.
    List<Item> sources =
        selection.stream()
            .map(
                item -> !(item instanceof Run) && item.eContainer() instanceof Run run ? run : item)
            .distinct()
            .toList();
    if (!sources.equals(zoomedOn)) {
      zoomedOn = sources;
      canvas.showAll();
    }
    subjectNames =
        " " + String.join(", ", selection.stream().limit(MOST_NAMES).map(Item::getName).toList());
    List<Figure> figures = figuresOf(Items.withRunsOpened(session.plotted()));
    canvas.show(figures);
    pin.setEnabled(!figures.isEmpty());
    copy.setEnabled(!figures.isEmpty());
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
