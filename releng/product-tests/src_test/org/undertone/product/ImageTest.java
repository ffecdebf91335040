package org.undertone.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The self-contained image, as its Debian package lays it out. */
class ImageTest {
  @TempDir Path scratch;

  private String run(Object... command) throws Exception {
    return Program.start(scratch, Map.of(), command).out();
  }

  @Test
  void runsWithNoJavaOnThePath() throws Exception {
    Product.need(Files.exists(Path.of("/usr/bin/dpkg-deb")), "dpkg");
    Product.need(System.getenv("DISPLAY") != null, "a display");
    run(Product.ROOT.resolve("releng/scripts/image"), "--no-build", scratch);
    Path deb = Archives.only(scratch, ".*\\.deb");
    String depends = run("dpkg-deb", "--field", deb, "Depends");
    assertTrue(depends.contains("libc6") && !depends.matches("(?s).*(jdk|jre).*"), depends);
    run("dpkg-deb", "--extract", deb, "root");
    Path share = scratch.resolve("root/usr/share");
    assertTrue(
        Files.readString(share.resolve("applications/undertone.desktop"))
            .contains("MimeType=application/x-undertone"));
    assertTrue(
        Files.readString(share.resolve("mime/packages/undertone.xml")).contains("*.undertone"));
    assertEquals(
        Path.of("/opt/undertone/undertone"),
        Files.readSymbolicLink(scratch.resolve("root/usr/bin/undertone")));

    Path link =
        Files.createSymbolicLink(scratch.resolve("link"), Path.of("root/opt/undertone/undertone"));
    var product =
        new Product(
            link, scratch, Map.of("PATH", Program.pathWithoutJava(scratch), "JAVA_HOME", ""));
    assertTrue(
        product
            .start("hv-forward", product.model(), "--out", "hv")
            .out()
            .startsWith("frequency_hz,"));
    assertTrue(Files.size(scratch.resolve("hv/hv.pdf")) > 0);
    try (Program window = product.start("hv/hv-forward.undertone")) {
      Program.await(
          "the window",
          () ->
              !window.process().isAlive()
                  || Program.start(
                              scratch,
                              Map.of(),
                              "xdotool",
                              "search",
                              "--name",
                              "^hv-forward.undertone")
                          .exitCode()
                      == 0);
      assertTrue(window.process().isAlive(), window.err());
    }
  }
}
