package org.undertone.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.undertone.core.Extension;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.earth.Curves;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.LayeredModels;
import org.undertone.model.survey.HvConvention;
import org.undertone.model.survey.VelocityKind;
import org.undertone.model.survey.Wave;
import org.undertone.testing.Contracts;

/** The built-in methods keep the contracts that plug-ins are held to. */
class ContractsTest {
  private static final double[] FREQUENCIES = {3, 8, 20};
  private static final LayerStack SITE =
      LayerStack.ofRows(new double[] {10, 400, 200, 1800}, new double[] {0, 1600, 800, 2100});

  static Stream<String> algorithms() {
    return ExtensionPoint.INVERSION_ALGORITHMS.all().stream().map(Extension::id);
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void algorithm(String id) {
    Contracts.checkAlgorithm(id);
  }

  @Test
  void solvers() {
    Contracts.checkSolver(
        "modal",
        SITE,
        Curves.dispersion(Wave.RAYLEIGH, 0, VelocityKind.PHASE, FREQUENCIES, FREQUENCIES));
    var ratio = Curves.hv("site", HvConvention.TOTAL, FREQUENCIES, FREQUENCIES);
    Contracts.checkSolver("diffuse-field", SITE, ratio);
    assertEquals(
        "Broken rule: it solves the given data",
        assertThrows(AssertionError.class, () -> Contracts.checkSolver("modal", SITE, ratio))
            .getMessage());
  }

  @Test
  void aReader(@TempDir Path folder) throws IOException {
    Path sample =
        Files.writeString(folder.resolve("model.txt"), "2\n10 400 200 1800\n0 1600 800 2100\n");
    Contracts.checkReader("layered-model", sample);
    assertThrows(AssertionError.class, () -> Contracts.checkReader("seg2", sample));
  }

  @Test
  void anOperation() {
    Contracts.checkOperation(
        "dispersion", Map.of("model", List.of(LayeredModels.of("site", SITE))), Map.of());
  }
}
