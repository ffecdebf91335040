package org.undertone.inversion.internal.layers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.undertone.core.earth.Curves;
import org.undertone.core.earth.LayerProperty;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.inverse.Linearisation;
import org.undertone.core.inverse.Predictor;
import org.undertone.core.setting.Range;
import org.undertone.model.Doubles;
import org.undertone.model.survey.Curve;
import org.undertone.model.survey.LayerBounds;
import org.undertone.model.survey.SurveyFactory;
import org.undertone.model.survey.VelocityKind;
import org.undertone.model.survey.Wave;

/** The map from the unit cube to constrained models, and the problem built on it. */
class ModelSpaceTest {
  private static final Range POISSON = new Range(0.25, 0.45);
  private static final Constraints ORDERED = new Constraints(true, true, true, POISSON);

  private static LayerBounds layer(double minVs, double maxVs) {
    LayerBounds bounds = SurveyFactory.eINSTANCE.createLayerBounds();
    bounds.setMinThicknessM(2);
    bounds.setMaxThicknessM(20);
    bounds.setMinVsMS(minVs);
    bounds.setMaxVsMS(maxVs);
    return bounds;
  }

  private static List<LayerBounds> overlapping() {
    List<LayerBounds> layers =
        List.of(layer(100, 900), layer(300, 700), layer(150, 500), layer(200, 1500));
    layers.get(1).setMinVpMS(900.0);
    layers.get(1).setMaxVpMS(1100.0);
    layers.get(2).setMinDensityKgM3(1800.0);
    layers.get(2).setMaxDensityKgM3(2100.0);
    return layers;
  }

  @Test
  void everyPointMeetsEveryConstraint() {
    var random = new SplittableRandom(1);
    List<LayerBounds> bounds = overlapping();
    for (int rules = 0; rules < 8; rules++) {
      var constraints = new Constraints((rules & 1) > 0, (rules & 2) > 0, (rules & 4) > 0, POISSON);
      ModelSpace space = ModelSpace.of(bounds, constraints).orElseThrow();
      for (int trial = 0; trial < 300; trial++) {
        // A third of the coordinates lie on the cube's faces.
        LayerStack stack =
            space.stack(
                random
                    .doubles(space.dimension(), -0.25, 1.25)
                    .map(new Range(0, 1)::clamp)
                    .toArray());
        assertTrue(stack.vp(1) >= 900 && stack.vp(1) <= 1100);
        for (int i = 0; i < 4; i++) {
          assertTrue(
              stack.vs(i) >= bounds.get(i).getMinVsMS()
                  && stack.vs(i) <= bounds.get(i).getMaxVsMS());
          assertEquals(0.35, stack.poissonRatio(i), 0.1 + 1e-12);
          assertTrue(!constraints.halfSpaceFastest() || stack.vs(i) <= stack.vs(3));
          assertTrue(i == 0 || !constraints.vsIncreases() || stack.vs(i) >= stack.vs(i - 1));
          assertTrue(i == 0 || !constraints.vpIncreases() || stack.vp(i) >= stack.vp(i - 1));
        }
      }
    }
  }

  @Test
  void anyAllowedModelCanBeReached() {
    LayerStack wanted =
        LayerStack.ofRows(
            new double[] {3, 300, 120, 1700},
            new double[] {19, 1000, 310, 1800},
            new double[] {7, 1300, 490, 1900},
            new double[] {0, 2600, 1400, 2000});
    ModelSpace space = ModelSpace.of(overlapping(), ORDERED).orElseThrow();
    LayerStack reached = space.stack(space.locate(wanted));
    for (LayerProperty property :
        List.of(LayerProperty.THICKNESS, LayerProperty.VP, LayerProperty.VS)) {
      assertArrayEquals(wanted.values(property), reached.values(property), 1e-8);
    }
  }

  @Test
  void fixedValuesAreExactAndAreNotUnknowns() {
    List<LayerBounds> bounds = List.of(layer(200, 200), layer(300, 900));
    ModelSpace space =
        ModelSpace.of(bounds, new Constraints(true, false, true, new Range(0.25, 0.25)))
            .orElseThrow();
    assertEquals(2, space.dimension());
    LayerStack stack = space.stack(new double[] {0.3, 0.6});
    assertEquals(200, stack.vs(0));
    assertEquals(Math.sqrt(3), stack.vp(1) / stack.vs(1), 1e-12);
  }

  @Test
  void impossibleConstraintsAreRefused() {
    assertTrue(ModelSpace.of(List.of(layer(500, 600), layer(100, 499)), ORDERED).isEmpty());
  }

  @Test
  void theProblemsDerivativesMatchDifferences() {
    Curve data =
        Curves.dispersion(
            Wave.LOVE, 0, VelocityKind.PHASE, new double[] {1, 2}, new double[] {300, 900});
    data.setSigmas(Doubles.of(10, 20));
    ModelSpace space = ModelSpace.of(overlapping(), ORDERED).orElseThrow();
    var random = new SplittableRandom(5);
    var prior = new Prior(space.stack(random.doubles(space.dimension()).toArray()), 2, true);
    var problem =
        new LayeredProblem(space, List.of(new Target(data, data, curve -> new Toy())), 0.7, prior);
    for (int trial = 0; trial < 20; trial++) {
      double[] point = random.doubles(space.dimension(), 0.01, 0.99).toArray();
      Linearisation exact = problem.linearise(point);
      assertArrayEquals(problem.residuals(point), exact.values());
      for (int j = 0; j < point.length; j++) {
        int column = j;
        double[] moved = point.clone();
        moved[j] += 1e-7;
        double[] changed = problem.residuals(moved);
        assertArrayEquals(
            IntStream.range(0, changed.length)
                .mapToDouble(i -> (changed[i] - exact.values()[i]) / 1e-7)
                .toArray(),
            Arrays.stream(exact.jacobian()).mapToDouble(row -> row[column]).toArray(),
            1e-3);
      }
    }
  }

  /** Predicts a tenth of the sum of all parameters, and lacks the mode at the second frequency. */
  private static final class Toy implements Predictor<LayerStack> {
    @Override
    public double[] predict(LayerStack stack) {
      double sum =
          LayerProperty.ELASTIC.stream()
              .flatMapToDouble(property -> Arrays.stream(stack.values(property)))
              .sum();
      return new double[] {sum / 10, Double.NaN};
    }

    @Override
    public Optional<Linearisation> linearise(LayerStack stack) {
      double[][] jacobian = new double[2][stack.parameterCount()];
      Arrays.fill(jacobian[0], 0.1);
      return Optional.of(new Linearisation(predict(stack), jacobian));
    }
  }
}
