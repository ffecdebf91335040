package org.undertone.product;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The built product, run in a scratch folder that is also its user's cache. */
record Product(Path scratch, Map<String, String> environment) {
  static final Path ROOT = Path.of(System.getProperty("undertone.root"));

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

  private static Path launcher() throws IOException {
    if (System.getProperty("undertone.launcher") != null) {
      return Path.of(System.getProperty("undertone.launcher"));
    }
    try (Stream<Path> found =
        Files.find(
            ROOT.resolve("releng/org.undertone.product/target/products/undertone"),
            4,
            (path, file) -> file.isRegularFile() && path.endsWith("undertone"))) {
      return found.findFirst().orElseThrow();
    }
  }

  Program start(Object... arguments) throws IOException {
    Map<String, String> all = new HashMap<>(environment);
    all.put("XDG_CACHE_HOME", scratch.resolve("cache").toString());
    return Program.start(
        scratch, all, Stream.concat(Stream.of(launcher()), Stream.of(arguments)).toArray());
  }
}
