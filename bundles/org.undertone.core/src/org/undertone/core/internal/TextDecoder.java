package org.undertone.core.internal;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;

/** Decodes text as editors and spreadsheets save it: UTF-8, UTF-16 or Windows-1252. */
public final class TextDecoder {
  private static final String WINDOWS = windowsLetters();

  /** Western words seldom have so many accented letters in a row; other alphabets do. */
  private static final int FOREIGN_RUN = 4;

  private static final Pattern ACCENT_HEAP = Pattern.compile("(\\p{M}{8})\\p{M}++");

  /**
   * Decoded text, without byte-order marks.
   *
   * @param doubtful whether it seems to be in a code page other than Windows-1252
   */
  public record Text(String content, boolean doubtful) {
    /** The place of the first character that no text has; -1 if there is none. */
    public int firstControl() {
      for (int i = 0; i < content.length(); i++) {
        if (content.charAt(i) < ' ' && !Character.isWhitespace(content.charAt(i))) {
          return i;
        }
      }
      return -1;
    }
  }

  private TextDecoder() {}

  private static String windowsLetters() {
    byte[] all = new byte[256];
    for (int i = 0; i < all.length; i++) {
      all[i] = (byte) i;
    }
    return new String(all, Charset.forName("windows-1252"));
  }

  /** Decodes in the stated encoding, or else in the one that the bytes show. */
  public static Text decode(byte[] bytes, Optional<Charset> stated) {
    Text text =
        stated
            .or(() -> wide(bytes))
            .map(charset -> new Text(new String(bytes, charset), false))
            .orElseGet(() -> narrow(bytes));
    String content = text.content.replace("\uFEFF", "").replace("\u001A", "");
    return new Text(composed(content), text.doubtful);
  }

  /** macOS may store a letter and its accent apart. A heap of accents slows all searching. */
  static String composed(String text) {
    return text.chars().allMatch(letter -> letter < '\u0300')
        ? text
        : Normalizer.normalize(ACCENT_HEAP.matcher(text).replaceAll("$1"), Normalizer.Form.NFC);
  }

  private static Optional<Charset> wide(byte[] bytes) {
    int pair = bytes.length < 2 ? -1 : (bytes[0] & 0xFF) << 8 | bytes[1] & 0xFF;
    if (pair == 0xFFFE && bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0) {
      return Optional.of(Charset.forName("UTF-32LE"));
    }
    if (pair == 0xFEFF || pair >> 8 == 0) {
      return Optional.of(StandardCharsets.UTF_16BE);
    }
    return pair == 0xFFFE || (pair & 0xFF) == 0
        ? Optional.of(StandardCharsets.UTF_16LE)
        : Optional.empty();
  }

  /** UTF-8 where it is valid and Windows-1252 where not, as in a file that two editors touched. */
  private static Text narrow(byte[] bytes) {
    CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    boolean doubtful = false;
    while (utf8.decode(in, out, true).isError()) {
      int run = 0;
      while (run < FOREIGN_RUN && run < in.remaining() && in.get(in.position() + run) < 0) {
        run++;
      }
      doubtful |= run == FOREIGN_RUN;
      out.put(WINDOWS.charAt(in.get() & 0xFF));
    }
    return new Text(out.flip().toString(), doubtful);
  }
}
