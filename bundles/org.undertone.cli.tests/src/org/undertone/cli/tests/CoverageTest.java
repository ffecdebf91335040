package org.undertone.cli.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.undertone.core.earth.Draws;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.SiteFigures;

/**
 * Whether the intervals of a default inversion hold the truth. With {@code
 * -Dundertone.studies=true} on 50 sites, and otherwise on 2.
 */
class CoverageTest {
  private static final boolean IN_FULL = Boolean.getBoolean("undertone.studies");

  @TempDir Path scratch;

  /**
   * 3 to 12 layers with a water table and scattered densities, which the inversion's prior knows
   * nothing of. One site in five has a slow layer.
   */
  private static LayerStack site(int number) {
    var random = new SplittableRandom(4000 + number);
    int layers = 3 + random.nextInt(number % 4 == 3 ? 10 : 4);
    double depth = random.nextDouble(20, 90);
    double[] bottoms =
        random.doubles(layers - 2).map(u -> depth * (0.03 + 0.9 * u * u)).sorted().toArray();
    double surfaceVs = random.nextDouble(100, 280);
    double rise = random.nextDouble(1.5, 3.2);
    double[] vs = random.doubles(layers).map(u -> surfaceVs * Math.pow(rise, u)).sorted().toArray();
    vs[0] = surfaceVs;
    vs[layers - 1] *= random.nextDouble(1.2, 2.5);
    if (number % 5 == 4 && layers > 3) {
      vs[2] = 0.8 * vs[1];
    }
    double waterTable = random.nextDouble(1, 30);
    double[][] rows = new double[layers][];
    double top = 0;
    for (int i = 0; i < layers; i++) {
      double bottom = i < bottoms.length ? bottoms[i] : depth;
      double vp =
          Math.max(
              vs[i] * random.nextDouble(1.7, 2.5),
              top > waterTable ? random.nextDouble(1450, 1750) : 0);
      rows[i] =
          new double[] {bottom - top, vp, vs[i], 1700 + 0.4 * vs[i] + random.nextDouble(-150, 150)};
      top = bottom;
    }
    return LayerStack.ofRows(rows);
  }

  @Test
  void theNinetyPerCentIntervalOfVs30HoldsTheTruthFourTimesInFive() throws IOException {
    int sites = IN_FULL ? 50 : 2;
    int held = 0;
    double[] widths = new double[sites];
    for (int number = 0; number < sites; number++) {
      LayerStack site = site(number);
      var data = new Synthetic(scratch, 5000 + number);
      Path model = data.model(site);
      List<Object> command =
          new ArrayList<>(
              List.of(
                  "invert",
                  "--json",
                  "--dispersion",
                  data.curve(
                      "phase_m_s", 0.03, 0.03, "dispersion", model, "--frequencies", "3:40:30")));
      if (number % 3 == 1) {
        command.addAll(
            List.of(
                "--hv",
                data.curve("hv", 0.1, 0.1, "hv-forward", model, "--frequencies", "0.7:15:40")));
      }
      JsonObject summary = Outcome.of(command.toArray()).json();
      double truth = SiteFigures.vs30(site);
      double low = summary.get("vs30_p05_m_s").getAsDouble();
      double high = summary.get("vs30_p95_m_s").getAsDouble();
      held += low <= truth && truth <= high ? 1 : 0;
      widths[number] = 100 * (high - low) / truth;
      System.out.printf(
          Locale.ROOT,
          "site %d: Vs30 %.1f, interval %.1f to %.1f, R-hat %.2f%n",
          number,
          truth,
          low,
          high,
          summary.get("r_hat").getAsDouble());
    }
    double width = new Draws(widths).percentile(50);
    System.out.printf(Locale.ROOT, "%d of %d held; median width %.1f %%%n", held, sites, width);
    assertTrue(held >= 4 * sites / 5, held + " of " + sites);
    assertTrue(width < 15, "an interval this wide says little: " + width);
  }
}
