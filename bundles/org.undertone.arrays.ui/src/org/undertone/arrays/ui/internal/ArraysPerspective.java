package org.undertone.arrays.ui.internal;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.undertone.ui.internal.InversionPerspective;
import org.undertone.ui.internal.Panes;

/** The image to pick on, above the coherency and the geometry, between the survey and the form. */
public final class ArraysPerspective implements IPerspectiveFactory {
  private static final String PREFIX = "org.undertone.arrays.ui.";

  public static final String ID = PREFIX + "arrays";
  public static final String IMAGE = PREFIX + "image";
  public static final String COHERENCY = PREFIX + "coherency";
  public static final String LAYOUT = PREFIX + "layout";
  public static final String RINGS = PREFIX + "rings";
  public static final String RESPONSE = PREFIX + "response";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    var panes = new Panes(layout);
    panes.addForm(RINGS, LAYOUT);
    String above = panes.add(IPageLayout.TOP, 0.5f, panes.centre(), IMAGE, RESPONSE);
    panes.add(IPageLayout.BOTTOM, 0.6f, above, COHERENCY, InversionPerspective.TABLE);
  }
}
