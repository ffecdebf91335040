package org.undertone.plugins.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.InputException;
import org.undertone.core.internal.plugins.AddedPlugins;
import org.undertone.core.internal.plugins.Faults;
import org.undertone.core.io.SafeFiles;
import org.undertone.plugins.internal.Plugin.State;
import org.undertone.plugins.internal.PluginJar.Unusable;

/** Installs, lists and removes plug-ins, for both front ends. Changes count from the next start. */
public final class Plugins {
  private Plugins() {}

  static BundleContext context() {
    return FrameworkUtil.getBundle(Platform.class).getBundleContext();
  }

  /** Where the user's plug-ins are. */
  public static Path folder() {
    return AddedPlugins.userFolder()
        .orElseThrow(() -> new InputException("Plug-ins need the 'undertone' launcher. Use that."));
  }

  /** Every added plug-in, with each contribution tried. */
  public static List<Plugin> list() {
    List<Path> files = AddedPlugins.files();
    if (!files.isEmpty()) {
      ExtensionPoint.points().forEach(ExtensionPoint::all);
    }
    return describe(files);
  }

  /** A sentence for each plug-in that did not load or has failed so far. Quick if there is none. */
  public static List<String> problems() {
    List<Path> suspects = AddedPlugins.files().stream().filter(Plugins::isSuspect).toList();
    return describe(suspects).stream()
        .filter(plugin -> !plugin.problem().isEmpty())
        .map(plugin -> "Plug-in " + plugin.name() + " (" + plugin.file() + "): " + plugin.problem())
        .toList();
  }

  /** The listener hears of each later fault, on any thread. */
  public static void listen(Consumer<String> listener) {
    Faults.listen(fault -> listener.accept("Plug-in " + fault.plugin() + ": " + fault));
  }

  private static Bundle bundle(Path file) {
    return context().getBundle(AddedPlugins.location(file));
  }

  private static boolean isSuspect(Path file) {
    Bundle bundle = bundle(file);
    return bundle == null
        || bundle.getState() == Bundle.INSTALLED
        || !Faults.of(bundle.getSymbolicName()).isEmpty()
        || bundle.getEntry("plugin.xml") != null
            && Platform.getExtensionRegistry()
                    .getExtensions(ContributorFactoryOSGi.createContributor(bundle))
                    .length
                == 0;
  }

  private static List<Plugin> describe(List<Path> files) {
    List<PluginJar> all = files.isEmpty() ? List.of() : readable(AddedPlugins.files());
    return files.stream().map(file -> describe(file, all)).toList();
  }

  private static Plugin describe(Path file, List<PluginJar> all) {
    PluginJar jar;
    try {
      jar = PluginJar.read(file);
    } catch (Unusable e) {
      return new Plugin(
          String.valueOf(file.getFileName()), "", file, State.BROKEN, List.of(), e.getMessage());
    }
    Bundle bundle = bundle(file);
    boolean isNew = bundle == null || file.toFile().lastModified() > bundle.getLastModified();
    String faults =
        Faults.of(jar.name()).stream().map(String::valueOf).collect(Collectors.joining("; "));
    Optional<String> obstacle = Dependencies.obstacle(jar, all).or(() -> namesake(jar, all));
    if (obstacle.isEmpty() && !isNew && bundle.getState() == Bundle.INSTALLED) {
      obstacle = Optional.of("a plug-in that it needs does not work. Mend that one.");
    }
    State state;
    if (obstacle.isPresent()) {
      state = State.BROKEN;
    } else if (!faults.isEmpty()) {
      state = State.FAULTY;
    } else {
      state = isNew ? State.PENDING : State.WORKING;
    }
    String version = jar.manifest().getVersion().toString();
    return new Plugin(jar.name(), version, file, state, jar.ids(), obstacle.orElse(faults));
  }

  private static Optional<String> namesake(PluginJar jar, List<PluginJar> all) {
    return all.stream()
        .filter(other -> other.name().equals(jar.name()))
        .findFirst()
        .filter(first -> !first.file().equals(jar.file()))
        .map(first -> first.file() + " has the same name, and is used. Delete one of the two.");
  }

