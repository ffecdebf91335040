package org.undertone.ui.internal;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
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
    layout.setEditorAreaVisible(false);
    String centre = layout.getEditorArea();
    layout.addView(SURVEY, IPageLayout.LEFT, 0.21f, centre);
    layout.addView(DETAILS, IPageLayout.BOTTOM, 0.42f, SURVEY);
    layout.addView(OPERATION, IPageLayout.RIGHT, 0.69f, centre);
    layout.addView(CURVES, IPageLayout.LEFT, 0.5f, centre);
    layout.addView(PROFILE, IPageLayout.RIGHT, 0.57f, CURVES);
    IFolderLayout below = layout.createFolder("below", IPageLayout.BOTTOM, 0.62f, PROFILE);
    below.addView(HISTORY);
    below.addView(TABLE);
    List.of(SURVEY, OPERATION, DETAILS, TABLE, CURVES, PROFILE, HISTORY)
        .forEach(layout::addShowViewShortcut);
  }
}
