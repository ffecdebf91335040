package org.undertone.core;

import java.nio.file.Path;

/** The user's own folders, since an installation is read-only. They may not exist yet. */
public final class UserFolders {
  private static final String SYSTEM = System.getProperty("os.name");
  private static final String MAC_SUPPORT = "Library/Application Support";

  private UserFolders() {}

  /** For what can be made again. */
  public static Path cache() {
    return folder("XDG_CACHE_HOME", ".cache", "Library/Caches", "LOCALAPPDATA");
  }

  /** For the workbench's layout, preferences and log. */
  public static Path state() {
    return folder("XDG_STATE_HOME", ".local/state", MAC_SUPPORT, "APPDATA");
  }

  /** For the plug-ins that the user has installed. */
  public static Path plugins() {
    String given = System.getenv("UNDERTONE_PLUGINS");
    return given != null && !given.isBlank()
        ? Path.of(given).toAbsolutePath()
        : folder("XDG_DATA_HOME", ".local/share", MAC_SUPPORT, "APPDATA").resolve("plugins");
  }

  private static Path folder(String variable, String onLinux, String onMac, String onWindows) {
    String given = System.getenv(SYSTEM.startsWith("Windows") ? onWindows : variable);
    if (given != null && !given.isBlank()) {
      return Path.of(given, "undertone").toAbsolutePath();
    }
    // The JVM's own idea of the home folder ignores HOME, which the launcher's script follows.
    String home = System.getenv("HOME");
    return Path.of(
        home == null || home.isBlank() ? System.getProperty("user.home") : home,
        SYSTEM.startsWith("Mac") ? onMac : onLinux,
        "undertone");
  }
}
