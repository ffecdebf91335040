package org.undertone.cli.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Where the tests' data are. */
final class Folders {
  static final Path ROOT = Path.of(System.getProperty("undertone.root"));

  private Folders() {}

  /**
   * A path in the shared data beside the checkout. Without them a test is skipped, but not in CI.
   */
  static Path shared(String path) {
    Path found = ROOT.resolveSibling("shared").resolve(path);
    String why = "Needs ../shared/" + path;
    if (System.getenv("CI") != null) {
      assertTrue(Files.exists(found), why);
    } else if (!Files.exists(found)) {
      System.err.println("Skipped. " + why);
    }
    assumeTrue(Files.exists(found), why);
    return found;
  }
}
