package org.undertone.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes the jars of plug-ins that exist only to try the product. */
final class TestPlugins {
  private TestPlugins() {}

  /** One of the folder {@code plug-ins}, built against an installation. */
  static Path compile(String name, Path installation, Path into) throws IOException {
    Path source = Product.ROOT.resolve("releng/product-tests/plug-ins").resolve(name);
    Path classes = Files.createDirectories(into.resolveSibling(name));
    Path home = installation.resolve("undertone").toRealPath().getParent();
    String classPath =
        Archives.matching(home.resolve("plugins"), ".*").stream()
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    run(
        "javac",
        "-proc:none",
        "-cp",
        classPath,
        "-d",
        classes.toString(),
        Archives.only(source, ".*\\.java").toString());
    Path jar = into.resolve(name + ".jar");
    run(
        "jar",
        "cfm",
        jar.toString(),
        source.resolve("MANIFEST.MF").toString(),
        "-C",
        classes.toString(),
        ".",
        "-C",
        source.toString(),
        "plugin.xml");
    return jar;
  }

  private static void run(String tool, String... arguments) {
    assertEquals(
        0, ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments));
  }

  /** One with nothing but a manifest. */
  static Path empty(Path into, String name, String header) throws IOException {
    Path jar = into.resolve(name + ".jar");
    try (var zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
      String manifest =
          "Bundle-ManifestVersion: 2\nBundle-SymbolicName: " + name + "\n" + header + "\n";
      zip.write(manifest.getBytes(StandardCharsets.UTF_8));
    }
    return jar;
  }
}
