package org.undertone.traveltime.ui.internal;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.undertone.ui.internal.InversionPerspective;
import org.undertone.ui.internal.Panes;

/** Curves, tomograms and wells above their maps and checks, between the survey and the form. */
public final class BoreholesPerspective implements IPerspectiveFactory {
  private static final String PREFIX = "org.undertone.traveltime.ui.";
  public static final String ID = PREFIX + "boreholes";
  public static final String CURVES = PREFIX + "gathers";
  public static final String SPREAD = PREFIX + "spread";
  public static final String MAPS = PREFIX + "pickmaps";
  public static final String FINDINGS = PREFIX + "findings";
  public static final String STATIONS = PREFIX + "stations";
  public static final String ELLIPSE = PREFIX + "ellipse";
  public static final String SWARM = PREFIX + "swarm";
  public static final String TOMOGRAM = PREFIX + "tomogram";
  public static final String COVERAGE = PREFIX + "coverage";
  public static final String L_CURVE = PREFIX + "lcurve";
  public static final String SPECTRUM = PREFIX + "spectrum";
  public static final String FIT = PREFIX + "fit";
  public static final String EQUIVALENCE = PREFIX + "equivalence";
  public static final String WELL = PREFIX + "well";
  public static final String CALCULATORS = PREFIX + "calculators";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    var panes = new Panes(layout);
    panes.addForm(STATIONS, SWARM);
    String above =
        panes.add(
            IPageLayout.TOP,
            0.5f,
            panes.centre(),
            CURVES,
            TOMOGRAM,
            COVERAGE,
            WELL,
            ELLIPSE,
            EQUIVALENCE,
            CALCULATORS);
    panes.add(
        IPageLayout.BOTTOM,
        0.6f,
        above,
        MAPS,
        SPREAD,
        FINDINGS,
        L_CURVE,
        SPECTRUM,
        FIT,
        InversionPerspective.TABLE);
  }
}
