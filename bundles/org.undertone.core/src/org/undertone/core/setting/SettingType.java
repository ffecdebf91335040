package org.undertone.core.setting;

import java.util.List;
import org.undertone.core.InputException;

/** How a setting's text is read and offered. {@link SettingTypes} has the usual ones. */
public interface SettingType<T> {
  /**
   * Reads the text that a user typed.
   *
   * @throws InputException if it is not what {@link #expected} says
   */
  T parse(String text);

  /** What may be typed, such as "a number from 0 to 1". */
  String expected();

  /** Values for a form to offer. */
  default List<String> suggestions() {
    return List.of();
  }

  /** Whether the setting is a switch, which takes no value on the command line. */
  default boolean isFlag() {
    return false;
  }

  /** Text with the same meaning that depends on no file, for the run's record. */
  default String selfContained(String text) {
    return text;
  }
}
