package org.undertone.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.undertone.traveltime.ui.internal.BoreholesPerspective.CURVES;
import static org.undertone.traveltime.ui.internal.BoreholesPerspective.MAPS;
import static org.undertone.ui.tests.Workbench.await;
import static org.undertone.ui.tests.Workbench.click;
import static org.undertone.ui.tests.Workbench.drag;
import static org.undertone.ui.tests.Workbench.field;
import static org.undertone.ui.tests.Workbench.pick;
import static org.undertone.ui.tests.Workbench.plot;
import static org.undertone.ui.tests.Workbench.press;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.undertone.core.operation.Revisions;
import org.undertone.figures.Figure;
import org.undertone.model.survey.Run;
import org.undertone.model.traveltime.MeanCurves;
import org.undertone.model.traveltime.WellProfile;
import org.undertone.traveltime.ui.internal.BoreholesPerspective;
import org.undertone.ui.internal.InversionPerspective;
import org.undertone.ui.internal.views.FigureCanvas;

/** From imported picks to zones and excluded gathers, by mouse, in the real window. */
class BoreholesTest extends WindowCase {
  private Run run;
  private MeanCurves curves;

  private void importText(CharSequence text) throws IOException {
    user.files = List.of(Files.writeString(folder.resolve("picks.csv"), text));
    pick("File", "Import");
    assertEquals(
        BoreholesPerspective.ID, Workbench.window().getActivePage().getPerspective().getId());
    press("Defaults");
    run = runForm();
  }

  /** 2000 m/s, with a late trigger at source 5. */
  private void importPanel() throws IOException {
    var text = new StringBuilder("source_x_m,source_y_m,receiver_x_m,receiver_y_m,time_ms\n");
    for (int i = 0; i < 256; i++) {
      text.append(
          "0,"
              + -(i / 16)
              + ",10,"
              + -(i % 16)
              + ","
              + (Math.hypot(10, i / 16 - i % 16) / 2 + (i / 16 == 4 ? 0.5 : 0))
              + "\n");
    }
    importText(text);
    curves = (MeanCurves) run.getResults().get(0);
  }

  /** Waits for the run that a gesture began, and for the picture of its result. */
  private void byMouse(FigureCanvas canvas, Runnable gesture) {
    Figure before = canvas.drawn().get(0);
    gesture.run();
    await("the revision", () -> session.runs().progress().isEmpty());
    session.select(List.of());
    await("an empty view", () -> canvas.drawn().isEmpty());
    session.select(List.of(run));
    await(
        "the new figure", () -> !canvas.drawn().isEmpty() && !canvas.drawn().get(0).equals(before));
  }

  private void clickGather(FigureCanvas canvas, int side, int gather) {
    double time = curves.getZones().get(0).getCurves().get(side).getObservedMs().get(gather - 1);
    byMouse(canvas, () -> click(canvas.control(), canvas.placeOf(side, gather, time)));
  }

  @Test
  void aClickExcludesAGatherOrKeepsAFlaggedOne() throws IOException {
    importPanel();
    Workbench.view(BoreholesPerspective.FINDINGS);
    assertEquals("trigger delay", field(Table.class, "findings").getItem(0).getText(2));
    FigureCanvas canvas = plot(CURVES, "Source mean");
    assertEquals(2000, curves.getIsotropicVelocityMS(), 1e-6);
    clickGather(canvas, 1, 12);
    assertEquals("r12", Revisions.setting(run, "exclude"));
    assertEquals(0, curves.getWeights().get(11));
    clickGather(canvas, 0, 5);
    assertEquals("s5", Revisions.setting(run, "keep"));
    assertTrue(curves.getIsotropicVelocityMS() < 1995);
    Workbench.view(InversionPerspective.OPERATION);
    assertEquals(run.getSummary(), runAgain(run).getSummary());
    pick("Edit", "Undo");
    pick("Edit", "Undo Include Gather");
    pick("Edit", "Undo Exclude Gather");
    assertEquals(1, curves.getWeights().get(11));
    assertEquals(2000, curves.getIsotropicVelocityMS(), 1e-6);
    assertEquals("none", Revisions.setting(run, "exclude"));
  }

  @Test
  void zonesAreDraggedOnTheCurvesAndOnTheMaps() throws IOException {
    importPanel();
    FigureCanvas lines = plot(CURVES, "Source mean");
    byMouse(lines, () -> drag(lines.control(), lines.placeOf(0, 15, 6), lines.placeOf(0, 9, 6)));
    assertEquals("s9-15/r9-15", Revisions.setting(run, "zones"));
    FigureCanvas maps = plot(MAPS, "Apparent slowness");
    byMouse(maps, () -> drag(maps.control(), maps.placeOf(1, 2, 3), maps.placeOf(1, 7, 12)));
    assertEquals("s9-15/r9-15,s2-7/r3-12", Revisions.setting(run, "zones"));
    assertEquals(60, curves.getZones().get(2).getPickIndices().size());
    assertEquals(2, maps.drawn().get(0).series().size());
    byMouse(maps, () -> press("Clear zones"));
    assertEquals(1, curves.getZones().size());
    plot(BoreholesPerspective.SPREAD, "Source std");
    plot(BoreholesPerspective.STATIONS, "256 picks");
    Workbench.view(MAPS);
    Workbench.view(InversionPerspective.OPERATION);
  }

  @Test
  void aWellShowsItsProfileAndItsRegularisation() throws IOException {
    importText("depth_m,time_ms\n1,5.1\n2,9.9\n3,15\n4,17.6\n5,19.9\n6,22.5\n7,25.1\n");
    assertEquals(400, ((WellProfile) run.getResults().get(0)).getVelocitiesMS().get(5), 20);
    plot(BoreholesPerspective.WELL, "Well profile");
    plot(BoreholesPerspective.L_CURVE, "L-curve");
    plot(BoreholesPerspective.SPECTRUM, "Singular values");
  }
}
