package org.undertone.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What can be told of each platform's archive without that platform. */
class ArchivesTest {
  @TempDir Path scratch;

  private static void checkContents(Path top, Path home, String swt, String library)
      throws IOException {
    Path fragment =
        Archives.only(home.resolve("plugins"), "org\\.eclipse\\.swt\\.(gtk|win32|cocoa).*");
    assertTrue(
        fragment.getFileName().toString().startsWith("org.eclipse.swt." + swt + "_"),
        fragment.toString());
    try (var jar = new ZipFile(fragment.toFile())) {
      assertTrue(jar.stream().anyMatch(entry -> entry.getName().endsWith(library)));
    }
    Archives.only(home.resolve("plugins"), "org\\.undertone\\.launcher_.*");
    Archives.only(home, "undertone\\.(png|ico|icns)");
    for (String licence :
        List.of("EPL-2.0", "Apache-2.0", "LGPL-2.1", "BSD-2-Clause", "MIT", "Unicode-3.0")) {
      assertTrue(Files.size(top.resolve("licences/" + licence + ".txt")) > 1000, licence);
    }
    assertTrue(Files.exists(top.resolve("docs/api/org/undertone/core/operation/Operation.html")));
  }

  @ParameterizedTest
  @CsvSource({"x86_64", "aarch64"})
  void linux(String architecture) throws Exception {
    Path top = Archives.unpack("linux-" + architecture, scratch);
    checkContents(top, top, "gtk.linux." + architecture, ".so");
    assertTrue(Files.isExecutable(top.resolve("undertone")));
  }

  @ParameterizedTest
  @CsvSource({"x86_64,x86_64", "aarch64,arm64"})
  void macos(String architecture, String applesName) throws Exception {
    Path top = Archives.unpack("macos-" + architecture, scratch);
    Path contents = top.resolve("Undertone.app/Contents");
    checkContents(top, contents.resolve("Resources"), "cocoa.macosx." + architecture, ".jnilib");
    Path plist = contents.resolve("Info.plist");
    assertEquals(applesName, property(plist, "LSArchitecturePriority"));
    assertTrue(
        Files.exists(contents.resolve("Resources").resolve(property(plist, "CFBundleIconFile"))));
    // A command needs no SWT, so both ways in can be tried here.
    for (Path launcher :
        List.of(
            top.resolve("undertone"),
            contents.resolve("MacOS").resolve(property(plist, "CFBundleExecutable")))) {
      String said = new Product(launcher, scratch, Map.of()).start("--version").out();
      assertTrue(said.startsWith("Undertone " + property(plist, "CFBundleVersion")), said);
    }
  }

  private static String property(Path plist, String key) throws Exception {
    return XPathFactory.newInstance()
        .newXPath()
        .evaluate(
            "/plist/dict/key[.='" + key + "']/following-sibling::*[1]",
            DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(plist.toFile()));
  }

  @Test
  void windows() throws Exception {
    Path top = Archives.unpack("windows-x86_64", scratch);
    checkContents(top, top, "win32.win32.x86_64", ".dll");
    String script = Files.readString(top.resolve("undertone.cmd"));
    assertEquals(script.lines().count(), script.split("\r\n").length);
    // Java is entered as both launchers enter it.
    String said =
        new Product(Path.of(System.getProperty("java.home"), "bin/java"), scratch, Map.of())
            .start(
                "-Dundertone.home=" + top + "/.",
                "-cp",
                top.resolve("launcher.jar"),
                "org.undertone.launcher.Main",
                "--version")
            .out();
    assertTrue(said.startsWith("Undertone "), said);

    assumeFalse(Archives.THIS_PLATFORM.endsWith("aarch64"), "The .exe is not made on Arm");
    var exe =
        ByteBuffer.wrap(Files.readAllBytes(top.resolve("undertone-workbench.exe")))
            .order(ByteOrder.LITTLE_ENDIAN);
    int header = exe.getInt(0x3C);
    assertEquals('P' | 'E' << 8, exe.getInt(header));
    assertEquals(2, exe.getShort(header + 92), "the subsystem of programs with no console");
  }

  @Test
  void theRepositoryHasTheFeatureAndEveryPlatformsSwt() throws IOException {
    try (var zip = new ZipFile(Archives.of("p2").toFile())) {
      List<String> names = zip.stream().map(ZipEntry::getName).toList();
      assertTrue(names.containsAll(List.of("content.jar", "artifacts.jar")));
      assertTrue(
          names.stream().anyMatch(name -> name.startsWith("features/org.undertone.feature_")));
      assertEquals(
          5, names.stream().filter(name -> name.matches(".*\\.swt\\.(gtk|win32|cocoa).*")).count());
    }
  }
}
