package org.undertone.inversion.ui.internal;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.undertone.ui.internal.InversionPerspective;
import org.undertone.ui.internal.Panes;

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
    var panes = new Panes(layout);
    layout.addPlaceholder(InversionPerspective.OPERATION, IPageLayout.RIGHT, 0.69f, panes.centre());
    String above =
        panes.add(
            IPageLayout.LEFT, 0.5f, panes.centre(), ENSEMBLE, EDITOR, BOUNDS, COVARIANCE, COMPARE);
    panes.add(
        IPageLayout.BOTTOM,
        0.62f,
        above,
        SITE,
        FITS,
        CONVERGENCE,
        PARAMETERS,
        InversionPerspective.TABLE);
  }
}
