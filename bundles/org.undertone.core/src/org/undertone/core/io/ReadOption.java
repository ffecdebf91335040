package org.undertone.core.io;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A setting that says how to read a table, where its content does not. */
public enum ReadOption {
  COLUMNS("What each column holds, in order, such as period_s:phase_km_s:skip."),
  UNITS("The units of columns that state none, such as km/s or ft:ft/s."),
  DECIMAL("The decimal mark; the other mark groups thousands.", "point", "comma"),
  SEPARATOR("What stands between cells.", "comma", "semicolon", "tab", "space", "bar"),
  MISSING("What stands for no value, such as -999 or NaN, or none."),
  SHEET("The name or number of a workbook's sheet."),
  ENCODING("The encoding of the text, such as windows-1251.");

  private final String help;
  private final List<String> choices;

  ReadOption(String help, String... choices) {
    this.help = help;
    this.choices = List.of(choices);
  }

  public static Optional<ReadOption> named(String key) {
    return Arrays.stream(values()).filter(option -> option.key().equals(key)).findFirst();
  }

  /** Its name on the command line. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String help() {
    return help;
  }

  /** The values that it takes; empty if it takes any text. */
  public List<String> choices() {
    return List.copyOf(choices);
  }
}
