package org.undertone.core;

import java.nio.file.Path;
import java.util.Locale;

/** The user's own folders, since an installation is read-only. */
public final class UserFolders {
  private UserFolders() {}

  /** For what can be made again. It may not exist yet. */
  public static Path cache() {
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String given = System.getenv(system.startsWith("windows") ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
    if (given != null && !given.isBlank()) {
      return Path.of(given, "undertone");
    }
    return Path.of(
        System.getProperty("user.home"),
        system.startsWith("mac") ? "Library/Caches" : ".cache",
        "undertone");
  }
}
