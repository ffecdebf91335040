package org.undertone.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.undertone.interferometry.ui.internal.InterferometryPerspective.BOARD;
import static org.undertone.interferometry.ui.internal.InterferometryPerspective.GATHER;
import static org.undertone.interferometry.ui.internal.InterferometryPerspective.MAPS;
import static org.undertone.interferometry.ui.internal.InterferometryPerspective.PICKING;
import static org.undertone.interferometry.ui.internal.InterferometryPerspective.SPREAD;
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
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.undertone.core.Items;
import org.undertone.core.operation.Provenance;
import org.undertone.core.operation.Summary;
import org.undertone.interferometry.ui.internal.InterferometryPerspective;
import org.undertone.model.Doubles;
import org.undertone.model.interferometry.PairPicks;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.LayeredModel;
import org.undertone.model.survey.Run;
import org.undertone.ui.internal.views.FigureCanvas;

/** From simulated noise to corrected picks and maps, by mouse, in the real window. */
class InterferometryTest extends WindowCase {
  private Item model;
  private Run picking;
  private PairPicks picks;

  @BeforeEach
  void simulateCorrelateAndPick() throws IOException {
    user.files =
        List.of(
            Files.writeString(folder.resolve("model.txt"), "2\n6 400 180 1800\n0 800 400 2000\n"),
            Files.writeString(
                folder.resolve("stations.csv"),
                "name,x_m,y_m\nA,0,0\nB,40,0\nC,5,26\nD,33,22\nE,18,9\nF,21,30\nG,2,12\n"));
    pick("File", "Import");
    model = Items.ofType(session.project().survey().getItems(), LayeredModel.class).get(0);
    open("Simulate a buried body...");
    field(Text.class, "duration").setText("1500");
    field(Text.class, "rate").setText("64");
    session.select(runForm().getResults());
    open("Correlate noise...");
    assertEquals(
        InterferometryPerspective.ID, Workbench.window().getActivePage().getPerspective().getId());
    session.select(runForm().getResults());
    open("Pick correlations...");
    picking = runForm();
    picks = (PairPicks) picking.getResults().get(0);
  }

  private static void open(String operation) {
    pick("Run", operation);
    press("Defaults");
  }

  /** Presses a button of the toolbar that also has another. */
  private static void useTool(String beside, String text) {
    ToolBar bar =
        Workbench.find(
                ToolBar.class,
                each ->
                    Arrays.stream(each.getItems())
                        .anyMatch(item -> item.getText().strip().equals(beside)))
            .orElseThrow();
    ToolItem item =
        Arrays.stream(bar.getItems())
            .filter(each -> each.getText().strip().equals(text))
            .findFirst()
            .orElseThrow();
    item.setSelection(!item.getSelection());
    item.notifyListeners(SWT.Selection, new Event());
  }

  private static void awaitTitle(FigureCanvas canvas, int figure, String start) {
    await(start, () -> canvas.drawn().get(figure).title().startsWith(start));
  }

  @Test
  void picksAreDeletedRedrawnMovedACycleAndUndone() {
    FigureCanvas gather = plot(GATHER, "");
    click(gather.control(), gather.placeOf(0, 0, 40));
    FigureCanvas image = plot(PICKING, "");
    awaitTitle(image, 0, "A to D");
    useTool("Shorter", "Longer");
    useTool("Shorter", "Longer");
    awaitTitle(image, 0, "A to B, 40 m");
    Doubles group = picks.getGroupMS();
    Doubles phase = picks.getPhaseMS();
    // A to B is the first pair, so its picks lead each matrix.
    int f = picks.getFrequenciesHz().size() - 5;
    double low = picks.getFrequenciesHz().get(f);
    double high = picks.getFrequenciesHz().get(f + 2);
    assertTrue(
        group.get(f) > 0 && group.get(f + 1) > 0 && group.get(f + 2) > 0 && phase.get(f) > 0);

    useTool("Shorter", "Delete");
    drag(
        image.control(),
        image.placeOf(0, low, group.get(f)),
        image.placeOf(0, high, group.get(f + 2)));
    useTool("Shorter", "Delete");
    assertEquals(
        3,
        group.stream().filter(Double::isFinite).count()
            - picks.getGroupMS().stream().filter(Double::isFinite).count());
    assertEquals(phase, picks.getPhaseMS());
    assertEquals(
        picks.getGroupMS().stream().filter(Double::isFinite).count(),
        Summary.number(picking.getSummary(), "group_picks").orElseThrow());
    assertTrue(picking.getSummary().contains("by hand"));

    drag(
        image.control(),
        image.placeOf(0, low, 1.1 * group.get(f)),
        image.placeOf(0, high, 1.1 * group.get(f + 2)));
    assertEquals(group, picks.getGroupMS(), "the stroke snaps to the ridge");

    double cycleLater = 40 / (40 / phase.get(f) + 1 / low);
    click(image.control(), image.placeOf(1, low, 1.03 * cycleLater));
    assertEquals(cycleLater, picks.getPhaseMS().get(f), 0.1);

    List.of("Undo Pick Phase Velocity", "Undo Pick Group Velocity", "Undo Delete Picks")
        .forEach(entry -> pick("Edit", entry));
    assertEquals(List.of(group, phase), List.of(picks.getGroupMS(), picks.getPhaseMS()));
    assertFalse(picking.getSummary().contains("by hand"));

    useTool("Shorter", "Shorter");
    awaitTitle(image, 0, "B to G");
    session.select(List.of(picking, model));
    await(
        "the modes",
        () ->
            image.drawn().get(0).series().stream()
                .anyMatch(series -> series.label().equals("Modes of model")));
  }

  @Test
  void mapsAndBoardsAreSteppedThroughAndAnEditedPickDatesThem() {
    session.select(List.of(picks));
    open("Velocity maps...");
    Run mapping = runForm();
    FigureCanvas maps = plot(MAPS, "Phase velocity at");
    String first = maps.drawn().get(0).title();
    useTool("Lower", "Lower");
    await("another frequency", () -> !maps.drawn().get(0).title().equals(first));
    click(maps.control(), maps.placeOf(0, 18, 12));
    awaitTitle(maps, 1, "Cell at");
    useTool("Lower", "Coverage");
    awaitTitle(maps, 1, "Coverage at");

    FigureCanvas board = plot(BOARD, "Recovered squares");
    click(board.control(), board.placeOf(1, 8, 0.8));
    awaitTitle(board, 0, "Recovered squares of 8 m");
    useTool("Smaller", "Larger");
    awaitTitle(board, 0, "Recovered squares of 10 m");
    plot(SPREAD, "Median");

    assertFalse(Provenance.isOutOfDate(mapping));
    FigureCanvas image = plot(PICKING, "");
    click(image.control(), image.placeOf(1, 20, 110));
    assertTrue(Provenance.isOutOfDate(mapping));
  }
}
