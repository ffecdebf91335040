package org.undertone.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs of the built product on a real Slurm. */
class SlurmTest {
  private static Cluster cluster;

  @TempDir Path scratch;
  private Product product;
  private Path records;

  @BeforeAll
  static void startCluster(@TempDir Path folder) throws Exception {
    cluster = new Cluster(folder);
    cluster.start();
  }

  @AfterAll
  static void stopCluster() throws Exception {
    cluster.close();
  }

  @BeforeEach
  void findRecords() {
    product = new Product(scratch, cluster.environment());
    records = Product.shared("data/array/wghs_c50");
  }

  @Test
  void aRunWithOneTaskKilledGivesTheLocalResult() throws Exception {
    Path jobs = scratch.resolve("it's $(touch x) 100%a; año");
    Path curves =
        Files.write(
            scratch.resolve("curves.csv"),
            Files.readAllLines(Product.shared("data/grid/curves.csv")).subList(0, 1 + 42 * 18));
    try (Program run =
        product
            .atFullSpeed()
            .start(
                "invert-grid",
                curves,
                "--lateral-smoothing",
                3,
                "--executor",
                "slurm",
                "--slurm-tasks",
                2,
                "--job-folder",
                jobs)) {
      Program.await("task 1", () -> !run.process().isAlive() || running().endsWith("_1"));
      cluster.ask("scancel", "--full", "--signal=KILL", running());
      String result = run.out();
      assertTrue(run.err().contains("tasks [1] failed"), run.err());
      assertEquals(
          product.atFullSpeed().start("invert-grid", curves, "--lateral-smoothing", 3).out(),
          result);
    }
    assertEquals(0, count(jobs));
    assertFalse(Files.exists(scratch.resolve("x")));
  }

  @Test
  void stationsAreSharedOutToo() throws Exception {
    assertEquals(
        product.start("hvsr", records, "--json").out(),
        product.start("hvsr", records, "--json", "--executor", "slurm", "--slurm-tasks", 2).out());
  }

  /** The last of the running tasks. */
  private static String running() throws IOException, InterruptedException {
    return cluster
        .ask("squeue", "-h", "-r", "-t", "R", "-o", "%i")
        .lines()
        .max(String::compareTo)
        .orElse("");
  }

  private static long count(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.count();
    }
  }

  @Test
  void anInterruptedRunTakesItsTasksOffTheQueue() throws Exception {
    try (Program run =
        product.start(
            "hvsr", records, "--executor", "slurm", "--slurm-options", "partition=closed")) {
      Program.await(
          "the job", () -> !run.process().isAlive() || run.err().contains("9 tasks submitted"));
      assertEquals(9, cluster.ask("squeue", "-h", "-r", "-p", "closed").lines().count(), run.err());
    }
    assertEquals("", cluster.ask("squeue", "-h", "-p", "closed"));
  }

  @Test
  void aRefusedJobIsExplained() throws Exception {
    Program run =
        product.start("hvsr", records, "--executor", "slurm", "--slurm-options", "partition=none");
    assertEquals(2, run.exitCode());
    assertTrue(
        run.err().matches("undertone: Slurm refused.*partition.*--slurm-options.\n"), run.err());
  }

  @Test
  void tasksThatKeepFailingEndTheRunWithTheirLastWords() throws Exception {
    Program run =
        product.start(
            "hvsr",
            records,
            "--executor",
            "slurm",
            "--slurm-tasks",
            1,
            "--slurm-retries",
            0,
            "--slurm-options",
            "export=ALL,UNDERTONE_OPTS=-Xnonsense",
            "--job-folder",
            "100%a");
    assertEquals(2, run.exitCode());
    assertTrue(run.err().contains("tasks [0] failed (Error: "), run.err());
  }
}
