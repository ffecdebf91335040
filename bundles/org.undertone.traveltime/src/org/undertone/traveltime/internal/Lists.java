package org.undertone.traveltime.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.undertone.core.Numbers;
import org.undertone.core.setting.SettingType;
import org.undertone.core.setting.SettingTypes;

/** Settings that take several values. */
public final class Lists {
  public static final String NONE = "none";

  private Lists() {}

  /**
   * Values between commas, or "none".
   *
   * @param each describes the values, with an example
   */
  public static <T> SettingType<List<T>> of(String each, Function<String, Optional<T>> parser) {
    return SettingTypes.of(
        NONE + ", or a list of " + each,
        List.of(NONE),
        text -> {
          if (text.isEmpty() || text.equalsIgnoreCase(NONE)) {
            return Optional.of(List.of());
          }
          List<Optional<T>> values =
              Arrays.stream(text.split(",", -1)).map(String::strip).map(parser).toList();
          return values.contains(Optional.<T>empty())
              ? Optional.empty()
              : Optional.of(values.stream().map(Optional::orElseThrow).toList());
        });
  }

  /** The text that {@link #of} reads back. */
  public static String text(Stream<?> values) {
    String joined = values.map(String::valueOf).collect(Collectors.joining(","));
    return joined.isEmpty() ? NONE : joined;
  }

  /** From {@code fewest} to {@code most} numbers between colons. */
  public static Optional<double[]> numbers(String text, int fewest, int most) {
    return Optional.of(
            Arrays.stream(text.split(":", -1))
                .mapToDouble(part -> Numbers.parse(part).orElse(Double.NaN))
                .toArray())
        .filter(
            all ->
                all.length >= fewest
                    && all.length <= most
                    && Arrays.stream(all).allMatch(Double::isFinite));
  }
}
