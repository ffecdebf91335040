package org.undertone.ui.internal;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The survey on the left, the form on the right and the plots between them. */
public final class InversionPerspective implements IPerspectiveFactory {
  public static final String ID = "org.undertone.ui.inversion";
  public static final String SURVEY = "org.undertone.ui.survey";
  public static final String OPERATION = "org.undertone.ui.operation";
  public static final String DETAILS = "org.undertone.ui.details";
  public static final String TABLE = "org.undertone.ui.table";
  public static final String CURVES = "org.undertone.ui.curves";
  public static final String PROFILE = "org.undertone.ui.profile";
  public static final String HISTORY = "org.undertone.ui.history";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    var panes = new Panes(layout);
    panes.addForm();
    String curves = panes.add(IPageLayout.LEFT, 0.5f, panes.centre(), CURVES);
    String profile = panes.add(IPageLayout.RIGHT, 0.57f, curves, PROFILE);
    panes.add(IPageLayout.BOTTOM, 0.62f, profile, HISTORY, TABLE);
  }
}
