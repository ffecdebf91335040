package org.undertone.cli.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Damages files at random: their bytes, numbers, words and lines, and what their archives hold. */
final class Mutations {
  private static final Pattern NUMBER = Pattern.compile("-?\\d++\\.?+\\d*+(?:[eE][-+]?\\d++)?+");
  private static final Pattern WORD =
      Pattern.compile("[A-Za-z_]++|<(\\w++)[^<]*+</\\1>| \\w++=\"[^\"]*+\"");
  private static final List<String> NUMBERS =
      List.of(
          "0",
          "-1",
          "1",
          "2",
          "0.5",
          "-0",
          "",
          "NaN",
          "Infinity",
          "1e308",
          "-1e308",
          "1e-308",
          "4.9e-324",
          "1e999",
          "1e15",
          "1e-15",
          "1000000000",
          "2147483647",
          "2147483648",
          "-2147483648",
          "9223372036854775807",
          "99999999999999999999",
          "65536",
          "999",
          "-999",
          "1.234",
          "1,234",
          "1.234,5",
          "5%",
          "\u00D9\u00A3");
  private static final List<String> MARKS =
      List.of(
          "\"",
          "#",
          " #",
          "%",
          ",",
          ";",
          "\t",
          " ",
          "\n",
          "\r",
          "|",
          "(",
          ")",
          "[",
          "=",
          ":",
          "-",
          ".",
          "1",
          "0,",
          "a ",
          "\0",
          "\u00FF",
          "\u00C3",
          "\u00CC\u0081",
          "<",
          "<a>",
          "&",
          "'",
          "\u00EF\u00BB\u00BF",
          "1\n",
          "km/s ");
  private static final long[] BITS = {
    0,
    1,
    -1,
    2,
    0x7F,
    0x80,
    0xFF,
    0x7FFF,
    0x8000,
    0xFFFF,
    1_000_000_000,
    0x7FFFFFFF,
    0x80000000L,
    0x7FC00000,
    0x7F800000,
    0x7F7FFFFF,
    0x00800000,
    0x7FF8000000000000L,
    0x7FEFFFFFFFFFFFFFL,
    Long.MIN_VALUE
  };
  private static final int TAR_BLOCK = 512;
  private static final int TAR_SIZE_AT = 124;

  private final Random random;

  Mutations(long seed) {
    // Neighbouring seeds of Random begin alike.
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  byte[] of(byte[] sample) throws IOException {
    String text = new String(sample, ISO_8859_1);
    if (text.startsWith("PK\3\4") && random.nextInt(8) > 0) {
      return insideZip(sample);
    } else if (text.startsWith("\u001F\u008B") && random.nextInt(8) > 0) {
      return insideTar(sample);
    }
    return damaged(text).getBytes(ISO_8859_1);
  }

  private byte[] insideZip(byte[] sample) throws IOException {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    try (var zip = new ZipInputStream(new ByteArrayInputStream(sample))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        entries.put(entry.getName(), zip.readAllBytes());
      }
    }
    String name =
        pick(
            entries.keySet().stream()
                .filter(entry -> !entry.endsWith(".f64") || random.nextInt(20) == 0)
                .toList());
    entries.put(name, of(entries.get(name)));
    return Xlsx.zipBytes(entries);
  }

