package org.undertone.inversion.internal.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.undertone.core.inverse.Problem;
import org.undertone.core.inverse.Search;
import org.undertone.core.setting.Settings;
import org.undertone.numerics.Workers;

/** The swarm's settings. */
class FlightTest {
  private static double leastMisfit(Map<String, String> settings) {
    var bowl =
        new Problem() {
          @Override
          public int dimension() {
            return 3;
          }

          @Override
          public double[] residuals(double[] point) {
            return new double[] {point[0] - 0.3, point[1] - 0.9, point[2] - 0.6};
          }
        };
    var search =
        new Search(
            List.of(bowl.evaluate(new double[3])),
            1,
            1,
            new Settings(settings),
            Workers.serial(),
            (fraction, best) -> {});
    return new ParticleSwarm().search(bowl, search).get(0).misfit();
  }

  @ParameterizedTest
  @CsvSource({
    "pso-leader,swarm",
    "pso-time-step,true",
    "pso-boundary,free",
    "pso-boundary,jump",
    "pso-inertia,0.5",
    "pso-social,0.948",
    "pso-cognitive,2.041"
  })
  void eachSettingChangesTheSearchAndStillFindsTheMinimum(String name, String value) {
    double misfit = leastMisfit(Map.of(name, value));
    assertEquals(0, misfit, 1e-4);
    assertNotEquals(leastMisfit(Map.of()), misfit);
  }

  @ParameterizedTest
  @CsvSource({"BOUNCE,1,-0.06", "CLAMP,1,0.12", "JUMP,0,0.12", "REVERSE,1,-0.12", "FREE,1.07,0.12"})
  void meetsTheBoundAsItsRuleSays(Flight.Boundary rule, double place, double speed) {
    double[] position = {0.95};
    double[] velocity = {0.2};
    new Flight(0.5, 1, 2, rule)
        .move(position, velocity, position.clone(), position.clone(), 1.2, new SplittableRandom(1));
    assertArrayEquals(new double[] {place, speed}, new double[] {position[0], velocity[0]}, 1e-12);
  }
}
