package org.undertone.ui.internal.views;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider.IStyledLabelProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.undertone.core.earth.Curves;
import org.undertone.core.operation.Provenance;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;
import org.undertone.ui.internal.Icons;

/** An item's icon and name, and after it what the name may not say. */
final class SurveyLabels extends LabelProvider implements IStyledLabelProvider {
  private final LocalResourceManager images =
      new LocalResourceManager(JFaceResources.getResources());

  @Override
  public StyledString getStyledText(Object element) {
    var text =
        new StyledString(
            element instanceof Item item && item.getName() != null ? item.getName() : "");
    if (element instanceof Run run && Provenance.isOutOfDate(run)) {
      text.append("  (out of date)", StyledString.DECORATIONS_STYLER);
    } else if (element instanceof DispersionCurve curve
        && !text.getString().contains(Curves.branch(curve))) {
      text.append("  " + Curves.branch(curve), StyledString.QUALIFIER_STYLER);
    }
    return text;
  }

  @Override
  public Image getImage(Object element) {
    return element instanceof Item item ? images.get(Icons.of(item)) : null;
  }

  @Override
  public void dispose() {
    images.dispose();
    super.dispose();
  }
}
