package org.undertone.core.earth;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Site figures that can be worked out by hand. */
class SiteFiguresTest {
  private static LayerStack site(double thickness, double soil, double rock) {
    return LayerStack.ofRows(
        new double[] {thickness, 2 * soil, soil, 1800}, new double[] {0, 2 * rock, rock, 2200});
  }

  @ParameterizedTest
  @CsvSource({
    "2, 400, 2000, A, A",
    "3, 300, 1200, A, B",
    "40, 500, 900, B, C",
    "40, 200, 900, C, D",
    "40, 150, 900, D, E",
    "10, 200, 900, E, C",
    "10, 200, 700, B, C"
  })
  void classesFollowTheCodes(
      double thickness, double soil, double rock, String eurocode, String nehrp) {
    assertEquals(eurocode, SiteFigures.eurocodeClass(site(thickness, soil, rock)));
    assertEquals(nehrp, SiteFigures.nehrpClass(site(thickness, soil, rock)));
  }

  @Test
  void theResonanceIsOfTheSoilAboveBedrockOrElseTheHalfSpace() {
    assertEquals(2.5, SiteFigures.resonance(site(20, 200, 900).splitAt(50), 760), 1e-12);
    assertEquals(
        20, SiteFigures.bedrockDepth(site(20, 200, 900).splitAt(50).splitAt(7), 760), 1e-12);
    assertEquals(2.5, SiteFigures.resonance(site(20, 200, 600), 760), 1e-12);
    assertEquals(Double.POSITIVE_INFINITY, SiteFigures.bedrockDepth(site(20, 200, 600), 760));
  }
}
