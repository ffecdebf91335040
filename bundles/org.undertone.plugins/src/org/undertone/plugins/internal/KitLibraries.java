package org.undertone.plugins.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.osgi.framework.Bundle;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleWiring;
import org.undertone.core.InputException;
import org.undertone.core.internal.plugins.AddedPlugins;
import org.undertone.core.io.SafeFiles;

/**
 * Packs this installation into the two jars that a plug-in's project builds against: what it may
 * compile against, and the rest of the methods for its tests to run.
 */
public final class KitLibraries {
  /** In the second jar: a line for each bundle that has a file of declarations beside it. */
  public static final String INDEX = "undertone-bundles/index.txt";

  private static final Pattern METHODS =
      Pattern.compile("org\\.undertone\\.(?!launcher$|cli$|(.*\\.)?(ui|tests)$).*");
  private static final Pattern VIEW_LIBRARIES =
      Pattern.compile("org\\.eclipse\\.(swt|jface|ui\\.workbench|core\\.commands)");
  private static final Pattern OFFERED_LIBRARIES =
      Pattern.compile("org/(eclipse|osgi|ejml|jtransforms|apache/commons/math3)/.*");
  private static final Pattern LEFT_OUT =
      Pattern.compile("[^/]*|(META-INF|OSGI-INF|about_files|icons|schema|template|lib)/.*|.*/");

  private final Map<String, URL> api = new TreeMap<>();
  private final Map<String, URL> rest = new TreeMap<>();
  private final Set<String> declaring = new TreeSet<>();
  private final Set<Bundle> taken = new HashSet<>();

  /** EMF reads its messages from this file at the root of its jar, so those of all are joined. */
  private final ByteArrayOutputStream messages = new ByteArrayOutputStream();

  private KitLibraries() {}

  /**
   * Writes them into a project's {@code lib} folder.
   *
   * @throws InputException if that is no project, or cannot be written
   */
  public static void write(Path project) {
    if (!Files.isRegularFile(project.resolve("pom.xml"))) {
      throw new InputException(project + ": it has no pom.xml. Give a plug-in's project folder.");
    }
    var kit = new KitLibraries();
    Path folder = project.resolve("lib");
    try {
      for (Bundle bundle : Plugins.context().getBundles()) {
        if (METHODS.matcher(bundle.getSymbolicName()).matches() && !AddedPlugins.includes(bundle)) {
          kit.takeWithNeeds(bundle);
        } else if (VIEW_LIBRARIES.matcher(bundle.getSymbolicName()).matches()) {
          kit.take(bundle);
        }
      }
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw SafeFiles.cannotWrite(folder, e);
    }
    byte[] index = String.join("\n", kit.declaring).getBytes(StandardCharsets.UTF_8);
    SafeFiles.write(
        folder.resolve("undertone-api.jar"),
        out -> pack(kit.api, "plugin.properties", kit.messages.toByteArray(), out));
    SafeFiles.write(
        folder.resolve("undertone-runtime.jar"), out -> pack(kit.rest, INDEX, index, out));
  }

  private void takeWithNeeds(Bundle bundle) throws IOException {
    BundleWiring wiring = bundle.adapt(BundleWiring.class);
    if (wiring != null && !AddedPlugins.includes(bundle) && taken.add(bundle)) {
      take(bundle);
      for (var wire : wiring.getRequiredWires(null)) {
        takeWithNeeds(wire.getProvider().getBundle());
      }
    }
  }

  private void take(Bundle bundle) throws IOException {
    boolean ours = bundle.getSymbolicName().startsWith("org.undertone.");
    Set<String> exported = new HashSet<>();
    for (var export :
        bundle.adapt(BundleWiring.class).getCapabilities(PackageNamespace.PACKAGE_NAMESPACE)) {
      String name = (String) export.getAttributes().get(PackageNamespace.PACKAGE_NAMESPACE);
      if (ours && !name.contains(".internal")) {
        exported.add(name.replace('.', '/'));
      }
    }
    for (URL entry : Collections.list(bundle.findEntries("/", "*", true))) {
      String path = entry.getPath().substring(1);
      if (ours && path.equals("plugin.xml")) {
        declaring.add(bundle.getSymbolicName());
        rest.put(declarations(bundle.getSymbolicName()), entry);
      } else if (path.equals("plugin.properties") && bundle.getSymbolicName().contains(".emf.")) {
        copy(entry, messages);
        messages.write('\n');
      } else if (!LEFT_OUT.matcher(path).matches()) {
        boolean offered =
            exported.contains(path.substring(0, path.lastIndexOf('/')))
                || OFFERED_LIBRARIES.matcher(path).matches();
        (offered ? api : rest).putIfAbsent(path, entry);
      }
    }
  }

  /** Where the second jar keeps a bundle's plugin.xml. */
  public static String declarations(String bundle) {
    return "undertone-bundles/" + bundle + ".xml";
  }

  private static void pack(Map<String, URL> entries, String name, byte[] content, OutputStream out)
      throws IOException {
    try (var zip = new ZipOutputStream(out)) {
      zip.setLevel(Deflater.BEST_SPEED);
      zip.putNextEntry(new ZipEntry(name));
      zip.write(content);
      for (Map.Entry<String, URL> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        copy(entry.getValue(), zip);
      }
    }
  }

  private static void copy(URL from, OutputStream to) throws IOException {
    try (InputStream in = from.openStream()) {
      in.transferTo(to);
    }
  }
}
