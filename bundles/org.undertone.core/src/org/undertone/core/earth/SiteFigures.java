package org.undertone.core.earth;

import java.util.stream.IntStream;

/** The figures by which building codes describe a site. */
public final class SiteFigures {
  public static final double VS30_DEPTH_M = 30;

  private SiteFigures() {}

  /** In m/s. */
  public static double vs30(LayerStack stack) {
    return stack.averageVs(VS30_DEPTH_M);
  }

  /** The top of the first layer with at least this Vs, in m; infinite if there is none. */
  public static double bedrockDepth(LayerStack stack, double bedrockVs) {
    return IntStream.range(0, stack.size())
        .filter(layer -> stack.vs(layer) >= bedrockVs)
        .mapToDouble(stack::top)
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /**
   * The quarter-wavelength frequency in Hz of the soil above bedrock, or above the half-space if
   * there is no bedrock; infinite if there is no soil.
   */
  public static double resonance(LayerStack stack, double bedrockVs) {
    double depth = Math.min(bedrockDepth(stack, bedrockVs), stack.top(stack.size() - 1));
    return depth > 0 ? stack.averageVs(depth) / (4 * depth) : Double.POSITIVE_INFINITY;
  }

  /** The ground type of Eurocode 8 (2004), A to E. Types S1 and S2 need more than velocities. */
  public static String eurocodeClass(LayerStack stack) {
    double rock = bedrockDepth(stack, Math.nextUp(800.0));
    if (rock >= 5 && rock <= 20 && stack.averageVs(rock) < 360) {
      return "E";
    }
    double vs30 = vs30(stack);
    return vs30 > 800 ? "A" : vs30 >= 360 ? "B" : vs30 >= 180 ? "C" : "D";
  }

  /** The NEHRP site class by Vs30 alone, A to E. */
  public static String nehrpClass(LayerStack stack) {
    double vs30 = vs30(stack);
    return vs30 > 1500 ? "A" : vs30 > 760 ? "B" : vs30 > 360 ? "C" : vs30 >= 180 ? "D" : "E";
  }
}
