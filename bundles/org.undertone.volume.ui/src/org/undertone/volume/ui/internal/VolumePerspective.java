package org.undertone.volume.ui.internal;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.undertone.ui.internal.InversionPerspective;
import org.undertone.ui.internal.Panes;

/** The maps above what lies beneath them, between the survey and the form. */
public final class VolumePerspective implements IPerspectiveFactory {
  private static final String PREFIX = "org.undertone.volume.ui.";
  public static final String ID = PREFIX + "volume";
  public static final String NODES = PREFIX + "nodes";
  public static final String NODE = PREFIX + "node";
  public static final String SLICE = PREFIX + "slice";
  public static final String SECTION = PREFIX + "vertical";
  public static final String BLOCK = PREFIX + "block";
  public static final String MAPS = PREFIX + "site-maps";
  public static final String TYPICAL = PREFIX + "typical";
  public static final String APPRAISAL = PREFIX + "appraisal";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    var panes = new Panes(layout, InversionPerspective.OPERATION);
    String maps =
        panes.add(IPageLayout.TOP, 0.5f, panes.centre(), NODES, MAPS, InversionPerspective.TABLE);
    String below = panes.add(IPageLayout.BOTTOM, 0.5f, maps, NODE, SECTION, APPRAISAL);
    panes.add(IPageLayout.RIGHT, 0.5f, maps, SLICE, TYPICAL);
    panes.add(IPageLayout.RIGHT, 0.55f, below, BLOCK);
  }
}
