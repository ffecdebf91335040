package org.undertone.volume.ui.internal;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.undertone.ui.internal.InversionPerspective;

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
    layout.setEditorAreaVisible(false);
    String rest = layout.getEditorArea();
    folder(layout, "left", IPageLayout.LEFT, 0.25f, rest, InversionPerspective.SURVEY);
    folder(
        layout,
        "form",
        IPageLayout.BOTTOM,
        0.33f,
        "left",
        InversionPerspective.OPERATION,
        InversionPerspective.DETAILS);
    folder(layout, "maps", IPageLayout.TOP, 0.5f, rest, NODES, MAPS, InversionPerspective.TABLE);
    folder(layout, "below", IPageLayout.BOTTOM, 0.5f, "maps", NODE, SECTION, APPRAISAL);
    folder(layout, "slices", IPageLayout.RIGHT, 0.5f, "maps", SLICE, TYPICAL);
    folder(layout, "space", IPageLayout.RIGHT, 0.55f, "below", BLOCK);
  }

  private static void folder(
      IPageLayout layout, String id, int side, float share, String beside, String... views) {
    IFolderLayout folder = layout.createFolder(id, side, share, beside);
    for (String view : views) {
      folder.addView(view);
      layout.addShowViewShortcut(view);
    }
  }
}
