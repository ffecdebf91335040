package org.undertone.traveltime.ui.internal;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.undertone.ui.internal.InversionPerspective;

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
    layout.setEditorAreaVisible(false);
    String centre = layout.getEditorArea();
    List<String> left = List.of(InversionPerspective.SURVEY, InversionPerspective.DETAILS);
    layout.addView(left.get(0), IPageLayout.LEFT, 0.2f, centre);
    layout.addView(left.get(1), IPageLayout.BOTTOM, 0.4f, left.get(0));
    List<String> right = List.of(InversionPerspective.OPERATION, TOMOGRAM, COVERAGE);
    right.forEach(layout.createFolder("right", IPageLayout.RIGHT, 0.66f, centre)::addView);
    List<String> above = List.of(CURVES, STATIONS, WELL, ELLIPSE, SWARM, EQUIVALENCE, CALCULATORS);
    above.forEach(layout.createFolder("above", IPageLayout.TOP, 0.5f, centre)::addView);
    List<String> below =
        List.of(MAPS, SPREAD, FINDINGS, L_CURVE, SPECTRUM, FIT, InversionPerspective.TABLE);
    below.forEach(layout.createFolder("below", IPageLayout.BOTTOM, 0.52f, "above")::addView);
    Stream.of(left, right, above, below).flatMap(List::stream).forEach(layout::addShowViewShortcut);
  }
}