  private static List<PluginJar> readable(List<Path> files) {
    List<PluginJar> jars = new ArrayList<>();
    for (Path file : files) {
      try {
        jars.add(PluginJar.read(file));
      } catch (Unusable e) {
        // It is reported as itself, and meets no other plug-in's needs.
        continue;
      }
    }
    return jars;
  }

  /**
   * Copies plug-ins into the user's folder, each in place of any of the same name.
   *
   * @param given jars, or projects that have been built
   * @return their names and versions
   * @throws InputException if one could not work; then none is installed
   */
  public static List<String> install(List<Path> given) {
    List<PluginJar> added = new ArrayList<>();
    for (Path path : given) {
      Path file = Files.isDirectory(path) ? builtJar(path) : path;
      try {
        added.add(PluginJar.read(file));
      } catch (Unusable e) {
        throw new InputException(file + ": " + e.getMessage(), e);
      }
    }
    List<String> names = added.stream().map(PluginJar::name).toList();
    List<PluginJar> present = readable(AddedPlugins.files());
    List<PluginJar> all = new ArrayList<>(added);
    present.stream().filter(jar -> !names.contains(jar.name())).forEach(all::add);
    for (PluginJar jar : added) {
      Optional<String> obstacle = Dependencies.obstacle(jar, all);
      if (obstacle.isPresent()) {
        throw new InputException(jar.file() + ": " + obstacle.get());
      }
    }
    added.forEach(jar -> copy(jar, present));
    return added.stream().map(jar -> jar.name() + " " + jar.manifest().getVersion()).toList();
  }

  private static Path builtJar(Path project) {
    String[] names = project.resolve("target").toFile().list((in, name) -> name.endsWith(".jar"));
    if (names == null || names.length != 1) {
      throw new InputException(
          project
              + ": there is not just one jar in its 'target'. Run 'mvn package' there, or give the jar.");
    }
    return project.resolve("target").resolve(names[0]);
  }

  private static void copy(PluginJar jar, List<PluginJar> present) {
    Path target = folder().resolve(jar.name() + ".jar");
    try {
      Files.createDirectories(folder());
      SafeFiles.write(target, out -> Files.copy(jar.file(), out));
      for (PluginJar old : present) {
        if (old.name().equals(jar.name())
            && old.file().startsWith(folder())
            && !Files.isSameFile(old.file(), target)) {
          Files.delete(old.file());
        }
      }
    } catch (IOException e) {
      throw new InputException(
          target
              + ": it cannot be written ("
              + SafeFiles.reason(e)
              + "). Set UNDERTONE_PLUGINS to another folder.",
          e);
    }
  }

  /**
   * Deletes a plug-in's file.
   *
   * @param name its own, or its file's
   * @throws InputException if there is none, or it cannot be deleted
   */
  public static Path remove(String name) {
    List<Plugin> all = describe(AddedPlugins.files());
    Path file =
        all.stream()
            .filter(
                plugin -> {
                  String fileName = String.valueOf(plugin.file().getFileName());
                  return List.of(plugin.name(), fileName, plugin.file().toString()).contains(name)
                      || fileName.equals(name + ".jar");
                })
            .map(Plugin::file)
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "No plug-in '"
                            + name
                            + "' has been installed. See 'undertone plugin list'."));
    if (!file.startsWith(folder())) {
      throw new InputException(
          file + " belongs to the installation. Ask whoever looks after that to delete it.");
    }
    try {
      Files.delete(file);
    } catch (IOException e) {
      throw new InputException(
          file + ": it cannot be deleted (" + SafeFiles.reason(e) + "). Check its permissions.", e);
    }
    return file;
  }

  /** Words for an unexpected failure, which name the added plug-in that it came through, if any. */
  public static String explain(Throwable failure) {
    List<Bundle> added =
        Arrays.stream(context().getBundles()).filter(AddedPlugins::includes).toList();
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      for (StackTraceElement frame : cause.getStackTrace()) {
        for (Bundle bundle : added) {
          if (bundle.getEntry(frame.getClassName().replace('.', '/') + ".class") != null) {
            return "Plug-in "
                + bundle.getSymbolicName()
                + " failed in "
                + frame
                + " with "
                + Faults.describe(failure);
          }
        }
      }
    }
    return "Internal error: " + failure;
  }
}
