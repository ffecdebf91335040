package org.undertone.product;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The built product, run in a scratch folder that is also its user's home. */
record Product(Path launcher, Path scratch, Map<String, String> environment) {
  static final Path ROOT = Path.of(System.getProperty("undertone.root"));

  /** The one that the build has just made. */
  Product(Path scratch, Map<String, String> environment) {
    this(built(), scratch, environment);
  }

  /** Skips the test, saying why, unless it is in CI. */
  static void need(boolean present, String what) {
    if (System.getenv("CI") != null) {
      assertTrue(present, "Needs " + what);
    } else if (!present) {
      System.err.println("Skipped. Needs " + what);
    }
    assumeTrue(present, "Needs " + what);
  }

  static Path shared(String path) {
    Path found = ROOT.resolveSibling("shared").resolve(path);
    need(Files.exists(found), "../shared/" + path);
    return found;
  }

  static Path built() {
    if (System.getProperty("undertone.launcher") != null) {
      return Path.of(System.getProperty("undertone.launcher"));
    }
    try (Stream<Path> found =
        Files.find(
            ROOT.resolve("releng/org.undertone.product/target/products/undertone"),
            4,
            (path, file) -> file.isRegularFile() && path.endsWith("undertone"))) {
      return found.findFirst().orElseThrow();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The same with the whole JVM and a small heap, for commands that compute for long. */
  Product atFullSpeed() {
    Map<String, String> all = new HashMap<>(environment);
    all.put("UNDERTONE_OPTS", "-Xmx512m");
    return new Product(launcher, scratch, all);
  }

  /** A model for small commands to work on. */
  Path model() throws IOException {
    return Files.writeString(
        scratch.resolve("modèle.txt"), "2\n10 400 200 1800\n0 1600 800 2100\n");
  }

  Path plugins() throws IOException {
    return Files.createDirectories(scratch.resolve("data/undertone/plugins"));
  }

  Program start(Object... arguments) throws IOException {
    Map<String, String> all = new HashMap<>(environment);
    all.put("XDG_CACHE_HOME", scratch.resolve("cache").toString());
    all.put("XDG_STATE_HOME", scratch.resolve("state").toString());
    all.put("XDG_DATA_HOME", scratch.resolve("data").toString());
    all.put("UNDERTONE_PLUGINS", "");
    // The cache is made in the background, which could outlast the scratch folder.
    all.putIfAbsent("UNDERTONE_CLASS_CACHE", "off");
    // Most commands here end before the optimising compiler has paid for its time.
    all.putIfAbsent("UNDERTONE_OPTS", "-XX:TieredStopAtLevel=1");
    return Program.start(
        scratch, all, Stream.concat(Stream.of(launcher), Stream.of(arguments)).toArray());
  }
}
