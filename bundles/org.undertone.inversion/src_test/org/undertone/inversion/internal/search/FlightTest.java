package org.undertone.inversion.internal.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A coasting particle at a face of the cube. */
class FlightTest {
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
