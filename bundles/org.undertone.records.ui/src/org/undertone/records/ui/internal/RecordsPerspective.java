package org.undertone.records.ui.internal;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.undertone.ui.internal.InversionPerspective;
import org.undertone.ui.internal.Panes;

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
    var panes = new Panes(layout, MAP);
    panes.addForm(SESAME);
    String above = panes.add(IPageLayout.TOP, 0.5f, panes.centre(), WAVEFORMS);
    panes.add(
        IPageLayout.BOTTOM,
        0.4f,
        above,
        WINDOWS,
        SPECTRA,
        TIME,
        AZIMUTH,
        InversionPerspective.TABLE);
  }
}
