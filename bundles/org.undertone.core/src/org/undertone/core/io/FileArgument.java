package org.undertone.core.io;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.undertone.core.InputException;

/**
 * A file's name as it is typed, with what follows it, as in {@code curve.txt,units=km/s,wave=love}.
 * A value may have commas of its own.
 *
 * @param properties the names and values that are not {@link ReadOption}s
 */
public record FileArgument(
    String name, ReadOptions options, List<Map.Entry<String, String>> properties) {
  private static final Pattern LAST_PAIR = Pattern.compile("(.+),(\\w+)=(.*)");

  /** The property that picks one item of a project, as {@link ProjectItems} names it. */
  static final String ITEM = "item";

  public FileArgument {
    properties = List.copyOf(properties);
  }

  Optional<String> item() {
    return properties.stream()
        .filter(property -> property.getKey().equals(ITEM))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /**
   * Splits an argument. A file or folder whose own name has such an ending is left whole.
   *
   * @throws InputException if a setting has a value that it does not take
   */
  public static FileArgument parse(String argument) {
    String name = argument;
    ReadOptions options = ReadOptions.NONE;
    List<Map.Entry<String, String>> properties = new ArrayList<>();
    for (Matcher pair = LAST_PAIR.matcher(name);
        pair.matches() && !new File(name).exists();
        pair.reset(name)) {
      Optional<ReadOption> option = ReadOption.named(pair.group(2));
      try {
        if (option.isEmpty()) {
          properties.add(0, Map.entry(pair.group(2), pair.group(3)));
        } else if (options.get(option.get()).isEmpty()) {
          options = options.with(option.get(), pair.group(3));
        }
      } catch (InputException e) {
        throw new InputException(argument + ": " + e.getMessage(), e);
      }
      name = pair.group(1);
    }
    return new FileArgument(name, options, properties);
  }
}
