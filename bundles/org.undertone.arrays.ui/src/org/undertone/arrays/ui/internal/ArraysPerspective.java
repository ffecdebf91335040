package org.undertone.arrays.ui.internal;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.undertone.ui.internal.InversionPerspective;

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
    layout.setEditorAreaVisible(false);
    String centre = layout.getEditorArea();
    layout.addView(InversionPerspective.SURVEY, IPageLayout.LEFT, 0.21f, centre);
    layout.addView(
        InversionPerspective.DETAILS, IPageLayout.BOTTOM, 0.42f, InversionPerspective.SURVEY);
    IFolderLayout right = layout.createFolder("right", IPageLayout.RIGHT, 0.66f, centre);
    List.of(InversionPerspective.OPERATION, RINGS, LAYOUT).forEach(right::addView);
    IFolderLayout above = layout.createFolder("above", IPageLayout.TOP, 0.5f, centre);
    List.of(IMAGE, RESPONSE).forEach(above::addView);
    IFolderLayout below = layout.createFolder("below", IPageLayout.BOTTOM, 0.6f, "above");
    List.of(COHERENCY, InversionPerspective.TABLE).forEach(below::addView);
    List.of(
            InversionPerspective.SURVEY,
            InversionPerspective.OPERATION,
            InversionPerspective.DETAILS,
            IMAGE,
            COHERENCY,
            LAYOUT,
            RINGS,
            RESPONSE)
        .forEach(layout::addShowViewShortcut);
  }
}
