package org.undertone.core.internal.plugins;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.osgi.framework.Bundle;

/** The plug-ins that are not part of the product. The launcher uses this before OSGi is running. */
public final class AddedPlugins {
  /** The property in which the launcher names the user's folder of plug-ins. */
  public static final String FOLDER = "undertone.plugins";

  private static final String LOCATION = "plug-in:";

  private AddedPlugins() {}

  /** Empty where the launcher did not start the framework, as in a test. */
  public static Optional<Path> userFolder() {
    return Optional.ofNullable(System.getProperty(FOLDER)).map(Path::of);
  }

  /** The user's, then those in the installation's {@code dropins} folder. */
  public static List<Path> files() {
    List<Path> jars = new ArrayList<>();
    userFolder().ifPresent(folder -> addJars(folder.toFile(), jars));
    String home = System.getProperty("undertone.home");
    if (home != null) {
      addJars(new File(home, "dropins").getAbsoluteFile(), jars);
    }
    return jars;
  }

  private static void addJars(File folder, List<Path> jars) {
    File[] files = folder.listFiles();
    if (files != null) {
      Arrays.sort(files);
      for (File file : files) {
        if (file.getName().endsWith(".jar") && !file.getName().startsWith(".")) {
          jars.add(file.toPath());
        }
      }
    }
  }

  /** By which the framework knows a plug-in's file. */
  public static String location(Path file) {
    return LOCATION + file;
  }

  public static boolean includes(Bundle bundle) {
    return bundle != null && bundle.getLocation().startsWith(LOCATION);
  }
}
