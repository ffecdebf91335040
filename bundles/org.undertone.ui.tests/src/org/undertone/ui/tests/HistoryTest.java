package org.undertone.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.undertone.ui.tests.Workbench.await;
import static org.undertone.ui.tests.Workbench.field;
import static org.undertone.ui.tests.Workbench.follow;
import static org.undertone.ui.tests.Workbench.pick;
import static org.undertone.ui.tests.Workbench.shows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.undertone.core.Items;
import org.undertone.core.operation.Provenance;
import org.undertone.model.survey.LayeredModel;
import org.undertone.model.survey.Run;

/** Following next steps, bringing their results up to date, and taking them to the command line. */
class HistoryTest extends WindowCase {
  private List<Run> runs() {
    return Items.ofType(session.project().survey().getItems(), Run.class);
  }

  @Test
  void aChangedModelIsCarriedThroughWhatDependsOnIt() throws IOException {
    Path file =
        Files.writeString(folder.resolve("model.txt"), "2\n12 450 200 1800\n0 1400 650 2100\n");
    user.files = List.of(file);
    pick("File", "Import...");
    var model = (LayeredModel) session.selection().get(0);
    follow("Dispersion curves...");
    field(Text.class, "frequencies").setText("5:40:12");
    runForm();
    pick("Edit", "Copy as Command");
    var clipboard = new Clipboard(Display.getCurrent());
    assertEquals(
        "undertone dispersion " + file + " --frequencies 5:40:12",
        clipboard.getContents(TextTransfer.getInstance()));
    clipboard.dispose();

    follow("Invert...");
    field(Combo.class, "uncertainty").setText("none");
    field(Text.class, "effort").setText("0.1");
    String before = runForm().getSummary();
    session.edit("Deepen", () -> model.getLayers().get(0).setThicknessM(20));
    assertTrue(shows("Out of date"));
    follow("Rerun it");
    await("both reruns", () -> runs().stream().noneMatch(Provenance::isOutOfDate));
    assertFalse(shows("Out of date"));
    assertEquals(List.of(runs().get(1)), session.selection());
    assertNotEquals(before, runs().get(1).getSummary());

    pick("Edit", "Undo Rerun Invert 1");
    assertEquals(before, runs().get(1).getSummary());
    pick("Edit", "Undo Rerun Dispersion curves 1");
    pick("Edit", "Undo Deepen");
    assertTrue(runs().stream().noneMatch(Provenance::isOutOfDate));
  }

  @Test
  void aSavedProjectIsOfferedAgain() throws IOException {
    user.files =
        List.of(
            Files.writeString(
                folder.resolve("model.txt"), "2\n12 450 200 1800\n0 1400 650 2100\n"));
    pick("File", "Import...");
    user.files = List.of(folder.resolve("R&D @ site.undertone"));
    pick("File", "Save As");
    pick("File", "New");
    pick("Help", "Welcome");
    follow("R&&D @ site.undertone");
    assertEquals(1, session.project().survey().getItems().size());
    assertTrue(shows("Next steps"));
    pick("File", "New");
    pick("File", user.files.get(0).toString());
    assertEquals(user.files.get(0), session.project().file().orElseThrow());
  }
}
