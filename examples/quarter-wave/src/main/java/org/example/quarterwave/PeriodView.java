package org.example.quarterwave;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.ViewPart;
import org.undertone.core.Items;
import org.undertone.core.Numbers;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.LayeredModels;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.LayeredModel;

/** Shows the quarter-wavelength period of the models that are selected in the survey. */
public final class PeriodView extends ViewPart implements ISelectionListener {
  private static final String SURVEY = "org.undertone.ui.survey";

  private Text text;

  @Override
  public void createPartControl(Composite parent) {
    text = new Text(parent, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP);
    getSite().getPage().addSelectionListener(SURVEY, this);
    selectionChanged(this, getSite().getPage().getSelection(SURVEY));
  }

  @Override
  public void selectionChanged(IWorkbenchPart part, ISelection selection) {
    Object[] selected =
        selection instanceof IStructuredSelection some ? some.toArray() : new Object[0];
    List<Item> items =
        Arrays.stream(selected).filter(Item.class::isInstance).map(Item.class::cast).toList();
    List<LayeredModel> models = Items.ofType(Items.withRunsOpened(items), LayeredModel.class);
    text.setText(
        models.isEmpty()
            ? "Select a layered model."
            : models.stream().map(PeriodView::describe).collect(Collectors.joining("\n")));
  }

  private static String describe(LayeredModel model) {
    LayerStack stack = LayeredModels.toStack(model);
    double depth = stack.top(stack.size() - 1);
    double period = depth == 0 ? 0 : 4 * depth / stack.averageVs(depth);
    return model.getName() + ": " + Numbers.rounded(period, 3) + " s";
  }

  @Override
  public void setFocus() {
    text.setFocus();
  }

  @Override
  public void dispose() {
    getSite().getPage().removeSelectionListener(SURVEY, this);
    super.dispose();
  }
}
