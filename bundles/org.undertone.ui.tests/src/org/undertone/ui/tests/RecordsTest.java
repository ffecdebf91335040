package org.undertone.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.undertone.records.ui.internal.RecordsPerspective.AZIMUTH;
import static org.undertone.records.ui.internal.RecordsPerspective.MAP;
import static org.undertone.records.ui.internal.RecordsPerspective.SESAME;
import static org.undertone.records.ui.internal.RecordsPerspective.SPECTRA;
import static org.undertone.records.ui.internal.RecordsPerspective.TIME;
import static org.undertone.records.ui.internal.RecordsPerspective.WAVEFORMS;
import static org.undertone.records.ui.internal.RecordsPerspective.WINDOWS;
import static org.undertone.ui.tests.Workbench.await;
import static org.undertone.ui.tests.Workbench.click;
import static org.undertone.ui.tests.Workbench.figures;
import static org.undertone.ui.tests.Workbench.mouse;
import static org.undertone.ui.tests.Workbench.pick;
import static org.undertone.ui.tests.Workbench.plot;
import static org.undertone.ui.tests.Workbench.press;
import static org.undertone.ui.tests.Workbench.shows;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.SplittableRandom;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.undertone.figures.Series;
import org.undertone.model.Doubles;
import org.undertone.model.survey.HvAnalysis;
import org.undertone.model.survey.Run;
import org.undertone.records.ui.internal.RecordsPerspective;
import org.undertone.records.ui.internal.WaveformCanvas;
import org.undertone.records.ui.internal.WaveformView;
import org.undertone.ui.internal.InversionPerspective;
import org.undertone.ui.internal.views.FigureCanvas;

/** From a folder of records to a checked curve, by mouse, in the real window. */
class RecordsTest extends WindowCase {
  private Run run;

  /** Five minutes at two stations whose horizontals ring at about 2 and 4 Hz. */
  @BeforeEach
  void importAFolderAndRun() throws IOException {
    var random = new SplittableRandom(1);
    for (int station = 1; station <= 2; station++) {
      var text =
          new StringBuilder(
              "SESAME ASCII data format (saf) v. 1\nSTA_CODE = S"
                  + station
                  + "\nSAMP_FREQ = 50\nNDAT = 15000\n####---\n");
      double[] last = new double[2];
      for (int i = 0; i < 15_000; i++) {
        last =
            new double[] {
              1.9 * Math.cos(0.25 * station) * last[0]
                  - 0.9 * last[1]
                  + 100 * random.nextGaussian(),
              last[0]
            };
        text.append(
            Math.round(900 * random.nextGaussian())
                + " "
                + Math.round(last[0])
                + " "
                + Math.round(last[1])
                + "\n");
      }
      Files.writeString(folder.resolve("S" + station + ".saf"), text);
    }
    Files.writeString(folder.resolve("stations.csv"), "name,x_m,y_m\nS1,0,0\nS2,40,10\n");
    user.files = List.of(folder);
    pick("File", "Import Folder");
    assertEquals(
        RecordsPerspective.ID, Workbench.window().getActivePage().getPerspective().getId());
    press("Defaults");
    run = runForm();
  }

  private HvAnalysis selectSecondStationOnTheMap() {
    FigureCanvas map = plot(MAP, "Peak frequency");
    click(map.control(), map.placeOf(0, 40, 10));
    HvAnalysis station = (HvAnalysis) session.selection().get(0);
    assertEquals("S2", station.getName());
    return station;
  }

  private static WaveformCanvas waveforms() {
    WaveformCanvas canvas = ((WaveformView) Workbench.view(WAVEFORMS)).canvas();
    await(
        "the waveforms", () -> canvas.timeAt(0).isPresent() && canvas.control().getSize().x > 200);
    return canvas;
  }

  @Test
  void aStationOnTheMapFillsEveryView() {
    assertEquals(4, plot(MAP, "Peak frequency").drawn().get(0).series().get(0).value(1), 0.2);
    selectSecondStationOnTheMap();
    assertEquals(3, plot(SPECTRA, "S2").drawn().get(0).series().size());
    assertEquals(5, plot(TIME, "S2").drawn().get(0).grid().orElseThrow().x().length);
    assertTrue(plot(AZIMUTH, "S2").drawn().get(0).grid().isPresent());
    Workbench.view(SESAME);
    await("the checklist", () -> shows("Reliable curve: 3 of 3"));
    Workbench.view(InversionPerspective.OPERATION);
  }

  @Test
  void theWheelZoomsAboutThePointerAndDraggingPans() {
    selectSecondStationOnTheMap();
    WaveformCanvas canvas = waveforms();
    double under = canvas.timeAt(150).orElseThrow();
    double perPixel = canvas.timeAt(151).orElseThrow() - under;
    mouse(canvas.control(), SWT.MouseVerticalWheel, new Point(150, 20), 3);
    assertEquals(under, canvas.timeAt(150).orElseThrow(), 1e-9);
    assertEquals(0.75 * perPixel, canvas.timeAt(151).orElseThrow() - under, 1e-9);
    mouse(canvas.control(), SWT.MouseDown, new Point(150, 20), 1);
    mouse(canvas.control(), SWT.MouseMove, new Point(130, 20), 0);
    mouse(canvas.control(), SWT.MouseUp, new Point(130, 20), 1);
    assertEquals(under, canvas.timeAt(130).orElseThrow(), 1e-9);
    assertTrue(
        Workbench.menu("Edit", "Undo").getText().contains("H/V"), "a drag must reject no window");
  }

  @Test
  void clickedWindowsAreRejectedAtOnceAndARerunAgrees() {
    HvAnalysis station = selectSecondStationOnTheMap();
    Doubles all = station.getValues();
    WaveformCanvas canvas = waveforms();
    click(canvas.control(), new Point(canvas.control().getSize().x / 2, 20));
    assertEquals(Doubles.of(0, 0, 1, 0, 0), station.getWindowStates());
    assertNotEquals(all, station.getValues());
    pick("Edit", "Undo Reject Window");
    assertEquals(all, station.getValues());
    pick("Edit", "Redo");

    FigureCanvas curves = plot(WINDOWS, "S2");
    await(
        "the rejected curve",
        () ->
            figures(WINDOWS).get(0).series().stream()
                .anyMatch(series -> series.label().equals("1 rejected")));
    Series accepted = figures(WINDOWS).get(0).series().get(1);
    int highest = 0;
    for (int i = 0; i < accepted.size(); i++) {
      highest =
          accepted.y(i) > accepted.y(highest) && accepted.y(i) < figures(WINDOWS).get(0).y().max()
              ? i
              : highest;
    }
    click(curves.control(), curves.placeOf(0, accepted.x(highest), accepted.y(highest)));
    assertEquals(2, station.getWindowStates().stream().sum());

    Run again = runAgain(run);
    assertEquals(run.getSummary(), again.getSummary());
    assertEquals(station.getValues(), ((HvAnalysis) again.getResults().get(1)).getValues());
  }
}
