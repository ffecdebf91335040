package org.undertone.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The build's check of the API, against the record of a release that never was. */
class ApiTest {
  @Test
  void breaksFailAndAdditionsPass(@TempDir Path scratch) throws Exception {
    Path baseline =
        Files.writeString(
            scratch.resolve("baseline.txt"),
            """
            class org.undertone.core.Former
            class org.undertone.core.Items
              open
            extension points
              org.undertone.core.former
              org.undertone.core.readers
            interface org.undertone.core.inverse.Problem
              float dimension()
              double[] residuals(double[])
              needs double[] residuals(double[])
              open
            """);
    Program check =
        Program.start(
            scratch,
            Map.of(),
            Product.ROOT.resolve("releng/scripts/api"),
            "check",
            Product.built().getParent(),
            baseline);
    assertEquals(1, check.exitCode());
    assertEquals(
        List.of(
            "class org.undertone.core.Former is gone",
            "class org.undertone.core.Items has lost: open",
            "extension points has lost: org.undertone.core.former",
            "interface org.undertone.core.inverse.Problem has lost: float dimension()",
            "interface org.undertone.core.inverse.Problem now needs int dimension()"),
        check
            .err()
            .lines()
            .filter(line -> line.startsWith("The API"))
            .map(line -> line.replace("The API is broken: ", ""))
            .toList());
  }
}
