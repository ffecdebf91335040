package org.undertone.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** The rules of docs/architecture.md, checked on the bundles as they are wired at run time. */
class ArchitectureTest {
  private static final String PREFIX = "org.undertone.";

  /** From the bottom up. A bundle may need those of earlier rows only. */
  private static final List<Set<String>> LAYERS =
      List.of(
          Set.of("model", "numerics"),
          Set.of("figures"),
          Set.of("core"),
          Set.of(
              "formats",
              "layered",
              "inversion",
              "records",
              "arrays",
              "interferometry",
              "volume",
              "traveltime",
              "tomography",
              "report",
              "cluster"),
          Set.of("launcher", "plugins"),
          Set.of("cli", "ui"),
          Set.of(
              "inversion.ui",
              "records.ui",
              "arrays.ui",
              "interferometry.ui",
              "volume.ui",
              "traveltime.ui"));

  private static List<Bundle> bundles() {
    return Arrays.stream(
            FrameworkUtil.getBundle(ArchitectureTest.class).getBundleContext().getBundles())
        .filter(
            bundle ->
                bundle.getSymbolicName().startsWith(PREFIX)
                    && !bundle.getSymbolicName().endsWith(".tests"))
        .toList();
  }

  private static int layer(String bundle) {
    return IntStream.range(0, LAYERS.size())
        .filter(i -> LAYERS.get(i).contains(bundle.substring(PREFIX.length())))
        .findFirst()
        .orElseThrow(() -> new AssertionError(bundle + " is in no layer"));
  }

  private static List<String> needs(Bundle bundle) {
    return bundle.adapt(BundleWiring.class).getRequiredWires(null).stream()
        .map(wire -> wire.getProvider().getSymbolicName())
        .toList();
  }

  @Test
  void dependenciesPointDown() {
    assertEquals(LAYERS.stream().mapToInt(Set::size).sum(), bundles().size());
    for (Bundle bundle : bundles()) {
      String name = bundle.getSymbolicName();
      for (String needed : needs(bundle)) {
        assertTrue(
            !needed.startsWith(PREFIX) || layer(needed) < layer(name), name + " needs " + needed);
        assertTrue(
            name.endsWith(".ui") || !needed.matches("org\\.eclipse\\.(swt|jface|ui).*"),
            name + " needs " + needed);
      }
    }
  }

  @Test
  void frontEndsKnowNoMethod() {
    int methods = layer(PREFIX + "layered");
    for (Bundle bundle : bundles()) {
      if (bundle.getSymbolicName().matches("org\\.undertone\\.(cli|ui)")) {
        assertEquals(
            List.of(),
            needs(bundle).stream()
                .filter(needed -> needed.startsWith(PREFIX) && layer(needed) == methods)
                .toList());
      }
    }
  }

  @Test
  void innerLoopsSeeNoFramework() throws IOException {
    for (String folder :
        List.of(
            "numerics/src",
            "volume/src/org/undertone/volume/internal/smooth",
            "layered/src/org/undertone/layered/internal/wave",
            "inversion/src/org/undertone/inversion/internal/search")) {
      try (Stream<Path> files = Files.walk(Folders.ROOT.resolve("bundles/" + PREFIX + folder))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          assertFalse(
              Files.readString(file).matches("(?s).*import org\\.(eclipse|osgi).*"),
              file.toString());
        }
      }
    }
  }
}
