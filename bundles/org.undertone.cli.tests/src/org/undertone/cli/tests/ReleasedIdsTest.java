package org.undertone.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Plug-ins, scripts and saved projects look contributions up by id, so none may go. */
class ReleasedIdsTest {
  /** From the sources, since the window's bundles do not run here. */
  private static Set<String> declared()
      throws IOException, ParserConfigurationException, SAXException {
    Set<String> ids = new HashSet<>();
    for (File bundle :
        Objects.requireNonNull(Folders.ROOT.resolve("bundles").toFile().listFiles())) {
      var file = new File(bundle, "plugin.xml");
      if (file.isFile()) {
        var parser = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder();
        for (Element part : children(parser.parse(file).getDocumentElement())) {
          if (part.getTagName().equals("extension-point")) {
            ids.add("extension-points " + bundle.getName() + "." + id(part));
          }
          children(part).forEach(each -> ids.add(part.getAttribute("point") + " " + id(each)));
        }
      }
    }
    return ids;
  }

  private static String id(Element element) {
    return Stream.of("id", "uri", "operation")
        .filter(element::hasAttribute)
        .map(element::getAttribute)
        .findFirst()
        .orElse("");
  }

  private static List<Element> children(Element parent) {
    NodeList nodes = parent.getChildNodes();
    return IntStream.range(0, nodes.getLength())
        .mapToObj(nodes::item)
        .filter(Element.class::isInstance)
        .map(Element.class::cast)
        .toList();
  }

  @Test
  void everyReleasedIdIsStillDeclared()
      throws IOException, ParserConfigurationException, SAXException {
    List<String> released =
        Files.readAllLines(Folders.ROOT.resolve("bundles/org.undertone.cli.tests/released-ids.txt"))
            .stream()
            .filter(line -> !line.startsWith("#"))
            .toList();
    assertFalse(released.isEmpty());
    Set<String> declared = declared();
    assertEquals(List.of(), released.stream().filter(id -> !declared.contains(id)).toList());
  }
}
