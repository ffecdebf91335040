package org.undertone.interferometry.ui.internal;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.undertone.ui.internal.InversionPerspective;
import org.undertone.ui.internal.Panes;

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
    var panes = new Panes(layout);
    panes.add(IPageLayout.BOTTOM, 0.5f, panes.addForm(), GATHER, SPREAD);
    String above = panes.add(IPageLayout.TOP, 0.5f, panes.centre(), PICKING);
    panes.add(IPageLayout.BOTTOM, 0.5f, above, MAPS, BOARD, InversionPerspective.TABLE);
  }
}
