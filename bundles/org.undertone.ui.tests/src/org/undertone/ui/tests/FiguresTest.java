package org.undertone.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.undertone.ui.tests.Workbench.await;
import static org.undertone.ui.tests.Workbench.pick;
import static org.undertone.ui.tests.Workbench.plot;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.undertone.core.earth.Curves;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.VelocityKind;
import org.undertone.model.survey.Wave;
import org.undertone.ui.internal.views.FigureCanvas;
import org.undertone.ui.internal.views.FigureCopyView;

/** Reading, comparing and exporting figures in the real window, and reporting on them. */
class FiguresTest extends WindowCase {
  private static final String CURVES = "org.undertone.ui.curves";

  private final Item slow = curve(1);
  private final Item fast = curve(2);
  private FigureCanvas canvas;

  private static Item curve(double factor) {
    return Curves.dispersion(
        Wave.RAYLEIGH,
        0,
        VelocityKind.PHASE,
        new double[] {2, 10, 50},
        new double[] {400 * factor, 250 * factor, 100 * factor});
  }

  @BeforeEach
  void showACurve() {
    Workbench.returnToInversion();
    session.project().add("Add", List.of(slow, fast));
    session.select(List.of(slow));
    canvas = plot(CURVES, "Dispersion");
    Workbench.shell().layout(true, true);
    await("the slow curve", () -> !canvas.isDrawing() && firstVelocity(canvas) == 400);
  }

  private static long firstVelocity(FigureCanvas of) {
    return of.drawn().isEmpty() ? 0 : Math.round(of.drawn().get(0).series().get(0).y(0));
  }

  private void send(int type, Point place, int count, int keyCode) {
    var event = new Event();
    event.x = place.x;
    event.y = place.y;
    event.count = count;
    event.keyCode = keyCode;
    canvas.control().notifyListeners(type, event);
  }

  private int width() {
    return canvas.placeOf(0, 50, 250).x - canvas.placeOf(0, 2, 250).x;
  }

  private static void useTool(String text) {
    IAction action =
        Arrays.stream(
                Workbench.view(CURVES).getViewSite().getActionBars().getToolBarManager().getItems())
            .map(item -> ((ActionContributionItem) item).getAction())
            .filter(each -> each.getText().equals(text))
            .findFirst()
            .orElseThrow();
    if (action.getStyle() == IAction.AS_CHECK_BOX) {
      action.setChecked(!action.isChecked());
    }
    action.run();
  }

  @Test
  void theWheelZoomsAboutTheMouseADragPansAndHomeShowsAll() {
    Point point = canvas.placeOf(0, 10, 250);
    int whole = width();
    send(SWT.MouseMove, point, 0, 0);
    String[] reading = canvas.reading().split("\n|: ");
    assertEquals("Frequency (Hz)", reading[0]);
    assertEquals(10, Double.parseDouble(reading[1]), 0.2);
    assertEquals(250, Double.parseDouble(reading[3]), 2);

    for (int turn = 0; turn < 3; turn++) {
      send(SWT.MouseVerticalWheel, point, 3, 0);
    }
    await("nearly twice the size", () -> width() > 1.85 * whole);
    assertEquals(point.x, canvas.placeOf(0, 10, 250).x, 6);
    assertEquals(point.y, canvas.placeOf(0, 10, 250).y, 3);

    Workbench.drag(canvas.control(), point, new Point(point.x + 40, point.y - 30));
    await("the pan", () -> canvas.placeOf(0, 10, 250).x > point.x + 30);
    assertEquals(point.y - 30, canvas.placeOf(0, 10, 250).y, 3);

    send(SWT.KeyDown, point, 0, SWT.HOME);
    await("the whole", () -> point.equals(canvas.placeOf(0, 10, 250)));
  }

  @Test
  void aPinnedViewAndACopyKeepTheirFigureWhileTheSelectionMoves() {
    useTool("Open a Copy");
    var copy = (FigureCopyView) Workbench.window().getActivePage().getActivePart();
    try {
      useTool("Pin");
      session.select(List.of(fast));
      await("the copy", () -> firstVelocity(copy.canvas()) == 400);
      assertEquals(400, firstVelocity(canvas));
      useTool("Pin");
      await("the fast curve", () -> firstVelocity(canvas) == 800);
      assertEquals(400, firstVelocity(copy.canvas()));
      assertTrue(canvas.control().isVisible() && copy.canvas().control().isVisible());
    } finally {
      Workbench.window().getActivePage().hideView(copy);
    }
  }

  @Test
  void aFigureIsExportedAsItsNumbers() throws IOException {
    Path file = folder.resolve("curve.csv");
    user.files = List.of(file);
    Workbench.item(canvas.control().getMenu(), "Export Dispersion")
        .notifyListeners(SWT.Selection, new Event());
    assertTrue(Files.readAllLines(file).get(2).endsWith(",10.0,250.0,,"), Files.readString(file));
  }

  private static Stream<Control> within(Control control) {
    return control instanceof Composite parent
        ? Arrays.stream(parent.getChildren()).flatMap(FiguresTest::within)
        : Stream.of(control);
  }

  @Test
  void theFileMenuWritesAReportForAClient() throws IOException {
    Path file = folder.resolve("site.html");
    user.files = List.of(file);
    Display.getCurrent()
        .asyncExec(
            () -> {
              Shell dialog =
                  Arrays.stream(Workbench.shell().getShells())
                      .filter(shell -> shell.getText().equals("Site Report"))
                      .findFirst()
                      .orElseThrow();
              within(dialog)
                  .filter(control -> "client".equals(control.getData()))
                  .forEach(control -> ((Text) control).setText("Harbour Board"));
              dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event());
            });
    pick("File", "Site Report");
    String html = Files.readString(file);
    assertTrue(html.contains("<dd>Harbour Board</dd>") && html.contains("Phase velocity (m/s)"));
  }
}
