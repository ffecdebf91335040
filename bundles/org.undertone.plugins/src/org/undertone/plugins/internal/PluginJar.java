package org.undertone.plugins.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.osgi.container.ModuleRevisionBuilder;
import org.eclipse.osgi.container.builders.OSGiManifestBuilderFactory;
import org.eclipse.osgi.util.ManifestElement;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.undertone.core.io.SafeFiles;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * What a plug-in's file declares, read without running any of it.
 *
 * @param points the extension points that it contributes to
 * @param ids of its contributions
 */
record PluginJar(Path file, ModuleRevisionBuilder manifest, List<String> points, List<String> ids) {
  private static final String MANIFEST = "META-INF/MANIFEST.MF";

  /** Says why a file is no plug-in, and how to mend it. */
  static final class Unusable extends Exception {
    private static final long serialVersionUID = 1L;

    Unusable(String reason) {
      super(reason);
    }
  }

  String name() {
    return manifest.getSymbolicName();
  }

  static PluginJar read(Path file) throws Unusable {
    if (!Files.isRegularFile(file)) {
      throw new Unusable("there is no such file. Give a plug-in's jar.");
    }
    try (var zip = new ZipFile(file.toFile())) {
      checkSums(zip);
      Map<String, String> headers = headers(zip);
      var jar =
          new PluginJar(
              file,
              OSGiManifestBuilderFactory.createBuilder(headers),
              new ArrayList<>(),
              new ArrayList<>());
      if (!jar.name().matches("\\w[\\w.-]*")) {
        throw new Unusable("its Bundle-SymbolicName must be words joined by dots or hyphens.");
      }
      ZipEntry declarations = zip.getEntry("plugin.xml");
      if (declarations != null) {
        if (!headers
            .get(Constants.BUNDLE_SYMBOLICNAME)
            .matches(".*singleton\\s*:?=\\s*\"?true.*")) {
          throw new Unusable("its Bundle-SymbolicName lacks ';singleton:=true'. Add that.");
        }
        try (InputStream in = zip.getInputStream(declarations)) {
          jar.readDeclarations(in);
        }
      }
      return jar;
    } catch (ZipException e) {
      throw new Unusable(
          "the file is corrupt, or no jar (" + e.getMessage() + "). Copy or build it again.");
    } catch (IOException e) {
      throw new Unusable("it cannot be read (" + SafeFiles.reason(e) + "). Copy it again.");
    } catch (BundleException | IllegalArgumentException e) {
      throw new Unusable("its " + MANIFEST + " is not valid (" + e.getMessage() + "). Mend that.");
    }
  }

  private static void checkSums(ZipFile zip) throws IOException {
    for (ZipEntry entry : Collections.list(zip.entries())) {
      try (var in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
        in.transferTo(OutputStream.nullOutputStream());
        if (in.getChecksum().getValue() != entry.getCrc()) {
          throw new ZipException(entry.getName() + " is damaged");
        }
      }
    }
  }

  private static Map<String, String> headers(ZipFile zip)
      throws IOException, BundleException, Unusable {
    Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    ZipEntry entry = zip.getEntry(MANIFEST);
    if (entry != null) {
      ManifestElement.parseBundleManifest(zip.getInputStream(entry), headers);
    }
    if (!headers.containsKey(Constants.BUNDLE_SYMBOLICNAME)) {
      throw new Unusable(
          "it is not a plug-in: its manifest has no Bundle-SymbolicName. 'undertone plugin new' shows what one needs.");
    }
    return headers;
  }

  private void readDeclarations(InputStream in) throws IOException, Unusable {
    var handler =
        new DefaultHandler() {
          private int depth;

          @Override
          public void startElement(String uri, String local, String name, Attributes attributes) {
            depth++;
            if (depth == 2 && attributes.getValue("point") != null) {
              points.add(attributes.getValue("point"));
            } else if (depth == 3 && attributes.getValue("id") != null) {
              ids.add(attributes.getValue("id"));
            }
          }

          @Override
          public void endElement(String uri, String local, String name) {
            depth--;
          }
        };
    try {
      SAXParserFactory factory = SAXParserFactory.newInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.newSAXParser().parse(in, handler);
    } catch (SAXParseException e) {
      throw new Unusable("plugin.xml, line " + e.getLineNumber() + ": " + e.getMessage());
    } catch (SAXException | ParserConfigurationException e) {
      throw new IOException(e);
    }
  }
}
