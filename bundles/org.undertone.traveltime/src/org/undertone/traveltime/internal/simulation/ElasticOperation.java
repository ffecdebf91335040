package org.undertone.traveltime.internal.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.undertone.core.InputException;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;
import org.undertone.core.table.TableBuilder;
import org.undertone.model.survey.DataTable;
import org.undertone.traveltime.internal.Lists;

/** {@code undertone elastic}: wave speeds from elastic constants, and a contact's reflection. */
public final class ElasticOperation implements Operation {
  /** A transversely isotropic solid, with its stiffnesses over its density in (m/s)^2. */
  private record Solid(double c11, double c13, double c33, double c44, double c66) {
    /** The exact phase velocity of P (sign 1) or SV (-1), with s the squared sine of the angle. */
    double coupled(double s, int sign) {
      double c = 1 - s;
      double root =
          Math.sqrt(
              Math.pow((c11 - c44) * s - (c33 - c44) * c, 2) + 4 * Math.pow(c13 + c44, 2) * s * c);
      return Math.sqrt((c33 + c44 + (c11 - c33) * s + sign * root) / 2);
    }

    double epsilon() {
      return (c11 - c33) / (2 * c33);
    }

    double gamma() {
      return (c66 - c44) / (2 * c44);
    }

    double delta() {
      return (Math.pow(c13 + c44, 2) - Math.pow(c33 - c44, 2)) / (2 * c33 * (c33 - c44));
    }

    boolean isStable() {
      return c44 > 0 && c66 > 0 && c33 > c44 && c11 > c66 && (c11 - c66) * c33 > c13 * c13;
    }
  }

  private static final int ANGLES = 91;
  private static final Setting<double[]> STIFFNESS =
      new Setting<>(
              "stiffness",
              "Stiffness",
              SettingTypes.of(
                  "LAMBDA:MU, or C11:C13:C33:C44:C66",
                  List.of(),
                  text -> Lists.numbers(text, 2, 5).filter(all -> all.length % 3 == 2)),
              "25:25",
              "Lame's constants of an isotropic solid, or the five of a transversely isotropic one.")
          .in("GPa");
  private static final Setting<Double> DENSITY =
      new Setting<>("density", "Density", SettingTypes.number(1, 3e4), "2650", "Of the solid.")
          .in("kg/m3");
  private static final Setting<Optional<double[]>> BEYOND =
      new Setting<>(
          "beyond",
          "Beyond a contact",
          SettingTypes.orElse(
              Lists.NONE,
              SettingTypes.of(
                  "VELOCITY:DENSITY, in m/s and kg/m3",
                  List.of(),
                  text -> Lists.numbers(text, 2, 2).filter(n -> n[0] > 0 && n[1] > 0))),
          Lists.NONE,
          "The medium that a P wave along the axis meets head on, for the reflection and transmission.");

  @Override
  public List<Input<?>> inputs() {
    return List.of();
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(STIFFNESS, DENSITY, BEYOND);
  }

  @Override
  public Result run(RunContext context) {
    double density = context.get(DENSITY);
    double[] c =
        Arrays.stream(context.get(STIFFNESS))
            .map(gigapascals -> 1e9 * gigapascals / density)
            .toArray();
    Solid solid =
        c.length == 2
            ? new Solid(c[0] + 2 * c[1], c[0], c[0] + 2 * c[1], c[1], c[1])
            : new Solid(c[0], c[1], c[2], c[3], c[4]);
    if (!solid.isStable()) {
      throw new InputException(
          "--stiffness: no stable solid has these constants. Check their order and signs.");
    }
    double vp = Math.sqrt(solid.c33);
    double vs = Math.sqrt(solid.c44);
    double[] s =
        IntStream.range(0, ANGLES)
            .mapToDouble(i -> Math.pow(Math.sin(Math.toRadians(i)), 2))
            .toArray();
    DataTable table =
        new TableBuilder("speeds", ANGLES)
            .numbers("angle_deg", i -> i)
            .numbers("p_m_s", i -> solid.coupled(s[i], 1))
            .numbers("sv_m_s", i -> solid.coupled(s[i], -1))
            .numbers("sh_m_s", i -> Math.sqrt(solid.c66 * s[i] + solid.c44 * (1 - s[i])))
            .numbers(
                "weak_p_m_s",
                i -> vp * (1 + solid.delta() * s[i] * (1 - s[i]) + solid.epsilon() * s[i] * s[i]))
            .numbers(
                "weak_sv_m_s",
                i ->
                    vs
                        * (1
                            + solid.c33
                                / solid.c44
                                * (solid.epsilon() - solid.delta())
                                * s[i]
                                * (1 - s[i])))
            .numbers("weak_sh_m_s", i -> vs * (1 + solid.gamma() * s[i]))
            .build();
    var result =
        new Result(table)
            .addItems(
                List.of(
                    Plots.lines(
                        "wave-speeds",
                        "Wave speeds",
                        "Phase angle from the axis (degrees)",
                        "Phase velocity (m/s)",
                        table,
                        name -> name.endsWith("_m_s"))));
    result
        .summary()
        .put("vp_m_s", vp)
        .put("vs_m_s", vs)
        .put("epsilon", solid.epsilon())
        .put("delta", solid.delta())
        .put("gamma", solid.gamma());
    context
        .get(BEYOND)
        .ifPresent(
            beyond -> {
              double reflection =
                  (beyond[0] * beyond[1] - vp * density) / (beyond[0] * beyond[1] + vp * density);
              result.summary().put("reflection", reflection).put("transmission", 1 + reflection);
            });
    return result;
  }
}
