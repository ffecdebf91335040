package org.undertone.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.Items;
import org.undertone.core.io.Imports;
import org.undertone.core.io.ProjectItems;
import org.undertone.core.operation.CommandText;
import org.undertone.core.operation.Invocation;
import org.undertone.core.operation.Provenance;
import org.undertone.core.operation.Revisions;
import org.undertone.core.operation.RunMonitor;
import org.undertone.core.project.Project;
import org.undertone.core.setting.Settings;
import org.undertone.core.table.Tables;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.LayeredModel;
import org.undertone.model.survey.Run;
import org.undertone.model.survey.Wave;

/** Repeating runs, in a project and from their commands. */
class RerunTest {
  @TempDir Path scratch;
  private final Project project = new Project();
  private Path file;
  private LayeredModel model;
  private Run waves;
  private Run inversion;

  /** A model, its curve, the curve's inversion, and a run that depends on none of those. */
  @BeforeEach
  void makeProject() throws IOException {
    file = scratch.resolve("it's a site.undertone");
    model = imported("a model.txt", "2\n12 450 200 1800\n0 1400 650 2100\n");
    waves = run("dispersion", "model", model, Map.of("frequencies", "5:40:12", "modes", "1"));
    inversion =
        run(
            "invert",
            "dispersion",
            waves.getResults().get(0),
            Map.of("layers", "2", "uncertainty", "none", "effort", "0.1", "seed", "7"));
    run(
        "hv-forward",
        "model",
        imported("other.txt", "2\n5 450 200 1800\n0 1400 650 2100\n"),
        Map.of("frequencies", "1:20:5"));
  }

  private LayeredModel imported(String name, String text) throws IOException {
    List<Item> items =
        Imports.read(Files.writeString(scratch.resolve(name), text), Item.class, warning -> {});
    return (LayeredModel) project.addImported(items).get(0);
  }

  private Run run(String operation, String input, Item item, Map<String, String> settings) {
    Run run =
        new Invocation(
                ExtensionPoint.OPERATIONS.find(operation).orElseThrow(),
                Map.of(input, List.of(item)),
                new Settings(settings))
            .run(new RunMonitor() {}, List.of());
    project.add("Run", List.of(run));
    return run;
  }

  private List<String> rerun(Object... options) throws IOException {
    Object[] arguments = new Object[options.length + 2];
    arguments[0] = "rerun";
    arguments[1] = file;
    System.arraycopy(options, 0, arguments, 2, options.length);
    return Outcome.of(arguments).table().stream()
        .map(row -> row.get("operation") + " " + row.get("status"))
        .toList();
  }

  private List<Run> savedRuns() {
    return Items.ofType(Project.open(file).allItems(), Run.class);
  }

  @Test
  void anUntouchedProjectComesOutTheSame() throws IOException {
    project.save(file);
    assertEquals(List.of("dispersion same", "invert same", "hv-forward same"), rerun());
    assertEquals(List.of(), rerun("--outdated"));
    assertEquals(List.of("dispersion same"), rerun("--run", waves.getName()));
  }

  @Test
  void aChangeReachesAllThatDependsOnItAndNothingElse() throws IOException {
    project.edit("Deepen", () -> model.getLayers().get(0).setThicknessM(18));
    project.save(file);
    assertTrue(Provenance.isOutOfDate(inversion));
    assertEquals(
        List.of("dispersion changed", "invert changed"), rerun("--run", inversion.getName()));
    List<Run> runs = savedRuns();
    assertTrue(runs.stream().noneMatch(Provenance::isOutOfDate));
    assertSame(runs.get(0).getResults().get(0), runs.get(1).getInputs().get(0).getItem());
    assertEquals(
        18,
        Items.ofType(runs.get(1).getResults(), LayeredModel.class)
            .get(0)
            .getLayers()
            .get(0)
            .getThicknessM(),
        1);
  }

  @Test
  void aRunWithoutItsInputIsKeptAndNamed() throws IOException {
    project.delete("Delete", List.of(model));
    project.save(file);
    assertEquals(List.of("dispersion skipped", "invert same", "hv-forward same"), rerun());
    Outcome wrong = Outcome.of("rerun", file, "--run", "Nothing");
    assertEquals(2, wrong.code());
    assertTrue(wrong.err().contains("Give one of 'Dispersion curves'"), wrong.err());
  }

  @Test
  void aChangedStepChangesTheReportOfItsChain() throws IOException {
    Outcome.of("demo-station", "--out", scratch).table();
    file = scratch.resolve("demo-station.undertone");
    Project sample = Project.open(file);
    List<Run> before = Items.ofType(sample.allItems(), Run.class);
    Revisions.setSetting(before.get(1), "noise", "3");
    sample.save(file);
    assertEquals(List.of("simulate changed", "hvsr changed"), rerun("--run", "Simulate records"));
    List<Run> after = savedRuns();
    assertNotEquals(csv(before.get(0)), csv(after.get(0)));
    assertEquals(csv(after.get(2)), csv(after.get(0)));
  }

  private static String csv(Run run) throws IOException {
    var out = new ByteArrayOutputStream();
    Tables.writeCsv(run.getTables().get(0), out);
    return out.toString(StandardCharsets.UTF_8);
  }

  @Test
  void aCopiedCommandPrintsWhatTheRunHolds() throws IOException {
    assertFalse(new CommandText(waves).needsProject());
    assertEquals(
        "undertone dispersion '" + scratch + "/a model.txt' --frequencies 5:40:12",
        new CommandText(waves).text(Optional.empty()).replace(" --modes 1", ""));
    Files.writeString(scratch.resolve("a model.txt"), "2\n3 450 200 1800\n0 1400 650 2100\n");
    project.save(file);
    for (Run run : List.of(waves, inversion)) {
      var command = new CommandText(run);
      assertTrue(command.needsProject());
      assertTrue(command.text(Optional.of(file)).contains("/it'\\''s a site.undertone,item="));
      assertEquals(csv(run), Outcome.of(command.arguments(Optional.of(file)).toArray()).out());
    }
  }

  @Test
  void aNameMayEndInWhatLooksLikeAProperty() {
    String name = "Line 1,part=3";
    waves.getResults().get(0).setName(name);
    project.save(file);
    for (String path : List.of(name, waves.getName() + "/" + name)) {
      assertEquals(
          name,
          Imports.readArgument(file + ",item=" + path, Item.class, warning -> {}).get(0).getName());
    }
  }

  @Test
  void propertiesMayFollowAnItemOfAProject() {
    Item curve = waves.getResults().get(0);
    for (String name : List.of("Line 1, north", "Line 1,mode=3")) {
      project.edit("Rename", () -> curve.setName(name));
      project.save(file);
      DispersionCurve read =
          Imports.readArgument(
                  ProjectItems.argument(file, curve) + ",wave=love",
                  DispersionCurve.class,
                  warning -> {})
              .get(0);
      assertEquals(name, read.getName());
      assertEquals(Wave.LOVE, read.getWave());
    }
  }
}
