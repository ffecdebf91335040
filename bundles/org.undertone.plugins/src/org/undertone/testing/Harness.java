package org.undertone.testing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.undertone.core.Extension;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.io.Imports;
import org.undertone.core.operation.Invocation;
import org.undertone.core.operation.RunMonitor;
import org.undertone.core.setting.Settings;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;
import org.undertone.plugins.internal.KitLibraries;

/**
 * Undertone inside a test: the built-in methods, and those of the {@code plugin.xml} on the class
 * path. Each method starts it if need be.
 */
public final class Harness {
  private Harness() {}

  /** Call this first in a test that reaches an {@link ExtensionPoint} by other ways than these. */
  public static synchronized void start() {
    if (RegistryFactory.getRegistry() != null) {
      return;
    }
    IExtensionRegistry registry = RegistryFactory.createRegistry(null, null, null);
    try (InputStream index = open(KitLibraries.INDEX)) {
      for (String bundle : new String(index.readAllBytes(), StandardCharsets.UTF_8).split("\n")) {
        add(registry, bundle, KitLibraries.declarations(bundle));
      }
      // Contributions go by name, and this one comes last as it will when it is installed.
      add(registry, "under.test", "plugin.xml");
      RegistryFactory.setDefaultRegistryProvider(() -> registry);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (CoreException e) {
      throw new IllegalStateException(e);
    }
  }

  private static InputStream open(String resource) {
    InputStream in = Harness.class.getClassLoader().getResourceAsStream(resource);
    if (in == null) {
      throw new AssertionError(resource + " is not on the tests' class path");
    }
    return in;
  }

  private static void add(IExtensionRegistry registry, String bundle, String resource)
      throws IOException {
    try (InputStream in = open(resource)) {
      var contributor = ContributorFactorySimple.createContributor(bundle);
      if (!registry.addContribution(in, contributor, false, resource, null, null)) {
        throw new AssertionError(resource + " is not well formed");
      }
    }
  }

  /** The one contribution to a point that has an id. */
  public static <T> Extension<T> find(ExtensionPoint<T> point, String id) {
    start();
    List<Extension<T>> found = point.all().stream().filter(each -> each.id().equals(id)).toList();
    if (found.size() != 1) {
      throw new AssertionError(found.size() + " contributions have the id '" + id + "'");
    }
    return found.get(0);
  }

  /** The items of a kind in a file, by whichever reader is surest of it. */
  public static <T extends Item> List<T> read(Path file, Class<T> kind) {
    start();
    return Imports.read(file, kind, warning -> {});
  }

  /**
   * Runs an operation as the command line and the window do.
   *
   * @param inputs by the names of the operation's inputs
   * @param settings as a user would type them, by their flags without the dashes
   */
  public static Run run(
      String operation, Map<String, List<Item>> inputs, Map<String, String> settings) {
    return new Invocation(
            find(ExtensionPoint.OPERATIONS, operation), inputs, new Settings(settings))
        .run(new RunMonitor() {}, List.of());
  }
}
