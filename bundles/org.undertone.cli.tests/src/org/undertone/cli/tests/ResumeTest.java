package org.undertone.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.io.Imports;
import org.undertone.core.operation.Invocation;
import org.undertone.core.operation.RunMonitor;
import org.undertone.core.setting.Settings;
import org.undertone.model.survey.Item;

/** A grid that is broken off half way through its second stage. */
class ResumeTest {
  @TempDir Path scratch;
  private Path curves;
  private Path jobs;

  @BeforeEach
  void interrupt() throws IOException {
    jobs = scratch.resolve("jobs");
    curves =
        Files.write(
            scratch.resolve("curves.csv"),
            Files.readAllLines(Folders.shared("data/grid/curves.csv")).subList(0, 1 + 20 * 18));
    var invocation =
        new Invocation(
            ExtensionPoint.OPERATIONS.find("invert-grid").orElseThrow(),
            Map.of("input", Imports.read(curves, Item.class, warning -> {})),
            new Settings(
                Map.of("lateral-smoothing", "3", "job-folder", jobs.toString(), "threads", "1")));
    var monitor =
        new RunMonitor() {
          private boolean enough;

          @Override
          public void progress(double fraction, String activity) {
            enough = activity.startsWith("Smoothing") && fraction >= 0.5;
          }

          @Override
          public boolean isCancelled() {
            return enough;
          }
        };
    assertThrows(CancellationException.class, () -> invocation.run(monitor, List.of()));
  }

  private Outcome run(int smoothing) {
    return Outcome.of(
        "invert-grid", curves, "--lateral-smoothing", smoothing, "--job-folder", jobs);
  }

  @Test
  void theSameCommandGoesOnFromThereToTheSameResult() throws IOException {
    assertFalse(run(4).err().contains("Resuming"), "Other settings are another run");
    Outcome resumed = run(3);
    assertTrue(
        resumed.err().contains("Resuming: 20 of 20")
            && resumed.err().contains("Resuming: 10 of 20"),
        resumed.err());
    assertEquals(List.of(), List.of(jobs.toFile().list()));
    assertEquals(20, resumed.table().size());
    assertEquals(run(3).out(), resumed.out());
  }

  @Test
  void damagedPartsAreDoneAgain() throws IOException {
    for (File parts : jobs.toFile().listFiles()[0].listFiles()) {
      byte[] bytes = Files.readAllBytes(parts.toPath());
      Files.write(parts.toPath(), Arrays.copyOf(bytes, bytes.length / 2));
    }
    Outcome resumed = run(3);
    assertEquals(20, resumed.table().size());
    assertEquals(run(3).out(), resumed.out());
  }
}
