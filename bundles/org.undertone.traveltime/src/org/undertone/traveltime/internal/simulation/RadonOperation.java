package org.undertone.traveltime.internal.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;
import org.undertone.core.table.TableBuilder;
import org.undertone.numerics.Sampled;
import org.undertone.traveltime.internal.curves.Ellipse;
import org.undertone.traveltime.internal.picks.Arrival;

/** {@code undertone radon}: the sinogram of some bodies seen from all sides, and its inverse. */
public final class RadonOperation implements Operation {
  private static final Setting<List<Ground.Body>> BODIES =
      new Setting<>(
          "bodies",
          "Bodies",
          Ground.Body.LIST,
          "-15:10:30:8:4000:30,20:-15:10:10:6500",
          "By their centres, around the origin.");
  private static final Setting<Double> RADIUS =
      new Setting<>(
              "radius",
              "Radius",
              SettingTypes.number(1e-3, 1e5),
              "50",
              "Of the circle about the origin that the rays cross.")
          .in("m");
  private static final Setting<Integer> ANGLES =
      new Setting<>(
          "angles",
          "Angles",
          SettingTypes.integer(2, 360),
          "90",
          "Of the rays' normals, over 180 degrees.");
  private static final Setting<Integer> OFFSETS =
      new Setting<>(
          "offsets",
          "Offsets",
          SettingTypes.integer(3, 301),
          "101",
          "Parallel rays at each angle.");

  @Override
  public List<Input<?>> inputs() {
    return List.of();
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(BODIES, MediumSettings.VELOCITY, RADIUS, ANGLES, OFFSETS);
  }

  @Override
  public Result run(RunContext context) {
    double radius = context.get(RADIUS);
    double velocity = context.get(MediumSettings.VELOCITY) / 1e3;
    int count = context.get(OFFSETS);
    int turns = context.get(ANGLES);
    double spacing = 2 * radius / (count - 1);
    double[] offsets = IntStream.range(0, count).mapToDouble(j -> j * spacing - radius).toArray();
    double[] angles = IntStream.range(0, turns).mapToDouble(i -> 180.0 * i / turns).toArray();
    var ground = new Ground(Ellipse.isotropic(velocity), context.get(BODIES), radius, 0, 0);
    double[][] delays = new double[turns][count];
    context
        .workers()
        .forEach(
            turns,
            i -> {
              double cos = Math.cos(Math.toRadians(angles[i]));
              double sin = Math.sin(Math.toRadians(angles[i]));
              for (int j = 0; j < count; j++) {
                double x = offsets[j] * cos;
                double y = offsets[j] * sin;
                delays[i][j] =
                    ground.time(
                            new Arrival(
                                x + radius * sin,
                                y - radius * cos,
                                x - radius * sin,
                                y + radius * cos,
                                0,
                                0,
                                0))
                        - 2 * radius / velocity;
              }
            });
    double[][] plain = backprojected(delays, angles, offsets);
    double[][] sharp =
        backprojected(
            Arrays.stream(delays).map(row -> rampFiltered(row, spacing)).toArray(double[][]::new),
            angles,
            offsets);
    Arrays.stream(sharp)
        .forEach(row -> Arrays.setAll(row, j -> 1e3 / (1 / velocity + Math.PI * row[j])));
    var result =
        new Result(
            new TableBuilder("sinogram", turns * count)
                .numbers("angle_deg", k -> angles[k / count])
                .numbers("offset_m", k -> offsets[k % count])
                .numbers("delay_ms", k -> delays[k / count][k % count])
                .build());
    result.summary().put("rays", (long) turns * count);
    return result
        .addTable(
            new TableBuilder("backprojection", count * count)
                .numbers("x_m", k -> offsets[k / count])
                .numbers("y_m", k -> offsets[k % count])
                .numbers("mean_delay_ms", k -> plain[k / count][k % count])
                .numbers("velocity_m_s", k -> sharp[k / count][k % count])
                .build())
        .addItems(
            List.of(
                Plots.image(
                    "sinogram",
                    "Sinogram",
                    List.of("Angle (degrees)", "Offset (m)", "Delay (ms)"),
                    angles,
                    offsets,
                    delays),
                Plots.image(
                    "backprojection",
                    "Filtered backprojection",
                    List.of("x (m)", "y (m)", "Velocity (m/s)"),
                    offsets,
                    offsets,
                    sharp)));
  }

  /** Convolves with Ramachandran and Lakshminarayanan's (1971) kernel. */
  private static double[] rampFiltered(double[] row, double spacing) {
    double[] filtered = new double[row.length];
    for (int j = 0; j < row.length; j++) {
      for (int k = 0; k < row.length; k++) {
        int lag = Math.abs(j - k);
        filtered[j] +=
            row[k] / spacing * (lag == 0 ? 0.25 : -(lag % 2) / Math.pow(Math.PI * lag, 2));
      }
    }
    return filtered;
  }

  /** The mean over the rays through each point of a square; NaN outside the circle. */
  private static double[][] backprojected(double[][] sinogram, double[] angles, double[] offsets) {
    int last = offsets.length - 1;
    double[][] image = new double[last + 1][last + 1];
    for (int a = 0; a < angles.length; a++) {
      double cos = Math.cos(Math.toRadians(angles[a]));
      double sin = Math.sin(Math.toRadians(angles[a]));
      for (int i = 0; i <= last; i++) {
        for (int j = 0; j <= last; j++) {
          double place = last * (1 + (offsets[i] * cos + offsets[j] * sin) / offsets[last]) / 2;

          boolean inside =
              offsets[i] * offsets[i] + offsets[j] * offsets[j] <= offsets[last] * offsets[last];
          image[i][j] += inside ? Sampled.at(sinogram[a], place) / angles.length : Double.NaN;
        }
      }
    }
    return image;
  }
}
