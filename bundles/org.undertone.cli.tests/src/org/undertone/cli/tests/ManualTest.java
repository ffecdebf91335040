package org.undertone.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manual is of the present product, and its links lead somewhere. */
class ManualTest {
  private static final Path DOCS = Folders.ROOT.resolve("docs");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)#?([^)]*)\\)");

  @Test
  void theCommandReferenceIsWhatTheOperationsDeclare() throws IOException {
    assertTrue(
        Outcome.of("--reference").out().equals(Files.readString(DOCS.resolve("commands.md"))),
        "Run ./undertone --reference > docs/commands.md");
  }

  @Test
  void everyLinkHasItsPageAndHeading() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(Folders.ROOT.resolve("README.md")));
    try (Stream<Path> files = Files.list(DOCS)) {
      files.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
    }
    List<String> broken = new ArrayList<>();
    for (Path page : pages) {
      for (var link : LINK.matcher(Files.readString(page)).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        if (!Files.exists(target)
            || !link.group(2).isEmpty() && !anchors(target).contains(link.group(2))) {
          broken.add(page.getFileName() + ": " + link.group());
        }
      }
    }
    assertEquals(List.of(), broken);
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.replaceAll("[^\\p{L}\\d _-]", "")
                    .strip()
                    .toLowerCase(Locale.ROOT)
                    .replace(' ', '-'))
        .toList();
  }
}
