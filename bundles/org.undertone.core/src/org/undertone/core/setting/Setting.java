package org.undertone.core.setting;

import org.undertone.core.InputException;

/** One setting: a flag on the command line and a field in the form. Immutable. */
public final class Setting<T> {
  private final String name;
  private final String label;
  private final SettingType<T> type;
  private final String defaultText;
  private final String help;
  private final String unit;
  private final boolean advanced;

  /** The name is the flag without its dashes; the default is written as a user would type it. */
  public Setting(String name, String label, SettingType<T> type, String defaultText, String help) {
    this(name, label, type, defaultText, help, "", false);
  }

  private Setting(
      String name,
      String label,
      SettingType<T> type,
      String defaultText,
      String help,
      String unit,
      boolean advanced) {
    this.name = name;
    this.label = label;
    this.type = type;
    this.defaultText = defaultText;
    this.help = help;
    this.unit = unit;
    this.advanced = advanced;
  }

  /** The same setting with a unit, such as "m/s". */
  public Setting<T> in(String unitName) {
    return new Setting<>(name, label, type, defaultText, help, unitName, advanced);
  }

  /** The same setting, folded away in forms and listed last in help. */
  public Setting<T> advanced() {
    return new Setting<>(name, label, type, defaultText, help, unit, true);
  }

  /**
   * Reads a value.
   *
   * @throws InputException with a message that names this setting
   */
  public T parse(String text) {
    try {
      return type.parse(text.strip());
    } catch (InputException e) {
      throw new InputException("--" + name + ": " + e.getMessage(), e);
    }
  }

  public String name() {
    return name;
  }

  public String label() {
    return label;
  }

  public SettingType<T> type() {
    return type;
  }

  public String defaultText() {
    return defaultText;
  }

  public String help() {
    return help;
  }

  /** Empty if there is none. */
  public String unit() {
    return unit;
  }

  public boolean isAdvanced() {
    return advanced;
  }
}
