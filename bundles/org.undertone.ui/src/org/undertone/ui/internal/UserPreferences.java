package org.undertone.ui.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;
import org.undertone.core.io.Imports;

/** What the workbench remembers from one start to the next. */
public final class UserPreferences {
  private static final String RECENT = "recent";
  private static final int MOST_RECENT = 8;

  private UserPreferences() {}

  private static Preferences node() {
    return InstanceScope.INSTANCE.getNode("org.undertone.ui");
  }

  /** Empty if it has not been set. */
  static String get(String key) {
    return node().get(key, "");
  }

  static void put(String key, String value) {
    node().put(key, value);
    try {
      node().flush();
    } catch (BackingStoreException e) {
      ILog.of(UserPreferences.class).warn("The preference '" + key + "' could not be saved", e);
    }
  }

  /** Those that are still there, the latest first. */
  public static List<Path> recentProjects() {
    return get(RECENT)
        .lines()
        .flatMap(line -> Imports.existingFile(line).stream())
        .filter(Files::isReadable)
        .toList();
  }

  static void remember(Path project) {
    String projects =
        Stream.concat(Stream.of(project.toAbsolutePath().normalize()), recentProjects().stream())
            .distinct()
            .limit(MOST_RECENT)
            .map(Path::toString)
            .collect(Collectors.joining("\n"));
    if (!projects.equals(get(RECENT))) {
      put(RECENT, projects);
    }
  }
}
