package org.undertone.launcher.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.FrameworkWiring;
import org.undertone.core.UserFolders;
import org.undertone.core.internal.plugins.AddedPlugins;

/**
 * Starts the framework on the installation's bundles and the added plug-ins, and runs Undertone.
 */
public final class Launch {
  /** The workbench needs these to be running. A command starts sooner without them. */
  private static final List<String> SERVICES =
      List.of("org.apache.felix.scr", "org.eclipse.equinox.event");

  private final Path home = Path.of(System.getProperty("undertone.home")).toAbsolutePath();
  private final String[] arguments;
  private final boolean window;
  private final List<File> bundles = new ArrayList<>();
  private final List<Path> plugins = AddedPlugins.files();

  private Launch(String[] arguments) {
    this.arguments = arguments;
    window = arguments.length == 0 || arguments.length == 1 && arguments[0].endsWith(".undertone");
    File[] files = home.resolve("plugins").toFile().listFiles();
    for (File file : files == null ? new File[0] : files) {
      String name = file.getName();
      if ((name.endsWith(".jar") || file.isDirectory())
          && !name.startsWith(".")
          && !name.startsWith("org.eclipse.osgi_")) {
        bundles.add(file);
      }
    }
    bundles.sort(null);
  }

  /** Returns the exit code. */
  public static int run(String[] arguments) {
    try {
      System.setProperty(AddedPlugins.FOLDER, UserFolders.plugins().toString());
      // Settings parse their own text, and loading picocli's converters for dates takes time.
      System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
      return new Launch(arguments).run();
    } catch (Exception e) {
      System.err.println(
          "undertone: it could not start ("
              + e
              + "). UNDERTONE_OPTS=-Declipse.consoleLog=true shows more.");
      return 1;
    }
  }

  private int run() throws Exception {
    List<File> all = new ArrayList<>(bundles);
    for (Path plugin : plugins) {
      all.add(plugin.toFile());
    }
    try (var state = FrameworkState.of(all)) {
      EclipseStarter.setInitialProperties(properties(state.folder()));
      BundleContext context = EclipseStarter.startup(new String[0], null);
      boolean fresh = context.getBundles().length == 1;
      boolean worthKeeping = fresh && install(context);
      start(context);
      Object code = EclipseStarter.run(arguments);
      // No built-in bundle has anything to stop after a command, but Windows deletes no open file.
      if (worthKeeping || window || !plugins.isEmpty() || File.separatorChar != '/') {
        EclipseStarter.shutdown();
      }
      if (worthKeeping) {
        state.keep();
      }
      return code instanceof Integer number ? number : 0;
    }
  }

  private Map<String, String> properties(Path configuration) {
    Map<String, String> properties = new HashMap<>();
    properties.put("osgi.install.area", location(home));
    properties.put("osgi.configuration.area", location(configuration));
    properties.put("osgi.instance.area", window ? location(UserFolders.state()) : "@none");
    properties.put("osgi.locking", "none");
    properties.put("osgi.support.class.certificate", "false");
    properties.put(
        "osgi.hook.configurators.exclude",
        "org.eclipse.osgi.internal.signedcontent.SignedBundleHook");
    // The key of the state covers every bundle, so the registry need not look at them again.
    properties.put("osgi.checkConfiguration", "false");
    properties.put("eclipse.product", "org.undertone.ui.product");
    properties.put(
        "eclipse.application",
        window ? "org.undertone.ui.application" : "org.undertone.cli.application");
    return properties;
  }

  /** The framework's locations are URLs without escapes. */
  private static String location(Path folder) {
    return "file:".concat(folder.toAbsolutePath().toString()).concat("/");
  }

  /** Says whether the installation is sound. */
  private boolean install(BundleContext context) {
    boolean sound = true;
    for (File bundle : bundles) {
      try {
        context.installBundle("reference:" + bundle.toURI().toASCIIString());
      } catch (BundleException e) {
        System.err.println(
            "Warning: "
                + bundle
                + " cannot be loaded ("
                + e.getMessage()
                + "). Unpack Undertone again.");
        sound = false;
      }
    }
    // The product is wired first, so that no plug-in can change what its bundles see.
    FrameworkWiring wiring = context.getBundle().adapt(FrameworkWiring.class);
    wiring.resolveBundles(null);
    Set<String> names = new HashSet<>();
    Arrays.stream(context.getBundles()).map(Bundle::getSymbolicName).forEach(names::add);
    for (Path plugin : plugins) {
      // As a copy, so that the file can be replaced or removed while this process runs.
      try (InputStream content = Files.newInputStream(plugin)) {
        Bundle added = context.installBundle(AddedPlugins.location(plugin), content);
        if (added.getSymbolicName() == null || !names.add(added.getSymbolicName())) {
          added.uninstall();
        }
      } catch (BundleException | IOException | RuntimeException e) {
        // Either front end finds it missing from the framework, and tells the user why.
        continue;
      }
    }
    wiring.resolveBundles(null);
    return sound;
  }

  private void start(BundleContext context) throws BundleException {
    for (Bundle bundle : context.getBundles()) {
      if (window && SERVICES.contains(String.valueOf(bundle.getSymbolicName()))) {
        bundle.start(Bundle.START_TRANSIENT);
      }
    }
    for (Bundle bundle : context.getBundles()) {
      if ("org.eclipse.core.runtime".equals(bundle.getSymbolicName())) {
        bundle.start(Bundle.START_TRANSIENT);
      }
    }
  }
}
