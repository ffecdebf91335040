package org.undertone.launcher;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Where every platform's launcher enters, with only this bundle on the class path and the
 * installation's folder in the property {@code undertone.home}.
 */
public final class Main {
  /** What runs before there is a framework to load it. */
  private static final List<String> FIRST_BUNDLES =
      List.of("org.eclipse.osgi_", "org.undertone.launcher_", "org.undertone.core_");

  private Main() {}

  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    File plugins = new File(System.getProperty("undertone.home", "."), "plugins");
    File[] files = plugins.listFiles();
    List<File> classPath = new ArrayList<>();
    for (String prefix : FIRST_BUNDLES) {
      for (File file : files == null ? new File[0] : files) {
        if (file.getName().startsWith(prefix)) {
          classPath.add(file);
        }
      }
    }
    if (classPath.size() != FIRST_BUNDLES.size()) {
      System.err.println(
          "undertone: "
              + plugins
              + " is incomplete, or mixes two releases. Unpack Undertone into an empty folder.");
      System.exit(1);
    }
    Object code =
        FrameworkLoader.of(classPath)
            .loadClass("org.undertone.launcher.internal.Launch")
            .getMethod("run", String[].class)
            .invoke(null, (Object) arguments);
    System.exit((Integer) code);
  }
}
