package org.undertone.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** This platform's archive, unpacked read-only in an awkward place and used in the POSIX locale. */
class InstallationTest {
  private static Path home;
  private static List<String> asUnpacked;

  private Path scratch;
  private Product product;

  @BeforeAll
  static void unpack(@TempDir Path folder) throws Exception {
    home = Archives.unpack(Archives.THIS_PLATFORM, folder.resolve("Sismología 100% #1"));
    Program.start(folder, Map.of(), "chmod", "-R", "a-w", home).out();
    asUnpacked = listing();
  }

  /** Root may write anywhere, so the permissions alone would prove nothing. */
  @AfterAll
  static void nothingWasWrittenThere() throws Exception {
    assertEquals(asUnpacked, listing());
    Program.start(home.getParent(), Map.of(), "chmod", "-R", "u+w", home).out();
  }

  private static List<String> listing() throws IOException {
    try (Stream<Path> files = Files.walk(home)) {
      return files.map(file -> file + " " + file.toFile().lastModified()).sorted().toList();
    }
  }

  @BeforeEach
  void becomeANewUser(@TempDir Path folder) throws IOException {
    scratch = Files.createDirectory(folder.resolve("José Núñez"));
    product = new Product(home.resolve("undertone"), scratch, Map.of("LC_ALL", "POSIX"));
  }

  private Path build(Path project) throws Exception {
    String log =
        Program.start(
                project, Map.of("MAVEN_OPTS", "-XX:TieredStopAtLevel=1"), "mvn", "-B", "package")
            .out();
    assertTrue(log.matches("(?s).*Tests run: [1-9], Failures: 0, Errors: 0, Skipped: 0.*"), log);
    return project;
  }

  @Test
  void aNewPluginIsBuiltInstalledUsedAndRemoved() throws Exception {
    product.start("plugin", "new", "org.example.mean-vs").out();
    product.start("plugin", "install", build(scratch.resolve("org.example.mean-vs"))).out();
    assertEquals(
        "depth_m,vs_m_s\n20,320\n", product.start("mean-vs", product.model(), "--depth", 20).out());
    assertTrue(
        product
            .start("plugin", "list")
            .out()
            .contains("org.example.mean-vs,1.0.0,working,mean-vs,"));
    assertEquals(2, product.start("plugin", "new", "org.example.mean-vs").exitCode());
    product.start("plugin", "remove", "org.example.mean-vs").out();
    assertFalse(product.start("--help").out().contains("mean-vs"));
  }

  @Test
  void theExampleJoinsTheBuiltInMethodsAndTheWindowOnTheDemo() throws Exception {
    Program.start(scratch, Map.of(), "cp", "-R", home.resolve("examples/quarter-wave"), ".").out();
    Path example = scratch.resolve("quarter-wave");
    Program.start(scratch, Map.of(), "chmod", "-R", "u+w", example).out();
    product.start("plugin", "lib", example).out();
    Files.copy(
        build(example).resolve("target/quarter-wave.jar"),
        product.plugins().resolve("dropped.jar"));
    assertTrue(product.start("--help").out().contains("\n  quarter-wave "));

    // Each solver's curve of the log is fitted again with the other party's algorithm.
    for (List<String> pair :
        List.of(List.of("wavelength-average", "gauss-newton"), List.of("modal", "compass"))) {
      Program curve =
          product.start(
              "predict",
              example.resolve("borehole.log"),
              "--solver",
              pair.get(0),
              "--frequencies",
              "2:50:15");
      curve.out();
      String summary =
          product
              .atFullSpeed()
              .start(
                  "invert",
                  "--dispersion",
                  curve.outFile(),
                  "--dispersion-solver",
                  pair.get(0),
                  "--algorithm",
                  pair.get(1),
                  "--layers",
                  3,
                  "--uncertainty",
                  "none",
                  "--json")
              .out();
      double vs30 =
          Double.parseDouble(summary.replaceFirst("(?s).*?\"vs30_m_s\": ([0-9.]+).*", "$1"));
      assertEquals(30 / (10.0 / 200 + 20.0 / 400), vs30, 15, summary);
    }

    assertTrue(product.atFullSpeed().start("demo").out().startsWith("thickness_m,vp_m_s,vs_m_s"));
    for (String figure : List.of("hv.png", "dispersion.svg", "profile.pdf")) {
      assertTrue(Files.size(scratch.resolve("undertone-demo").resolve(figure)) > 0, figure);
    }
    TestPlugins.compile("probe", home, product.plugins());
    Product.need(System.getenv("DISPLAY") != null, "a display");
    try (Program window = product.start("undertone-demo/demo.undertone")) {
      Path seen = scratch.resolve("seen.txt");
      Program.await("the window", () -> Files.exists(seen) || !window.process().isAlive());
      assertTrue(Files.exists(seen), window.err());
      String text = Files.readString(seen);
      assertTrue(text.startsWith("demo.undertone - Undertone"), text);
      assertTrue(text.contains("menu: Quarter-wavelength amplification"), text);
      assertTrue(text.contains("menu: Site Period"), text);
      assertTrue(text.contains("view: PeriodView"), text);
    }
  }

