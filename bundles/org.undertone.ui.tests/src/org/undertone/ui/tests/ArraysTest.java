package org.undertone.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.undertone.arrays.ui.internal.ArraysPerspective.COHERENCY;
import static org.undertone.arrays.ui.internal.ArraysPerspective.IMAGE;
import static org.undertone.arrays.ui.internal.ArraysPerspective.LAYOUT;
import static org.undertone.arrays.ui.internal.ArraysPerspective.RESPONSE;
import static org.undertone.arrays.ui.internal.ArraysPerspective.RINGS;
import static org.undertone.ui.tests.Workbench.await;
import static org.undertone.ui.tests.Workbench.click;
import static org.undertone.ui.tests.Workbench.drag;
import static org.undertone.ui.tests.Workbench.field;
import static org.undertone.ui.tests.Workbench.pick;
import static org.undertone.ui.tests.Workbench.plot;
import static org.undertone.ui.tests.Workbench.press;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.undertone.arrays.ui.internal.ArraysPerspective;
import org.undertone.core.Items;
import org.undertone.core.operation.Revisions;
import org.undertone.core.table.Tables;
import org.undertone.model.Doubles;
import org.undertone.model.survey.Coherency;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;
import org.undertone.ui.internal.InversionPerspective;
import org.undertone.ui.internal.views.FigureCanvas;

/** From a simulated array to corrected picks, by mouse, in the real window. */
class ArraysTest extends WindowCase {
  private Item model;
  private Run run;
  private DispersionCurve curve;

  @BeforeEach
  void simulateAndPick() throws IOException {
    user.files =
        List.of(
            Files.writeString(
                folder.resolve("model.txt"), "2\n12 450 200 1800\n0 1400 650 2100\n"));
    pick("File", "Import");
    model = session.selection().get(0);
    pick("Run", "Simulate records...");
    press("Defaults");
    field(Combo.class, "duration").setText("400");
    session.select(runForm().getResults());
    pick("Run", "SPAC...");
    assertEquals(ArraysPerspective.ID, Workbench.window().getActivePage().getPerspective().getId());
    press("Defaults");
    field(Combo.class, "method").setText("mspac");
    run = runForm();
    curve = (DispersionCurve) run.getResults().get(0);
  }

  private static void useTool(String text) {
    ToolBar bar =
        Workbench.find(
                ToolBar.class,
                each ->
                    Arrays.stream(each.getItems())
                        .anyMatch(item -> item.getText().strip().equals(text)))
            .orElseThrow();
    for (ToolItem item : bar.getItems()) {
      item.setSelection(item.getText().strip().equals(text));
      item.notifyListeners(SWT.Selection, new Event());
    }
  }

  @Test
  void picksAreDeletedSnappedAssignedAndUndone() {
    FigureCanvas image = plot(IMAGE, "SPAC");
    Doubles automatic = curve.getValues();
    int middle = automatic.size() / 2;
    double frequency = curve.getFrequenciesHz().get(middle);
    useTool("Delete");
    click(image.control(), image.placeOf(0, frequency, automatic.get(middle)));
    assertFalse(curve.getFrequenciesHz().stream().anyMatch(kept -> kept == frequency));
    assertEquals(curve.getValues().size(), Tables.rowCount(run.getTables().get(0)));
    assertTrue(run.getSummary().contains("by hand"));

    useTool("Mode 0");
    click(image.control(), image.placeOf(0, frequency, 1.12 * automatic.get(middle)));
    assertTrue(
        curve.getValues().stream().anyMatch(velocity -> velocity == automatic.get(middle)),
        "the click snaps to the ridge");

    int before = curve.getValues().size();
    useTool("Mode 1");
    click(image.control(), image.placeOf(0, frequency, automatic.get(middle)));
    assertEquals(before - 1, curve.getValues().size());
    assertEquals(
        Doubles.of(automatic.get(middle)),
        Items.ofType(run.getResults(), DispersionCurve.class).get(1).getValues());
    useTool("Mode 0");
    List.of("Undo Pick Mode 1", "Undo Pick Mode 0", "Undo Delete Picks")
        .forEach(entry -> pick("Edit", entry));
    assertEquals(automatic, curve.getValues());
    assertFalse(run.getSummary().contains("by hand"));
  }

  @Test
  void aDraggedRingChangesThePicksAsItsSettingWould() {
    Coherency coherency = Items.ofType(run.getResults(), Coherency.class).get(0);
    Doubles automatic = curve.getValues();
    double inner = coherency.getRingEdgesM().get(coherency.getRingEdgesM().size() - 2);
    FigureCanvas rings = plot(RINGS, "Pairs");
    drag(rings.control(), rings.placeOf(0, inner - 3, 0), rings.placeOf(0, 40, 0));
    assertNotEquals("auto", Revisions.setting(run, "rings"));
    assertNotEquals(automatic, curve.getValues());
    Workbench.view(InversionPerspective.OPERATION);
    assertEquals(
        curve.getValues(), ((DispersionCurve) runAgain(run).getResults().get(0)).getValues());
  }

  @Test
  void everyViewShowsTheRunAndAModelsModesAreOverlaid() {
    plot(LAYOUT, "9 stations, 36 pairs");
    plot(RESPONSE, "Array response");
    plot(COHERENCY, "Coherency");
    Workbench.view(InversionPerspective.OPERATION);
    session.select(List.of(run, model));
    FigureCanvas image = plot(IMAGE, "SPAC");
    await(
        "the modes",
        () ->
            image.drawn().get(0).series().stream()
                .anyMatch(series -> series.label().equals("Modes of model")));
  }
}
