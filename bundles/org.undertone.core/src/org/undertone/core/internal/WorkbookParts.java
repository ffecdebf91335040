package org.undertone.core.internal;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks through the XML in a workbook's zip, within bounds, and resolving nothing outside it. */
final class WorkbookParts {
  private static final int MOST_MEGABYTES = 256;
  private static final int DEEPEST = 64;

  /** The parser holds a whole tag or comment in memory, so each is bounded too. */
  private static final int LONGEST_PIECE = 1 << 20;

  /** Hears of each start tag, end tag and piece of text. */
  interface Visitor {
    void visit(XMLStreamReader xml) throws IOException;
  }

  private final ZipFile zip;
  private long unpacked;
  private long unpackedAtLastEvent;

  WorkbookParts(ZipFile zip) {
    this.zip = zip;
  }

  boolean has(String name) {
    return zip.getEntry(name) != null;
  }

  void walk(String name, Visitor visitor) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new IOException("a part of it is missing");
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try (var in = new CheckedInputStream(new Counted(zip.getInputStream(entry)), new CRC32())) {
      XMLStreamReader xml = factory.createXMLStreamReader(XmlText.reader(in));
      for (int depth = 0; xml.hasNext(); ) {
        int event = xml.next();
        unpackedAtLastEvent = unpacked;
        depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
        if (event == XMLStreamConstants.DTD || depth > DEEPEST) {
          throw new IOException("it has a DOCTYPE, or is nested more than " + DEEPEST + " deep");
        }
        visitor.visit(xml);
      }
      if (in.getChecksum().getValue() != entry.getCrc()) {
        throw new IOException("it is damaged");
      }
    } catch (XMLStreamException e) {
      throw e.getNestedException() instanceof IOException cause
          ? cause
          : new IOException("it is damaged", e);
    }
  }

  private final class Counted extends FilterInputStream {
    Counted(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = super.read(into, offset, length);
      unpacked += Math.max(0, count);
      if (unpacked > (long) MOST_MEGABYTES << 20
          || unpacked - unpackedAtLastEvent > LONGEST_PIECE) {
        throw new IOException(
            "it unpacks to more than " + MOST_MEGABYTES + " MB, or has a tag of more than 1 MB");
      }
      return count;
    }
  }
}
