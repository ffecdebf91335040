package org.undertone.formats.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.undertone.core.Numbers;
import org.undertone.core.io.Source;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Dinver's files: a gzipped tar whose first entry is contents.xml, in UTF-16. */
final class DinverArchive {
  private static final String ENTRY = "contents.xml";
  private static final int BLOCK = 512;
  private static final int SIZE_AT = 124;
  private static final int CHECKSUM_AT = 148;
  private static final int MOST_BYTES = SafeXml.MOST_MEGABYTES << 20;

  private DinverArchive() {}

  static boolean isOne(Source source) {
    try (var in = new GZIPInputStream(new ByteArrayInputStream(source.head()))) {
      return new String(in.readNBytes(ENTRY.length()), StandardCharsets.US_ASCII).equals(ENTRY);
    } catch (IOException e) {
      return false;
    }
  }

  /** The document's root. */
  static Element read(Source source) {
    try (InputStream file = Files.newInputStream(source.path());
        var in = new GZIPInputStream(file)) {
      byte[] header = Arrays.copyOf(in.readNBytes(BLOCK), BLOCK);
      long size =
          Long.parseLong(new String(header, SIZE_AT, 12, StandardCharsets.US_ASCII).trim(), 8);
      if (size < 0 || size > MOST_BYTES) {
        throw source.error(
            "its contents take over "
                + (MOST_BYTES >> 20)
                + " MB. Save the targets or parameters on their own in Dinver.");
      }
      return SafeXml.parse(in.readNBytes((int) size));
    } catch (IOException | SAXException | NumberFormatException e) {
      throw source.error(
          "this Dinver file is damaged (" + e.getMessage() + "). Save it again from Dinver.");
    }
  }

  static void write(String xml, OutputStream out) throws IOException {
    byte[] text = ("\uFEFF" + xml).getBytes(StandardCharsets.UTF_16LE);
    ByteBuffer header = ByteBuffer.allocate(BLOCK);
    header
        .put(0, ascii(ENTRY))
        .put(100, ascii("0000644\0" + "0000000\0".repeat(2)))
        .put(SIZE_AT, ascii(String.format(Locale.ROOT, "%011o\0%011o\0        0", text.length, 0)))
        .put(257, ascii("ustar\0" + "00"));
    int checksum = IntStream.range(0, BLOCK).map(header::get).sum();
    header.put(CHECKSUM_AT, ascii(String.format(Locale.ROOT, "%06o\0", checksum)));
    var packed = new ByteArrayOutputStream();
    try (var zip = new GZIPOutputStream(packed)) {
      zip.write(header.array());
      zip.write(text);
      zip.write(new byte[Math.floorMod(-text.length, BLOCK) + 2 * BLOCK]);
    }
    packed.writeTo(out);
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }

  /** The descendants with any of these names, name by name. */
  static List<Element> all(Element parent, String... names) {
    List<Element> found = new ArrayList<>();
    for (String name : names) {
      NodeList nodes = parent.getElementsByTagName(name);
      IntStream.range(0, nodes.getLength()).forEach(i -> found.add((Element) nodes.item(i)));
    }
    return found;
  }

  /** The text of the first descendant with one of these names; empty if there is none. */
  static String text(Element parent, String... names) {
    return all(parent, names).stream()
        .findFirst()
        .map(element -> element.getTextContent().strip())
        .orElse("");
  }

  static double number(Source source, Element parent, String name) {
    return Numbers.parse(text(parent, name))
        .orElseThrow(
            () ->
                source.error(
                    "a "
                        + parent.getTagName()
                        + " has no number for "
                        + name
                        + ". Give it one in Dinver, and save again."));
  }
}
