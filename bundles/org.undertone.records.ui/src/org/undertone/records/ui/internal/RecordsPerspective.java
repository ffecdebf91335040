package org.undertone.records.ui.internal;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.undertone.ui.internal.InversionPerspective;

/** The waveforms above their H/V curve and its checks, between the survey and the form. */
public final class RecordsPerspective implements IPerspectiveFactory {
  private static final String PREFIX = "org.undertone.records.ui.";

  public static final String ID = PREFIX + "records";
  public static final String WAVEFORMS = PREFIX + "waveforms";
  public static final String WINDOWS = PREFIX + "windows";
  public static final String SESAME = PREFIX + "sesame";
  public static final String SPECTRA = PREFIX + "spectra";
  public static final String TIME = PREFIX + "time";
  public static final String AZIMUTH = PREFIX + "azimuth";
  public static final String MAP = PREFIX + "map";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    layout.setEditorAreaVisible(false);
    String centre = layout.getEditorArea();
    layout.addView(InversionPerspective.SURVEY, IPageLayout.LEFT, 0.21f, centre);
    folder(
        layout,
        IPageLayout.BOTTOM,
        0.42f,
        InversionPerspective.SURVEY,
        InversionPerspective.DETAILS,
        MAP);
    folder(layout, IPageLayout.RIGHT, 0.69f, centre, InversionPerspective.OPERATION, SESAME);
    layout.addView(WAVEFORMS, IPageLayout.TOP, 0.5f, centre);
    folder(
        layout,
        IPageLayout.BOTTOM,
        0.4f,
        WAVEFORMS,
        WINDOWS,
        SPECTRA,
        TIME,
        AZIMUTH,
        InversionPerspective.TABLE);
    List.of(
            InversionPerspective.SURVEY,
            InversionPerspective.OPERATION,
            InversionPerspective.DETAILS,
            WAVEFORMS,
            WINDOWS,
            SESAME,
            SPECTRA,
            TIME,
            AZIMUTH,
            MAP)
        .forEach(layout::addShowViewShortcut);
  }

  private static void folder(
      IPageLayout layout, int side, float ratio, String beside, String... views) {
    IFolderLayout folder = layout.createFolder(views[0] + ".folder", side, ratio, beside);
    List.of(views).forEach(folder::addView);
  }
}
