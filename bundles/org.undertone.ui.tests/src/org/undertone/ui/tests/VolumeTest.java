package org.undertone.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.undertone.ui.tests.Workbench.await;
import static org.undertone.ui.tests.Workbench.click;
import static org.undertone.ui.tests.Workbench.drag;
import static org.undertone.ui.tests.Workbench.field;
import static org.undertone.ui.tests.Workbench.pick;
import static org.undertone.ui.tests.Workbench.plot;
import static org.undertone.ui.tests.Workbench.press;
import static org.undertone.ui.tests.Workbench.shows;
import static org.undertone.volume.ui.internal.VolumePerspective.APPRAISAL;
import static org.undertone.volume.ui.internal.VolumePerspective.BLOCK;
import static org.undertone.volume.ui.internal.VolumePerspective.MAPS;
import static org.undertone.volume.ui.internal.VolumePerspective.NODE;
import static org.undertone.volume.ui.internal.VolumePerspective.NODES;
import static org.undertone.volume.ui.internal.VolumePerspective.SECTION;
import static org.undertone.volume.ui.internal.VolumePerspective.SLICE;
import static org.undertone.volume.ui.internal.VolumePerspective.TYPICAL;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.junit.jupiter.api.Test;
import org.undertone.figures.Figure;
import org.undertone.figures.Grid;
import org.undertone.model.survey.Run;
import org.undertone.model.volume.CurveGrid;
import org.undertone.ui.internal.views.FigureCanvas;
import org.undertone.volume.ui.internal.BlockView;
import org.undertone.volume.ui.internal.VolumePerspective;

/** From the sample grid to its volume, by mouse, in the real window. */
class VolumeTest extends WindowCase {
  @Test
  void theSampleIsInvertedAndExplored() throws IOException {
    pick("Run", "Sample 3-D grid...");
    assertEquals(VolumePerspective.ID, Workbench.window().getActivePage().getPerspective().getId());
    CurveGrid grid = (CurveGrid) runForm().getResults().get(0);
    plot(NODES, "384 nodes");
    Run sample = (Run) grid.eContainer();
    session.select(List.of(grid));
    user.files = List.of(folder.resolve("grid.csv"));
    pick("File", "Export");
    assertEquals(1, user.offeredKinds.stream().filter(kind -> kind.ending().equals("csv")).count());
    assertTrue(Files.size(folder.resolve("grid.csv")) > 0);
    session.select(List.of(sample));
    session.edit(
        "Thin the grid, and spoil a node",
        () -> {
          grid.getNodes().removeIf(node -> node.getXM() % 8 != 0 || node.getYM() % 8 != 0);
          grid.getNodes().get(1).getCurves().clear();
        });
    pick("Run", "Invert a grid...");
    press("Defaults");
    Run run = runForm();

    aClickOpensANode();
    aDrawnLineCutsTheLensAndTheValley();
    theBlockTurnsAndItsPartsFollowTheirControls();
    plot(MAPS, "Vs30");
    choose("Map", 1);
    plot(MAPS, "Bedrock depth");
    plot(TYPICAL, "Representative profile");

    session.select(List.of(run));
    pick("Run", "Volume and maps...");
    field(Combo.class, "depth-step").setText("5");
    runForm();
    plot(SLICE, "Vs from 0 to 5 m");
    plot(NODES, "96 nodes: 0 poor, 1 failed");
  }

  private static void choose(String name, int index) {
    field(Combo.class, name).select(index);
    field(Combo.class, name).notifyListeners(SWT.Selection, new Event());
  }

  private static void slide(String name, int place) {
    field(Scale.class, name).setSelection(place);
    field(Scale.class, name).notifyListeners(SWT.Selection, new Event());
  }

  private static void aClickOpensANode() {
    FigureCanvas map = plot(NODES, "96 nodes: 0 poor, 1 failed");
    Workbench.view(SECTION);
    click(map.control(), map.placeOf(0, 0, 8));
    await("the failure", () -> shows("Node 3 at 0, 8 m: failed. It has no curve."));
    click(map.control(), map.placeOf(0, 25, 39));
    await("the node", () -> shows("at 24, 40 m: ok") && Workbench.figures(NODE).size() == 2);
    assertEquals("Profile", Workbench.figures(NODE).get(1).title());
    choose("Colour by", 1);
    await(
        "other colours",
        () -> map.drawn().get(0).colours().orElseThrow().label().startsWith("Average Vs"));
  }

  private static void aDrawnLineCutsTheLensAndTheValley() {
    plot(SLICE, "Vs from");
    slide("Depth of the slice", 4);
    FigureCanvas slice = plot(SLICE, "Vs from 4 to 5 m");
    // From the lens to the valley's axis: 50 m.
    drag(slice.control(), slice.placeOf(0, 20, 40), slice.placeOf(0, 60, 10));
    await(
        "the section",
        () ->
            Workbench.figures(SECTION).stream()
                .anyMatch(figure -> Math.abs(length(figure) - 50) < 2));
    Grid section = Workbench.figures(SECTION).get(0).grid().orElseThrow();
    int end = section.x().length - 1;
    assertTrue(section.value(0, 4) < 0.75 * section.value(end, 4), "the lens is slow");
    assertTrue(section.value(end / 3, 18) > 1.2 * section.value(end, 18), "the valley is slow");
    slide("Bottom of the section and the 3-D view", 39);
    await("a shallower section", () -> Workbench.figures(SECTION).get(0).y().max() == 40);
    click(slice.control(), slice.placeOf(0, 80, 16));
    await("a node from the slice", () -> shows("at 80, 16 m"));
  }

  private static double length(Figure section) {
    double[] along = section.grid().orElseThrow().x();
    return along[along.length - 1];
  }

  private static void theBlockTurnsAndItsPartsFollowTheirControls() {
    var view = (BlockView) Workbench.view(BLOCK);
    Canvas canvas = field(Canvas.class, "block");
    byte[] first = view.picture().data;
    drag(canvas, new Point(100, 100), new Point(160, 120));
    assertFalse(Arrays.equals(first, view.picture().data), "it turns");
    var wheel = new Event();
    wheel.count = 3;
    byte[] turned = view.picture().data;
    canvas.notifyListeners(SWT.MouseWheel, wheel);
    assertFalse(Arrays.equals(turned, view.picture().data), "it zooms");
    Workbench.mouse(canvas, SWT.MouseDoubleClick, new Point(100, 100), 2);
    assertArrayEquals(first, view.picture().data);

    for (String part : List.of("Slice", "Section", "Isosurface")) {
      press(part);
      assertFalse(Arrays.equals(first, view.picture().data), part);
      press(part);
    }
    slide("Vs of the isosurface", 15);
    assertFalse(Arrays.equals(first, view.picture().data), "the isosurface moves");
  }

  @Test
  void oneCurveIsInvertedAndAppraised() throws IOException {
    user.files =
        List.of(
            Files.writeString(
                folder.resolve("curve.txt"), "5 420\n7 350\n10 270\n14 220\n20 195\n"));
    pick("File", "Import");
    pick("Run", "Invert smoothly...");
    press("Defaults");
    runForm();
    assertEquals(2, plot(NODE, "Dispersion, chi2").drawn().size());
    assertEquals("Resolution", plot(APPRAISAL, "Sensitivity").drawn().get(1).title());
  }
}
