package org.undertone.figures.internal;

import java.awt.Image;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;

/**
 * Compresses opaque images, for PNG and PDF alike. A plot's rows mostly repeat, so each is stored
 * as its difference from the last and deflated lightly. The libraries' encoders took over half of
 * the time of writing a run's figures.
 */
public final class Bitmaps {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
  private static final byte UP_FILTER = 2;
  private static final int PDF_UP_PREDICTOR = 12;
  private static final int LEVEL = 2;
  private static final int PIXELS_PER_METRE_AT_300_DPI = 11811;

  private Bitmaps() {}

  static void png(BufferedImage image, OutputStream out) throws IOException {
    out.write(SIGNATURE);
    // Eight bits each of red, green and blue, not interlaced.
    chunk("IHDR", pair(image.getWidth(), image.getHeight(), new byte[] {8, 2, 0, 0, 0}), out);
    chunk(
        "pHYs",
        pair(PIXELS_PER_METRE_AT_300_DPI, PIXELS_PER_METRE_AT_300_DPI, new byte[] {1}),
        out);
    chunk("IDAT", deflated(image), out);
    chunk("IEND", new byte[0], out);
  }

  public static PDImageXObject forPdf(PDDocument document, Image picture) {
    var image = (BufferedImage) picture;
    try {
      var object =
          new PDImageXObject(
              document,
              new ByteArrayInputStream(deflated(image)),
              COSName.FLATE_DECODE,
              image.getWidth(),
              image.getHeight(),
              8,
              PDDeviceRGB.INSTANCE);
      var filter = new COSDictionary();
      filter.setInt(COSName.PREDICTOR, PDF_UP_PREDICTOR);
      filter.setInt(COSName.COLORS, 3);
      filter.setInt(COSName.COLUMNS, image.getWidth());
      object.getCOSObject().setItem(COSName.DECODE_PARMS, filter);
      return object;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] pair(int first, int second, byte[] rest) {
    return ByteBuffer.allocate(8 + rest.length).putInt(first).putInt(second).put(rest).array();
  }

  private static void chunk(String type, byte[] data, OutputStream out) throws IOException {
    ByteBuffer chunk = ByteBuffer.allocate(12 + data.length);
    chunk.putInt(data.length).put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
    var checksum = new CRC32();
    checksum.update(chunk.array(), 4, 4 + data.length);
    out.write(chunk.putInt((int) checksum.getValue()).array());
  }

  private static byte[] deflated(BufferedImage image) throws IOException {
    int width = image.getWidth();
    int[][] rows = new int[2][width];
    byte[] line = new byte[1 + 3 * width];
    line[0] = UP_FILTER;
    var bytes = new ByteArrayOutputStream();
    var deflater = new Deflater(LEVEL);
    try (var out = new DeflaterOutputStream(bytes, deflater, 1 << 14)) {
      for (int y = 0; y < image.getHeight(); y++) {
        int[] row = rows[y & 1];
        int[] above = rows[1 - (y & 1)];
        if (image.getType() == BufferedImage.TYPE_INT_RGB) {
          image.getRaster().getDataElements(0, y, width, 1, row);
        } else {
          image.getRGB(0, y, width, 1, row, 0, width);
        }
        for (int x = 0; x < width; x++) {
          line[3 * x + 1] = (byte) ((row[x] >> 16) - (above[x] >> 16));
          line[3 * x + 2] = (byte) ((row[x] >> 8) - (above[x] >> 8));
          line[3 * x + 3] = (byte) (row[x] - above[x]);
        }
        out.write(line);
      }
    } finally {
      deflater.end();
    }
    return bytes.toByteArray();
  }
}
