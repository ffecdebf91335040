package org.undertone.records.internal.hv;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.undertone.core.Numbers;
import org.undertone.core.setting.SettingType;
import org.undertone.core.setting.SettingTypes;
import org.undertone.model.survey.HvConvention;

/** How the two horizontal spectra become one. */
public record Horizontal(Kind kind, double azimuthDeg) {
  /** The combinations. */
  public enum Kind {
    QUADRATIC,
    GEOMETRIC,
    TOTAL,
    DIFFUSE,
    AZIMUTH
  }

  private static final List<String> NAMES = List.of("quadratic", "geometric", "total", "diffuse");

  public static final SettingType<Horizontal> TYPE =
      SettingTypes.of(
          "one of " + String.join(", ", NAMES) + ", or an azimuth in degrees",
          NAMES,
          Horizontal::parse);

  private static Optional<Horizontal> parse(String text) {
    int named = NAMES.indexOf(text.toLowerCase(Locale.ROOT));
    return named >= 0
        ? Optional.of(new Horizontal(Kind.values()[named], 0))
        : Numbers.parse(text).stream()
            .filter(degrees -> Math.abs(degrees) <= 360)
            .mapToObj(degrees -> new Horizontal(Kind.AZIMUTH, degrees))
            .findFirst();
  }

  /** One direction carries half the horizontal power, as the quadratic mean does. */
  public HvConvention convention() {
    return switch (kind) {
      case QUADRATIC, AZIMUTH -> HvConvention.QUADRATIC;
      case GEOMETRIC -> HvConvention.GEOMETRIC;
      case TOTAL, DIFFUSE -> HvConvention.TOTAL;
    };
  }

  /** The power along a direction, from the north, east and cross powers. */
  public static double powerAlong(double cos, double sin, double north, double east, double cross) {
    return Math.max(0, north * cos * cos + east * sin * sin + 2 * cross * sin * cos);
  }
}
