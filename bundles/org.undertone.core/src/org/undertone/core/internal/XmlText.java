package org.undertone.core.internal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;

/** Decodes XML for the JDK's parser, which would print its own complaints about bad bytes. */
final class XmlText {
  private XmlText() {}

  /** UTF-16 after its byte-order mark, and otherwise UTF-8. */
  static Reader reader(InputStream stream) throws IOException {
    var in = new BufferedInputStream(stream);
    in.mark(3);
    int first = in.read();
    in.reset();
    in.skipNBytes(first == 0xEF ? 3 : 0);
    return new InputStreamReader(
        in, first >= 0xFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
  }
}
