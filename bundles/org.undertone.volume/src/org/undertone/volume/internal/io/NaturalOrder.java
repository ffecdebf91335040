package org.undertone.volume.internal.io;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The order of names in a file manager: "name (2)" comes before "name (10)". */
final class NaturalOrder {
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final int WIDTH = 30;

  private NaturalOrder() {}

  /** Text that sorts in that order. */
  static String key(String name) {
    return DIGITS
        .matcher(name.toLowerCase(Locale.ROOT))
        .replaceAll(
            number -> "0".repeat(Math.max(0, WIDTH - number.group().length())) + number.group());
  }

  /** What the names of a numbered series have in common. */
  static String series(String name) {
    return DIGITS.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("#");
  }

  /** The number in each name, if the names differ in just that; else nothing. */
  static List<Long> numbers(List<String> names) {
    List<List<String>> runs =
        names.stream()
            .map(name -> DIGITS.matcher(name).results().map(MatchResult::group).toList())
            .toList();
    if (names.stream().map(NaturalOrder::series).distinct().count() != 1 || runs.get(0).isEmpty()) {
      return List.of();
    }
    int count = runs.get(0).size();
    int[] varying =
        IntStream.range(0, count)
            .filter(i -> runs.stream().map(run -> run.get(i)).distinct().count() > 1)
            .toArray();
    int place = varying.length == 0 ? count - 1 : varying[0];
    if (varying.length > 1 || runs.stream().anyMatch(run -> run.get(place).length() > 18)) {
      return List.of();
    }
    List<Long> numbers = runs.stream().map(run -> Long.valueOf(run.get(place))).toList();
    return Set.copyOf(numbers).size() == numbers.size() ? numbers : List.of();
  }
}
