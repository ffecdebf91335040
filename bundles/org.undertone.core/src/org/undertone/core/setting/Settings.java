package org.undertone.core.setting;

import java.util.Map;

/** The values that a user chose; any other setting has its default. Immutable. */
public final class Settings {
  public static final Settings DEFAULTS = new Settings(Map.of());

  private final Map<String, String> texts;

  /** Takes each setting's text by its name. */
  public Settings(Map<String, String> texts) {
    this.texts = Map.copyOf(texts);
  }

  public <T> T get(Setting<T> setting) {
    return setting.parse(text(setting));
  }

  public String text(Setting<?> setting) {
    return texts.getOrDefault(setting.name(), setting.defaultText());
  }
}
