package org.undertone.core.internal;

import java.util.List;
import java.util.Optional;
import org.undertone.core.setting.SettingType;

/** A {@link FrequencyList} or "auto". It keeps the list's own errors, and its record of a file. */
public final class AutoFrequencies implements SettingType<Optional<double[]>> {
  private static final String AUTO = "auto";

  private final FrequencyList list = new FrequencyList();

  @Override
  public Optional<double[]> parse(String text) {
    return text.equalsIgnoreCase(AUTO) ? Optional.empty() : Optional.of(list.parse(text));
  }

  @Override
  public String expected() {
    return AUTO + ", or " + list.expected();
  }

  @Override
  public List<String> suggestions() {
    return List.of(AUTO);
  }

  @Override
  public String selfContained(String text) {
    return parse(text).isEmpty() ? text : list.selfContained(text);
  }
}