  @Test
  void faultyPluginsAreNamedAndTheRestKeepWorking() throws Exception {
    Path faulty = TestPlugins.compile("faulty", home, product.plugins());
    byte[] whole = Files.readAllBytes(faulty);
    Path corrupt =
        Files.write(product.plugins().resolve("cut.jar"), Arrays.copyOf(whole, whole.length / 2));
    Path needy =
        TestPlugins.empty(
            product.plugins(),
            "needy",
            "Require-Bundle: org.example.absent;bundle-version=\"2.1\"");
    TestPlugins.empty(product.plugins(), "org.undertone.layered", "Bundle-Version: 99");

    Program run = product.start("predict", product.model(), "--out", "results");
    assertTrue(run.out().startsWith("frequency_hz,"));
    assertTrue(Files.exists(scratch.resolve("results/hv.png")));
    for (String told :
        List.of(
            "cut.jar): the file is corrupt",
            "needy.jar): it needs the plug-in org.example.absent from version 2.1.0",
            "org.undertone.layered is part of Undertone",
            "'unbuildable' is left out: java.lang.IllegalStateException: no licence",
            "'dispersion' is left out: org.undertone.layered has that id already",
            "'bad-reader' failed with java.lang.IllegalStateException: in confidence",
            "'bad-solver' failed with java.lang.IllegalStateException: in solves",
            "'bad-figure' failed with java.lang.IllegalStateException: in figure")) {
      assertTrue(run.err().contains(told), told + " is not in " + run.err());
    }
    Program failing = product.start("failing");
    assertEquals(1, failing.exitCode());
    assertTrue(
        failing.err().startsWith("undertone: Plug-in faulty failed in Faulty.run("), failing.err());

    for (Path refused : List.of(corrupt, needy)) {
      Path moved = Files.move(refused, scratch.resolve(refused.getFileName()));
      Program install = product.start("plugin", "install", moved);
      assertEquals(2, install.exitCode());
      assertTrue(install.err().startsWith("undertone: " + moved + ": "), install.err());
      assertFalse(Files.exists(refused));
    }
  }

  @Test
  void manyCommandsStartAtOnceWhateverStateTheCachesAreIn() throws Exception {
    Path model = product.model();
    List<Program> running = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      running.add(product.start("dispersion", model));
    }
    String expected = running.get(0).out();
    for (Program program : running) {
      assertEquals(expected, program.out());
      assertEquals("", program.err());
    }

    Path snapshot = Archives.only(scratch.resolve("cache/undertone/framework"), ".*");
    Files.writeString(
        Archives.only(snapshot.resolve("org.eclipse.osgi"), "framework.*"), "damaged");
    assertEquals(expected, product.start("dispersion", model).out());

    Path temporary = Files.createDirectory(scratch.resolve("temporary"));
    var quick =
        new Product(
            product.launcher(),
            scratch,
            Map.of(
                "UNDERTONE_CLASS_CACHE",
                "on",
                "UNDERTONE_OPTS",
                "-Xshare:on -Djava.io.tmpdir=temporary"));
    quick.start("--warm-up").out();
    Path classes = Archives.only(scratch.resolve("cache/undertone/classes"), ".*\\.jsa");
    assertEquals(expected, quick.start("dispersion", model).out());
    byte[] half = Arrays.copyOf(Files.readAllBytes(classes), (int) Files.size(classes) / 2);
    Files.delete(classes);
    Files.write(classes, half);
    // As if another command were making it anew, so that this one leaves nothing running.
    Files.createDirectory(Path.of(classes + ".lock"));
    assertEquals(expected, quick.start("dispersion", model).out());
    assertEquals(List.of(), Archives.matching(temporary, ".*"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dispersion", "hv-forward"})
  void resultsAreTheSameWithoutTheVectorApi(String command) throws Exception {
    // A short run never reaches the Vector API, hence so many frequencies.
    Object[] arguments = {
      command, product.model(), "--derivatives", "--frequencies", "0.5:50:10000"
    };
    var scalar = new Product(product.launcher(), scratch, Map.of("UNDERTONE_SCALAR", "1"));
    assertEquals(scalar.start(arguments).out(), product.atFullSpeed().start(arguments).out());
  }

  @Test
  void withNoSuitableJavaItSaysWhatToInstall() throws Exception {
    Path old = Files.createDirectories(scratch.resolve("old/bin")).resolve("java");
    Files.writeString(old, "#!/bin/sh\necho 'openjdk version \"11.0.2\" 2019-01-15' >&2\n");
    assertTrue(old.toFile().setExecutable(true));
    String path = Program.pathWithoutJava(scratch);
    for (Map.Entry<String, String> trial :
        Map.of("", "no Java found", scratch + "/old", "is Java 11.0.2").entrySet()) {
      Program program =
          new Product(
                  product.launcher(), scratch, Map.of("PATH", path, "JAVA_HOME", trial.getKey()))
              .start("--version");
      assertEquals(1, program.exitCode());
      assertTrue(program.err().contains(trial.getValue()), program.err());
      assertTrue(program.err().contains("openjdk-17-jre"), program.err());
    }
  }
}
