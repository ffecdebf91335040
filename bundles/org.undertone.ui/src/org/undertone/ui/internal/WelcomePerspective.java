package org.undertone.ui.internal;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The welcome page, alone in the window. */
public final class WelcomePerspective implements IPerspectiveFactory {
  public static final String ID = "org.undertone.ui.start";
  public static final String PAGE = "org.undertone.ui.welcome";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    layout.setEditorAreaVisible(false);
    layout.addStandaloneView(PAGE, false, IPageLayout.LEFT, 0.5f, layout.getEditorArea());
  }
}
