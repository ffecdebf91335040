package org.undertone.inversion.ui.internal;

import java.util.List;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.undertone.ui.internal.InversionPerspective;

/** The models that fit, and the editors, above what follows from them. */
public final class ModelsPerspective implements IPerspectiveFactory {
  private static final String PREFIX = "org.undertone.inversion.ui.";

  public static final String ID = PREFIX + "models";
  public static final String ENSEMBLE = PREFIX + "ensemble";
  public static final String EDITOR = PREFIX + "editor";
  public static final String BOUNDS = PREFIX + "bounds";
  public static final String COVARIANCE = PREFIX + "covariance";
  public static final String COMPARE = PREFIX + "compare";
  public static final String SITE = PREFIX + "site";
  public static final String FITS = PREFIX + "fits";
  public static final String CONVERGENCE = PREFIX + "convergence";
  public static final String PARAMETERS = PREFIX + "parameters";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    layout.setEditorAreaVisible(false);
    String centre = layout.getEditorArea();
    layout.addView(InversionPerspective.SURVEY, IPageLayout.LEFT, 0.21f, centre);
    layout.addView(
        InversionPerspective.DETAILS, IPageLayout.BOTTOM, 0.42f, InversionPerspective.SURVEY);
    layout.addPlaceholder(InversionPerspective.OPERATION, IPageLayout.RIGHT, 0.69f, centre);
    List<String> above = List.of(ENSEMBLE, EDITOR, BOUNDS, COVARIANCE, COMPARE);
    List<String> below = List.of(SITE, FITS, CONVERGENCE, PARAMETERS, InversionPerspective.TABLE);
    above.forEach(layout.createFolder("above", IPageLayout.LEFT, 0.5f, centre)::addView);
    below.forEach(layout.createFolder("below", IPageLayout.BOTTOM, 0.62f, "above")::addView);
    above.forEach(layout::addShowViewShortcut);
    below.forEach(layout::addShowViewShortcut);
  }
}
