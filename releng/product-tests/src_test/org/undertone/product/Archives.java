package org.undertone.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The archives that the build has made. */
final class Archives {
  static final String THIS_PLATFORM =
      (System.getProperty("os.name").startsWith("Mac") ? "macos-" : "linux-")
          + System.getProperty("os.arch").replace("amd64", "x86_64");

  private Archives() {}

  /** The one whose name has this after the version. */
  static Path of(String ending) throws IOException {
    return only(
        Product.ROOT.resolve("releng/distribution/target"),
        "undertone-[0-9.]+-" + ending + "\\.(zip|tar\\.gz)");
  }

  /** Returns the one folder that it holds. */
  static Path unpack(String platform, Path into) throws IOException, InterruptedException {
    Path archive = of(platform);
    Files.createDirectories(into);
    if (archive.toString().endsWith(".zip")) {
      Program.start(into, Map.of(), "unzip", "-q", archive).out();
    } else {
      Program.start(into, Map.of(), "tar", "-xzf", archive).out();
    }
    return only(into, "undertone-.*");
  }

  static List<Path> matching(Path folder, String pattern) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.getFileName().toString().matches(pattern)).toList();
    }
  }

  static Path only(Path folder, String pattern) throws IOException {
    List<Path> found = matching(folder, pattern);
    if (found.size() != 1) {
      throw new AssertionError("Not just one " + pattern + " in " + folder + ": " + found);
    }
    return found.get(0);
  }
}