  /** Dinver's form: one entry, in UTF-16. */
  private byte[] insideTar(byte[] sample) throws IOException {
    byte[] tar = new GZIPInputStream(new ByteArrayInputStream(sample)).readAllBytes();
    String xml = new String(tar, TAR_BLOCK, tar.length - TAR_BLOCK, UTF_16LE).replace("\0", "");
    byte[] content = (xml.charAt(0) + damaged(xml.substring(1))).getBytes(UTF_16LE);
    System.arraycopy(
        String.format(Locale.ROOT, "%011o", content.length).getBytes(ISO_8859_1),
        0,
        tar,
        TAR_SIZE_AT,
        11);
    var packed = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(packed)) {
      out.write(tar, 0, TAR_BLOCK);
      out.write(content);
    }
    return packed.toByteArray();
  }

  private String damaged(String sample) {
    boolean binary = sample.indexOf(0) >= 0;
    String text = sample;
    do {
      int kind = random.nextInt(12);
      text =
          text.isEmpty()
              ? pick(MARKS)
              : kind < (binary ? 8 : 1) ? bytes(text) : kind == 8 ? cut(text) : words(text);
    } while (random.nextBoolean() && text.length() < 200_000);
    return text;
  }

  /** Mostly in the headers, which lie at the start and, in SEG-Y, after 3200 bytes. */
  private int place(String text) {
    int[][] stretches = {
      {0, 64}, {0, 256}, {0, 700}, {3200, 700}, {0, text.length()}, {0, text.length()}
    };
    int[] stretch = stretches[random.nextInt(stretches.length)];
    return (stretch[0] + random.nextInt(stretch[1])) % text.length();
  }

  private String bytes(String text) {
    char[] bytes = text.toCharArray();
    int width = 1 << random.nextInt(4);
    int at = place(text) / width * width;
    long value = random.nextInt(4) == 0 ? random.nextLong() : BITS[random.nextInt(BITS.length)];
    boolean little = random.nextBoolean();
    if (random.nextInt(4) == 0) {
      bytes[at] ^= (char) (1 << random.nextInt(8));
    } else {
      for (int i = 0; i < width && at + i < bytes.length; i++) {
        bytes[at + i] = (char) (value >> 8 * (little ? i : width - 1 - i) & 0xFF);
      }
    }
    return new String(bytes);
  }

  private String cut(String text) {
    int from = place(text);
    int to = Math.min(text.length(), from + (1 << random.nextInt(10)));
    return switch (random.nextInt(3)) {
      case 0 -> text.substring(0, from);
      case 1 -> text.substring(0, from) + text.substring(to);
      default -> text.substring(0, to) + text.substring(from);
    };
  }

  private String words(String text) {
    int at = place(text);
    return switch (random.nextInt(10)) {
      case 0, 1, 2, 3 -> replaced(text, NUMBER, pick(NUMBERS));
      case 4, 5 ->
          replaced(
              text,
              WORD,
              random.nextBoolean() ? "" : found(text, WORD).map(MatchResult::group).orElse(""));
      case 6 -> text.substring(0, at) + pick(MARKS) + text.substring(at);
      case 7 ->
          text.substring(0, at)
              + pick(MARKS).repeat(random.nextInt(4) == 0 ? 30_000 : 40)
              + text.substring(at);
      case 8 ->
          found(text, NUMBER)
              .map(
                  number ->
                      text.replace(
                          number.group(), number.group().length() > 1 ? pick(NUMBERS) : "0"))
              .orElse(text);
      default -> lines(text);
    };
  }

  private Optional<MatchResult> found(String text, Pattern pattern) {
    List<MatchResult> all =
        pattern.matcher(text).results().limit(random.nextBoolean() ? 30 : 2000).toList();
    return all.isEmpty() ? Optional.empty() : Optional.of(pick(all));
  }

  private String replaced(String text, Pattern pattern, String with) {
    return found(text, pattern)
        // Binary headers hold text too, whose length must stay.
        .map(
            old ->
                text.substring(0, old.start())
                    + with
                    + text.substring(
                        text.indexOf(0) < 0
                            ? old.end()
                            : Math.min(text.length(), old.start() + with.length())))
        .orElse(text);
  }

  private String lines(String text) {
    List<String> lines = new ArrayList<>(Arrays.asList(text.split("\n", -1)));
    int at = random.nextInt(random.nextBoolean() ? Math.min(12, lines.size()) : lines.size());
    switch (random.nextInt(4)) {
      case 0 -> lines.remove(at);
      case 1 -> lines.add(at, pick(lines));
      case 2 -> lines.subList(at + 1, lines.size()).clear();
      default -> Collections.swap(lines, at, random.nextInt(lines.size()));
    }
    return String.join("\n", lines);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
