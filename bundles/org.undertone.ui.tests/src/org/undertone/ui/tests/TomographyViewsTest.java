package org.undertone.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.undertone.ui.tests.Workbench.field;
import static org.undertone.ui.tests.Workbench.pick;
import static org.undertone.ui.tests.Workbench.plot;
import static org.undertone.ui.tests.Workbench.press;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import org.eclipse.swt.widgets.Combo;
import org.junit.jupiter.api.Test;
import org.undertone.figures.Figure;
import org.undertone.figures.Series;

/** From imported picks to a tomogram and its appraisal, in the real window. */
class TomographyViewsTest extends WindowCase {
  private static final String VIEWS = "org.undertone.traveltime.ui.";

  /** Straight rays through a slowness of 0.5 - 0.004 z ms/m. */
  private static String picks() {
    var text = new StringBuilder("source_x_m,source_y_m,receiver_x_m,receiver_y_m,time_ms\n");
    var random = new Random(1);
    for (int source = 0; source < 12; source++) {
      for (int receiver = 0; receiver < 12; receiver++) {
        double time = Math.hypot(8, source - receiver) * (0.5 - 0.002 * (source + receiver));
        text.append(
            "0,"
                + -source
                + ",8,"
                + -receiver
                + ","
                + (time + 0.01 * random.nextGaussian())
                + "\n");
      }
    }
    return text.toString();
  }

  @Test
  void aTomogramAndItsAppraisalAreShown() throws IOException {
    user.files = List.of(Files.writeString(folder.resolve("picks.csv"), picks()));
    pick("File", "Import");
    pick("Run", "Tomography...");
    press("Defaults");
    field(Combo.class, "method").setText("lsqr");
    runForm();
    Figure tomogram = plot(VIEWS + "tomogram", "Tomogram").drawn().get(0);
    assertEquals(1000 / (0.5 - 0.004 * 2), tomogram.valueAt(4, -2), 15);
    assertEquals(1000 / (0.5 - 0.004 * 9), tomogram.valueAt(4, -9), 15);
    assertEquals(3, plot(VIEWS + "coverage", "Coverage").drawn().size());
    Series chosen = plot(VIEWS + "lcurve", "L-curve").drawn().get(0).series().get(1);
    assertEquals(1, chosen.x(0), 0.05);
    assertEquals(144, plot(VIEWS + "fit", "Residuals").drawn().get(0).series().get(0).size());
    plot(VIEWS + "spectrum", "Singular values");
    plot(VIEWS + "equivalence", "Standard error");
  }
}
