package org.undertone.ui.internal;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;

/** Light or dark. The system's own widgets do the drawing, and the views take their colours. */
public enum Theme {
  SYSTEM("As the &System"),
  LIGHT("&Light"),
  DARK("&Dark");

  private static final String KEY = "theme";

  /** SWT has the switch in each platform's own class only. */
  private static final Map<String, String> SWITCHES =
      Map.of(
          "gtk", "org.eclipse.swt.internal.gtk.OS", "cocoa", "org.eclipse.swt.internal.cocoa.OS");

  private final String label;

  Theme(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }

  static boolean canBeChosen() {
    return SWITCHES.containsKey(SWT.getPlatform());
  }

  /** The user's choice, unless {@code -Dundertone.theme} overrides it. */
  static Theme chosen() {
    String name =
        System.getProperty("undertone.theme", UserPreferences.get(KEY)).toUpperCase(Locale.ROOT);
    return Stream.of(values())
        .filter(theme -> theme.name().equals(name))
        .findFirst()
        .orElse(SYSTEM);
  }

  /** For the next start. */
  void choose() {
    UserPreferences.put(KEY, name());
  }

  /** Call it before the window is made. */
  void apply() {
    if (this != SYSTEM && canBeChosen()) {
      try {
        Class.forName(SWITCHES.get(SWT.getPlatform()), true, SWT.class.getClassLoader())
            .getMethod("setTheme", boolean.class)
            .invoke(null, this == DARK);
      } catch (ReflectiveOperationException e) {
        ILog.of(Theme.class).warn("The theme could not be set", e);
      }
    }
  }

  /** Whether the window is dark, by whoever's choice. */
  public static boolean isDark() {
    return Display.getDefault().getSystemColor(SWT.COLOR_LIST_BACKGROUND).getRGB().getHSB()[2]
        < 0.5;
  }
}
