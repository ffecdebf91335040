package org.undertone.formats.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Parses XML within bounds, and with no DOCTYPE, so that it can name nothing outside itself. */
public final class SafeXml {
  public static final int MOST_MEGABYTES = 64;

  private static final int MOST_PARTS = 2_000_000;
  private static final int DEEPEST = 100;

  private SafeXml() {}

  /** The document's root. */
  public static Element parse(byte[] bytes) throws IOException, SAXException {
    // An element or attribute of a few bytes takes a hundred in memory.
    int parts = 0;
    for (int i = 0; i + 2 < bytes.length; i++) {
      parts +=
          bytes[i] == '=' || bytes[i] == '<' && bytes[i + (bytes[i + 1] == 0 ? 2 : 1)] != '/'
              ? 1
              : 0;
    }
    if (parts > MOST_PARTS) {
      throw new IOException("it has more than " + MOST_PARTS + " elements and attributes");
    }
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setNamespaceAware(true);
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.setAttribute("jdk.xml.maxElementDepth", DEEPEST);
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      return builder.parse(new ByteArrayInputStream(bytes)).getDocumentElement();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("Java's own parser has these features", e);
    }
  }
}
