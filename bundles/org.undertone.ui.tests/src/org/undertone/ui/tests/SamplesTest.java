package org.undertone.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.undertone.ui.tests.Workbench.await;
import static org.undertone.ui.tests.Workbench.follow;
import static org.undertone.ui.tests.Workbench.pick;
import static org.undertone.ui.tests.Workbench.press;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.undertone.core.Items;
import org.undertone.core.operation.Summary;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Recording;
import org.undertone.model.survey.Run;
import org.undertone.model.survey.StationTable;
import org.undertone.model.traveltime.Picks;
import org.undertone.model.traveltime.WellPicks;
import org.undertone.model.volume.CurveGrid;
import org.undertone.ui.internal.InversionPerspective;

/**
 * Each sample from the welcome page. Its raw data are then exported, and taken as a user's own from
 * import through the offered next step to export.
 */
class SamplesTest extends WindowCase {
  /** Returns once a view shows its results. */
  private Run open(String sample, String view) {
    pick("Help", "Welcome");
    press(sample);
    await("the sample", () -> session.runs().progress().isEmpty());
    assertEquals(List.of(), user.messages);
    assertFalse(session.project().hasUnsavedChanges());
    await("its figure", () -> !Workbench.figures(view).isEmpty());
    return (Run) session.selection().get(0);
  }

  private Run step(String operation) {
    return Items.ofType(session.project().allItems(), Run.class).stream()
        .filter(run -> run.getOperation().equals(operation))
        .findFirst()
        .orElseThrow();
  }

  private static double number(Run run, String key) {
    return Summary.number(run.getSummary(), key)
        .orElseThrow(() -> new AssertionError(key + " is not in " + run.getSummary()));
  }

  private void export(Class<? extends Item> kind, String ending, long most) throws IOException {
    Path raw = Files.createDirectories(folder.resolve("raw"));
    for (Item item :
        Items.ofType(session.project().allItems(), kind).stream().limit(most).toList()) {
      session.select(List.of(item));
      user.files = List.of(raw.resolve(item.getName() + "." + ending));
      pick("File", "Export...");
    }
  }

  /** Imports what was exported into a new project, and follows a next step. */
  private Run redo(String nextStep, String figure) {
    pick("File", "New");
    user.files = List.of(folder.resolve("raw"));
    pick("File", "Import Folder");
    Workbench.view(InversionPerspective.DETAILS);
    follow(nextStep);
    Run run = runForm();
    user.files = List.of(folder.resolve("out"));
    pick("File", "Export...");
    for (String name : List.of("summary.json", figure + ".png", figure + ".pdf")) {
      assertTrue(
          Files.exists(folder.resolve("out").resolve(name)),
          name + " is not in " + List.of(folder.resolve("out").toFile().list()));
    }
    return run;
  }

  @Test
  void singleStation() throws IOException {
    Run sample = open("Single station", "org.undertone.records.ui.windows");
    assertEquals(2.5, number(sample, "f0_hz"), 0.15);
    export(Recording.class, "mseed", 1);
    assertEquals(number(sample, "f0_hz"), number(redo("H/V of records", "hv"), "f0_hz"), 0.01);
  }

  @Test
  void array() throws IOException {
    Run sample = open("Array", "org.undertone.ui.profile");
    assertEquals(1, number(sample, "vs30_m_s") / number(sample, "true_vs30_m_s"), 0.05);
    double points = number(step("spac"), "points");
    export(Recording.class, "mseed", 9);
    export(StationTable.class, "csv", 1);
    assertEquals(points, number(redo("SPAC", "dispersion"), "points"));
  }

  @Test
  void grid() throws IOException {
    assertEquals(384, number(open("3-D grid", "org.undertone.volume.ui.slice"), "nodes_used"));

    Run step = step("invert-grid");
    export(CurveGrid.class, "csv", 1);
    Run again = redo("Invert a grid", "grid-nodes");
    assertEquals(384, number(again, "ok"));
    assertEquals(number(step, "vs_average_median_m_s"), number(again, "vs_average_median_m_s"), 10);
  }

  @Test
  void crossHole() throws IOException {
    Run sample = open("Cross-hole", "org.undertone.traveltime.ui.tomogram");
    assertEquals(1, number(sample, "chi2"), 0.3);
    export(Picks.class, "csv", 1);
    Run again = redo("Mean traveltime curves", "source-mean");
    assertEquals(5200, number(again, "velocity_m_s"), 150);
    assertFalse(again.getWarnings().isEmpty());
  }

  @Test
  void well() throws IOException {
    Run sample = open("Well", "org.undertone.traveltime.ui.well");
    assertEquals(1, number(sample, "v30_m_s") / number(sample, "true_vs30_m_s"), 0.01);
    export(WellPicks.class, "csv", 1);
    assertEquals(
        number(sample, "v30_m_s"), number(redo("Well profile", "well-profile"), "v30_m_s"), 1e-6);
  }
}
