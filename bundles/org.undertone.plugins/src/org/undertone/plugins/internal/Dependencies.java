package org.undertone.plugins.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.Platform;
import org.eclipse.osgi.container.ModuleContainer;
import org.eclipse.osgi.container.ModuleRevisionBuilder.GenericInfo;
import org.osgi.framework.Bundle;
import org.osgi.framework.Filter;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.wiring.FrameworkWiring;
import org.undertone.core.internal.plugins.AddedPlugins;

/** Whether a plug-in can take its place beside the product and the other plug-ins. */
final class Dependencies {
  /** A requirement is a filter, such as (&(osgi.wiring.bundle=NAME)(bundle-version>=1.0.0)). */
  private static final Pattern LEAST_VERSION = Pattern.compile("version>?=([\\w.]+)");

  private static final Pattern EXCLUDED_VERSION = Pattern.compile("!\\([\\w-]*version>=([\\w.]+)");

  private Dependencies() {}

  /** Why it cannot, if so. The others are those that would be installed with it. */
  static Optional<String> obstacle(PluginJar jar, List<PluginJar> others) {
    if (isBuiltIn(jar.name())) {
      return Optional.of(jar.name() + " is part of Undertone. Give the plug-in another name.");
    }
    List<String> missing = new ArrayList<>();
    for (GenericInfo need : jar.manifest().getRequirements()) {
      if (isMandatory(need)
          && !productMeets(need)
          && !meets(jar, need)
          && others.stream().noneMatch(other -> meets(other, need))) {
        missing.add(describe(need));
      }
    }
    jar.points().stream()
        .filter(point -> point.matches("org\\.undertone\\.(core|ui)\\..*"))
        .filter(point -> Platform.getExtensionRegistry().getExtensionPoint(point) == null)
        .forEach(point -> missing.add("the extension point " + point));
    return missing.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "it needs "
                + String.join(" and ", missing)
                + ". Install that, or ask for a build for this release.");
  }

  static boolean isBuiltIn(String name) {
    return Arrays.stream(Plugins.context().getBundles())
        .anyMatch(
            bundle -> name.equals(bundle.getSymbolicName()) && !AddedPlugins.includes(bundle));
  }

  private static boolean isMandatory(GenericInfo need) {
    return need.getDirectives().getOrDefault("resolution", "mandatory").equals("mandatory")
        && need.getDirectives().getOrDefault("effective", "resolve").equals("resolve");
  }

  private static boolean productMeets(GenericInfo need) {
    Bundle framework = Plugins.context().getBundle(0);
    return framework
        .adapt(FrameworkWiring.class)
        .findProviders(
            ModuleContainer.createRequirement(
                need.getNamespace(), need.getDirectives(), need.getAttributes()))
        .stream()
        .anyMatch(capability -> !AddedPlugins.includes(capability.getRevision().getBundle()));
  }

  private static boolean meets(PluginJar jar, GenericInfo need) {
    try {
      Filter filter = FrameworkUtil.createFilter(filter(need));
      return jar.manifest().getCapabilities(need.getNamespace()).stream()
          .anyMatch(capability -> filter.matches(capability.getAttributes()));
    } catch (InvalidSyntaxException e) {
      return false;
    }
  }

  private static String filter(GenericInfo need) {
    return need.getDirectives().getOrDefault("filter", "(" + need.getNamespace() + "=*)");
  }

  private static String describe(GenericInfo need) {
    String filter = filter(need);
    Matcher name = Pattern.compile(Pattern.quote(need.getNamespace()) + "=([^)]+)").matcher(filter);
    if (!name.find()) {
      return filter;
    }
    Matcher least = LEAST_VERSION.matcher(filter);
    Matcher excluded = EXCLUDED_VERSION.matcher(filter);
    String kind =
        switch (need.getNamespace()) {
          case "osgi.wiring.package" -> "the package ";
          case "osgi.wiring.bundle", "osgi.wiring.host" -> "the plug-in ";
          default -> "";
        };
    return kind
        + name.group(1)
        + (least.find() ? " from version " + least.group(1) : "")
        + (excluded.find() ? " and below " + excluded.group(1) : "");
  }
}
