package org.undertone.ui.internal.views;

import java.util.List;
import java.util.UUID;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainerElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MStackElement;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.undertone.figures.Figure;

/** Keeps the figures that another view showed, to compare with what that view shows next. */
public final class FigureCopyView extends ViewPart {
  public static final String ID = "org.undertone.ui.figureCopy";

  private FigureCanvas canvas;

  /** Opens a copy to the right of a view. */
  static void open(IViewPart original, String subject, List<Figure> figures) {
    IWorkbenchPage page = original.getSite().getPage();
    try {
      var copy =
          (FigureCopyView)
              page.showView(ID, UUID.randomUUID().toString(), IWorkbenchPage.VIEW_CREATE);
      copy.setPartName(original.getTitle() + " (copy)");
      copy.setContentDescription(subject);
      copy.canvas.show(figures);
      placeBeside(original, copy);
      page.activate(copy);
    } catch (PartInitException e) {
      throw new IllegalStateException("The copy could not be opened", e);
    }
  }

  private static void placeBeside(IViewPart original, IViewPart copy) {
    EModelService models = original.getSite().getService(EModelService.class);
    MUIElement neighbour = tabOf(original).getParent();
    if (neighbour instanceof MPartSashContainerElement beside) {
      MPartStack stack = models.createModelElement(MPartStack.class);
      MStackElement tab = tabOf(copy);
      models.insert(stack, beside, EModelService.RIGHT_OF, 0.5f);
      models.move(tab, stack, false);
      stack.setSelectedElement(tab);
    }
  }

  private static MStackElement tabOf(IViewPart view) {
    MPart part = view.getSite().getService(MPart.class);
    return part.getCurSharedRef() == null ? part : part.getCurSharedRef();
  }

  @Override
  public void createPartControl(Composite parent) {
    canvas = new FigureCanvas(parent, Widgets.description(this));
  }

  public FigureCanvas canvas() {
    return canvas;
  }

  @Override
  public void setFocus() {
    canvas.control().setFocus();
  }
}
