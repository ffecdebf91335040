package org.undertone.core.internal;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Decodes text as editors and spreadsheets save it: UTF-8, UTF-16 or Windows-1252. */
public final class TextDecoder {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private TextDecoder() {}

  /** The text, without byte-order marks; empty if the bytes are not text. */
  public static Optional<String> decode(byte[] bytes) {
    String text = decodeAny(bytes).replace("\uFEFF", "").replace("\u001A", "");
    boolean binary = text.chars().anyMatch(c -> c < ' ' && !Character.isWhitespace(c));
    return binary ? Optional.empty() : Optional.of(text);
  }

  private static String decodeAny(byte[] bytes) {
    if (bytes.length >= 2) {
      int pair = (bytes[0] & 0xFF) << 8 | bytes[1] & 0xFF;
      if (pair == 0xFEFF || bytes[0] == 0) {
        return new String(bytes, StandardCharsets.UTF_16BE);
      }
      if (pair == 0xFFFE || bytes[1] == 0) {
        return new String(bytes, StandardCharsets.UTF_16LE);
      }
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return new String(bytes, WINDOWS);
    }
  }
}
