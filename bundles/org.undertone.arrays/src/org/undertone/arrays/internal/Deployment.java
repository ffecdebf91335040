package org.undertone.arrays.internal;

import java.util.List;
import org.undertone.arrays.internal.noise.ArrayWindows;
import org.undertone.core.InputException;
import org.undertone.core.operation.RunContext;
import org.undertone.core.signal.Sensor;

/** Windows an array's noise, and names each faulty station that it leaves out. */
final class Deployment {
  private Deployment() {}

  /** The windows of those sensors that work. */
  static ArrayWindows windows(
      List<Sensor> sensors, double[] asked, int fewest, RunContext context) {
    double[] frequencies = Picking.held(asked, sensors.get(0).channel().header().rateHz());
    var windows =
        new ArrayWindows(sensors, frequencies, context.get(Picking.CYCLES), context.workers());
    List<Sensor> faulty = windows.faulty(context.workers());
    if (faulty.isEmpty()) {
      return windows;
    }
    String names = String.join(", ", faulty.stream().map(Sensor::name).toList());
    String fault =
        names
            + ": dead, or not moving with the other stations (reversed, loose, or with a wrong clock)";
    if (sensors.size() - faulty.size() < fewest) {
      throw new InputException(fault + ". At least " + fewest + " working stations are needed.");
    }
    context.warn(fault + ", and left out.");
    return new ArrayWindows(
        sensors.stream().filter(sensor -> !faulty.contains(sensor)).toList(),
        frequencies,
        context.get(Picking.CYCLES),
        context.workers());
  }
}
