package org.undertone.core.io;

import java.nio.charset.Charset;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.undertone.core.InputException;

/** What a user has said about how to read one file. Immutable. */
public final class ReadOptions {
  public static final ReadOptions NONE = new ReadOptions(Map.of());

  private final Map<ReadOption, String> values;

  private ReadOptions(Map<ReadOption, String> values) {
    this.values = values;
  }

  /**
   * These and one more; a blank value takes the setting away.
   *
   * @throws InputException if the setting does not take that value
   */
  public ReadOptions with(ReadOption option, String text) {
    Map<ReadOption, String> changed = new EnumMap<>(ReadOption.class);
    changed.putAll(values);
    String value = text.strip();
    if (value.isEmpty()) {
      changed.remove(option);
    } else {
      check(option, value);
      changed.put(option, value);
    }
    return new ReadOptions(changed);
  }

  private static void check(ReadOption option, String value) {
    String refusal = "'" + value + "' is not a value of " + option.key() + ". Give ";
    if (!option.choices().isEmpty() && !option.choices().contains(value)) {
      throw new InputException(refusal + "one of " + String.join(", ", option.choices()) + ".");
    }
    if (option == ReadOption.ENCODING) {
      try {
        Charset.forName(value);
      } catch (IllegalArgumentException e) {
        throw new InputException(refusal + "one such as utf-8, windows-1251 or gbk.", e);
      }
    }
  }

  public Optional<String> get(ReadOption option) {
    return Optional.ofNullable(values.get(option));
  }

  /** The parts of a value that colons divide; empty if it is not set. */
  public List<String> list(ReadOption option) {
    return get(option).map(value -> List.of(value.split("\\s*+:\\s*+", -1))).orElse(List.of());
  }

  /** As they follow a file's name on the command line. */
  public String asSuffix() {
    return values.entrySet().stream()
        .map(entry -> "," + entry.getKey().key() + "=" + entry.getValue())
        .collect(Collectors.joining());
  }

  public boolean isEmpty() {
    return values.isEmpty();
  }
}
