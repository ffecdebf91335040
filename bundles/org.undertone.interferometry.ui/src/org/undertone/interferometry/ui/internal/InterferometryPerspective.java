package org.undertone.interferometry.ui.internal;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.undertone.ui.internal.InversionPerspective;

/** The picking images above the maps, between the survey and the form. */
public final class InterferometryPerspective implements IPerspectiveFactory {
  private static final String PREFIX = "org.undertone.interferometry.ui.";

  public static final String ID = PREFIX + "interferometry";
  public static final String GATHER = PREFIX + "gather";
  public static final String PICKING = PREFIX + "picking";
  public static final String SPREAD = PREFIX + "pair-velocities";
  public static final String MAPS = PREFIX + "velocity-maps";
  public static final String BOARD = PREFIX + "checkerboard";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    layout.setEditorAreaVisible(false);
    String centre = layout.getEditorArea();
    layout.addView(InversionPerspective.SURVEY, IPageLayout.LEFT, 0.17f, centre);
    layout.addView(
        InversionPerspective.DETAILS, IPageLayout.BOTTOM, 0.42f, InversionPerspective.SURVEY);
    layout.addView(InversionPerspective.OPERATION, IPageLayout.RIGHT, 0.7f, centre);
    IFolderLayout side =
        layout.createFolder("side", IPageLayout.BOTTOM, 0.5f, InversionPerspective.OPERATION);
    List.of(GATHER, SPREAD).forEach(side::addView);
    layout.addView(PICKING, IPageLayout.TOP, 0.5f, centre);
    IFolderLayout below = layout.createFolder("below", IPageLayout.BOTTOM, 0.5f, PICKING);
    List.of(MAPS, BOARD, InversionPerspective.TABLE).forEach(below::addView);
    List.of(
            InversionPerspective.SURVEY,
            InversionPerspective.OPERATION,
            InversionPerspective.DETAILS,
            GATHER,
            PICKING,
            SPREAD,
            MAPS,
            BOARD)
        .forEach(layout::addShowViewShortcut);
  }
}
