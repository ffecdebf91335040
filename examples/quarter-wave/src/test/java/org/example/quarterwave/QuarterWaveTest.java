package org.example.quarterwave;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.undertone.core.earth.Curves;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.LayeredModels;
import org.undertone.core.earth.ModelCurves;
import org.undertone.core.operation.Summary;
import org.undertone.model.survey.Curve;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.LayeredModel;
import org.undertone.model.survey.Run;
import org.undertone.model.survey.VelocityKind;
import org.undertone.model.survey.Wave;
import org.undertone.testing.Contracts;
import org.undertone.testing.Harness;

class QuarterWaveTest {
  private static final Path LOG = Path.of("borehole.log");

  private final LayeredModel site = Harness.read(LOG, LayeredModel.class).get(0);
  private final Map<String, List<Item>> inputs = Map.of("model", List.of(site));
  private final Curve curve =
      Curves.dispersion(Wave.RAYLEIGH, 0, VelocityKind.PHASE, new double[] {2, 20}, new double[0]);

  @Test
  void keepsTheContracts() throws IOException {
    Contracts.checkReader("borehole-log", LOG);
    Contracts.checkSolver("wavelength-average", LayeredModels.toStack(site), curve);
    Contracts.checkAlgorithm("compass");
    Contracts.checkOperation("quarter-wave", inputs, Map.of());
  }

  @Test
  void theSolverAgreesWithTheBuiltInOneOnAHalfSpace() {
    LayerStack rock = LayerStack.ofRows(new double[] {0, 2000, 1000, 2200});
    assertArrayEquals(
        ModelCurves.predict("modal", curve, rock),
        ModelCurves.predict("wavelength-average", curve, rock),
        0.1);
  }

  @Test
  void shortWavesSeeOnlyTheTopLayer() {
    Run run = Harness.run("quarter-wave", inputs, Map.of("frequencies", "20:50:2"));
    assertEquals(
        Math.sqrt(2100.0 * 900 / (1800 * 200)),
        Summary.number(run.getSummary(), "most_amplification").orElseThrow(),
        1e-9);
  }
}
