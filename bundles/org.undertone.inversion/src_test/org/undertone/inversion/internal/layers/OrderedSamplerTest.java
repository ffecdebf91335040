package org.undertone.inversion.internal.layers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.SiteFigures;
import org.undertone.core.setting.Range;
import org.undertone.model.survey.LayerBounds;
import org.undertone.model.survey.SurveyFactory;

/**
 * The direct sampler against rejection sampling, and against order statistics where rejection would
 * never end.
 */
class OrderedSamplerTest {
  private static final int DRAWS = 4000;
  private static final Range POISSON = new Range(0.25, 0.45);
  private static final Range VP_OVER_VS = new Range(Math.sqrt(3), Math.sqrt(11));

  private final SplittableRandom random = new SplittableRandom(3);

  private List<LayerStack> direct(List<Range> vs, Constraints constraints, int count) {
    List<LayerBounds> bounds = new ArrayList<>();
    for (Range range : vs) {
      LayerBounds layer = SurveyFactory.eINSTANCE.createLayerBounds();
      layer.setMinThicknessM(2);
      layer.setMaxThicknessM(20);
      layer.setMinVsMS(range.min());
      layer.setMaxVsMS(range.max());
      bounds.add(layer);
    }
    ModelSpace space = ModelSpace.of(bounds, constraints).orElseThrow();
    var models = new RandomModels(space);
    return Stream.generate(() -> space.stack(models.draw(random))).limit(count).toList();
  }

  private double[] byRejection(List<Range> ranges, boolean increasing, boolean lastGreatest) {
    while (true) {
      double[] values =
          ranges.stream()
              .mapToDouble(
                  range -> range.min() * Math.pow(range.max() / range.min(), random.nextDouble()))
              .toArray();
      if (IntStream.range(1, values.length)
          .allMatch(
              i ->
                  (!increasing || values[i - 1] <= values[i])
                      && (!lastGreatest || values[i - 1] <= values[values.length - 1]))) {
        return values;
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"true, true, true", "true, false, true", "false, false, true", "false, false, false"})
  void matchesRejectionSampling(
      boolean vsIncreases, boolean vpIncreases, boolean halfSpaceFastest) {
    List<Range> limits =
        List.of(
            new Range(100, 900),
            new Range(300, 700),
            new Range(150, 500),
            new Range(450, 450),
            new Range(200, 1500),
            new Range(250, 1100));
    List<LayerStack> direct =
        direct(limits, new Constraints(vsIncreases, vpIncreases, halfSpaceFastest, POISSON), DRAWS);
    List<LayerStack> rejected = new ArrayList<>();
    while (rejected.size() < DRAWS) {
      double[] vs = byRejection(limits, vsIncreases, halfSpaceFastest);
      double[] vp =
          byRejection(
              Arrays.stream(vs)
                  .mapToObj(v -> new Range(v * VP_OVER_VS.min(), v * VP_OVER_VS.max()))
                  .toList(),
              vpIncreases,
              false);
      rejected.add(
          new LayerStack(
              byRejection(Collections.nCopies(6, new Range(2, 20)), false, false), vp, vs, vs));
    }
    List<ToDoubleFunction<LayerStack>> statistics =
        new ArrayList<>(
            List.of(
                SiteFigures::vs30,
                stack -> stack.vs(1) / stack.vs(0),
                stack -> stack.vs(5) / stack.vs(4),
                stack -> stack.top(3)));
    IntStream.of(0, 1, 2, 4, 5)
        .forEach(
            layer ->
                statistics.addAll(List.of(stack -> stack.vs(layer), stack -> stack.vp(layer))));
    for (ToDoubleFunction<LayerStack> statistic : statistics) {
      double distance =
          new KolmogorovSmirnovTest()
              .kolmogorovSmirnovStatistic(
                  direct.stream().mapToDouble(statistic).toArray(),
                  rejected.stream().mapToDouble(statistic).toArray());
      // Samples of one distribution lie farther apart one time in a thousand.
      assertTrue(
          distance < 1.95 * Math.sqrt(2.0 / DRAWS),
          "statistic " + statistics.indexOf(statistic) + ": " + distance);
    }
  }

  @Test
  void thirtyOrderedLayersHaveTheMeansOfOrderStatistics() {
    List<LayerStack> models =
        direct(
            Collections.nCopies(30, new Range(100, 2000)),
            new Constraints(true, true, true, POISSON),
            500);
    for (int i = 0; i < 30; i++) {
      int layer = i;
      assertEquals(
          (layer + 1) / 31.0,
          models.stream()
              .mapToDouble(stack -> Math.log(stack.vs(layer) / 100) / Math.log(20))
              .average()
              .orElseThrow(),
          0.015);
    }
  }
}
