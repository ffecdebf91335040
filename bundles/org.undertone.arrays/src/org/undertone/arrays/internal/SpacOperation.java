package org.undertone.arrays.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.undertone.arrays.internal.noise.ArrayWindows;
import org.undertone.arrays.internal.noise.BesselFit;
import org.undertone.arrays.internal.noise.Pairs;
import org.undertone.arrays.internal.noise.Pairs.Group;
import org.undertone.core.InputException;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Range;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;
import org.undertone.core.setting.Settings;
import org.undertone.core.table.TableBuilder;
import org.undertone.model.survey.Coherency;
import org.undertone.model.survey.DataTable;
import org.undertone.numerics.Workers;

/** {@code undertone spac}. */
public final class SpacOperation extends ArrayOperation {
  /** What the Bessel function is fitted to: all pairs, or the means of rings. */
  enum Method {
    ESAC,
    MSPAC
  }

  static final Setting<Method> METHOD =
      new Setting<>(
          "method",
          "Method",
          SettingTypes.choice(Method.class),
          "esac",
          "Esac fits all pairs at once; mspac fits the azimuthal means of rings, and is plain SPAC on a circle.");
  static final Setting<Optional<List<Range>>> RINGS =
      new Setting<>(
              "rings",
              "Rings",
              SettingTypes.orElse(
                  "auto",
                  SettingTypes.of(
                      "INNER:OUTER, or several with commas", List.of(), SpacOperation::parseRings)),
              "auto",
              "The distances that group pairs, for mspac and for the figures.")
          .in("m");

  public SpacOperation() {
    super("SPAC", 2);
  }

  private static Optional<List<Range>> parseRings(String text) {
    List<Range> rings = new ArrayList<>();
    for (String ring : text.split(",", -1)) {
      rings.add(SettingTypes.range(0, 1e6).parse(ring.strip()));
    }
    return Optional.of(rings);
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        METHOD,
        RINGS,
        FREQUENCIES,
        Picking.VELOCITIES,
        Picking.WAVELENGTHS,
        SUBARRAYS,
        Picking.CYCLES);
  }

  @Override
  Analysis analyse(ArrayWindows windows, RunContext context, DoubleConsumer progress) {
    Picking.velocities(context);
    Coherency coherency =
        Pairs.measure(
            windows.sensors(), windows.frequencies(), windows.sumAll(context.workers(), progress));
    coherency.setName("Coherency");
    var pairs = new Pairs(coherency);
    pairs.setRings(context.get(RINGS).orElseGet(pairs::proposeRings));
    BesselFit fit = fit(pairs, context.settings(), context.workers());
    return new Analysis(fit.image(), fit.picks(), List.of(coherency), List.of(table(pairs)));
  }

  static BesselFit fit(Pairs pairs, Settings settings, Workers workers) {
    List<Group> rings = pairs.rings();
    if (rings.isEmpty()) {
      throw new InputException(
          "--rings: no pair of working stations lies in any ring. Widen them.");
    }
    Range distances = pairs.distances();
    return new BesselFit(
        settings.get(METHOD) == Method.ESAC ? pairs.singly() : rings,
        pairs.frequencies(),
        settings.get(Picking.VELOCITIES),
        settings
            .get(Picking.WAVELENGTHS)
            .orElse(new Range(2 * distances.min(), 10 * distances.max())),
        workers);
  }

  static DataTable table(Pairs pairs) {
    List<Group> rings = pairs.rings();
    double[] frequencies = pairs.frequencies();
    int count = frequencies.length;
    return new TableBuilder("coherency", rings.size() * count)
        .numbers("inner_radius_m", row -> rings.get(row / count).radii().min())
        .numbers("outer_radius_m", row -> rings.get(row / count).radii().max())
        .numbers("pairs", row -> rings.get(row / count).pairs())
        .numbers("frequency_hz", row -> frequencies[row % count])
        .numbers("coherency", row -> rings.get(row / count).values()[row % count])
        .build();
  }
}
