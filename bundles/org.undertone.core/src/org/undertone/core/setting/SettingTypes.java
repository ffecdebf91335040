package org.undertone.core.setting;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.undertone.core.InputException;
import org.undertone.core.Numbers;
import org.undertone.core.internal.AutoFrequencies;
import org.undertone.core.internal.FrequencyList;

/** The usual kinds of setting. */
public final class SettingTypes {
  private SettingTypes() {}

  /**
   * A type from a function that returns nothing for text that it cannot read.
   *
   * @param expected completes "Give ..."
   */
  public static <T> SettingType<T> of(
      String expected, List<String> suggestions, Function<String, Optional<T>> parser) {
    return new Parsed<>(expected, suggestions, parser, false);
  }

  public static SettingType<Boolean> flag() {
    return new Parsed<>(
        "true or false",
        List.of(),
        text -> Optional.of(text).filter(List.of("true", "false")::contains).map(Boolean::valueOf),
        true);
  }

  public static SettingType<Double> number(double min, double max) {
    return of("a number " + fromTo(min, max), List.of(), text -> within(text, min, max));
  }

  public static SettingType<Integer> integer(int min, int max) {
    return of(
        "a whole number " + fromTo(min, max),
        List.of(),
        text -> within(text, min, max).filter(value -> value % 1 == 0).map(Double::intValue));
  }

  /** MIN:MAX within limits; the two may be equal. */
  public static SettingType<Range> range(double min, double max) {
    return of(
        "MIN:MAX, in that order, " + fromTo(min, max),
        List.of(),
        text -> {
          String[] ends = text.split(":", -1);
          return ends.length != 2
              ? Optional.empty()
              : within(ends[0], min, max)
                  .flatMap(low -> within(ends[1], low, max).map(high -> new Range(low, high)));
        });
  }

  /** One of some values, each typed as its name. */
  public static <T> SettingType<T> choice(List<T> values, Function<T, String> name) {
    List<String> names = values.stream().map(name).toList();
    return of(
        "one of " + String.join(", ", names),
        names,
        text ->
            values.stream().filter(value -> name.apply(value).equalsIgnoreCase(text)).findFirst());
  }

  /** One of an enum's constants, typed in lower case with hyphens. */
  public static <E extends Enum<E>> SettingType<E> choice(Class<E> type) {
    return choice(
        Arrays.asList(type.getEnumConstants()),
        value -> value.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  /** Another type, or a word such as "auto" that leaves the value empty. */
  public static <T> SettingType<Optional<T>> orElse(String word, SettingType<T> type) {
    return of(
        word + (type.suggestions().isEmpty() ? " or " : ", or ") + type.expected(),
        Stream.concat(Stream.of(word), type.suggestions().stream()).toList(),
        text -> {
          try {
            return Optional.of(
                word.equalsIgnoreCase(text) ? Optional.empty() : Optional.of(type.parse(text)));
          } catch (InputException e) {
            return Optional.empty();
          }
        });
  }

  /** In Hz: MIN:MAX:COUNT (log-spaced), a list with commas, or a file with one on each line. */
  public static SettingType<double[]> frequencies() {
    return new FrequencyList();
  }

  /** The {@link #frequencies}, or nothing for "auto". */
  public static SettingType<Optional<double[]>> frequenciesOrAuto() {
    return new AutoFrequencies();
  }

  private static String fromTo(double min, double max) {
    return "from " + Numbers.rounded(min, 6) + " to " + Numbers.rounded(max, 6);
  }

  private static Optional<Double> within(String text, double min, double max) {
    return Numbers.parse(text).stream()
        .filter(value -> value >= min && value <= max)
        .boxed()
        .findFirst();
  }

  private record Parsed<T>(
      String expected,
      List<String> suggestions,
      Function<String, Optional<T>> parser,
      boolean isFlag)
      implements SettingType<T> {
    @Override
    public T parse(String text) {
      return parser
          .apply(text)
          .orElseThrow(
              () -> new InputException("'" + text + "' will not do. Give " + expected + "."));
    }
  }
}
