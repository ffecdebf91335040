package org.undertone.volume.internal.io;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.undertone.core.Numbers;
import org.undertone.core.io.RunFolder;
import org.undertone.core.io.SurveyWriter;
import org.undertone.model.Doubles;
import org.undertone.model.survey.Item;
import org.undertone.model.volume.Raster;
import org.undertone.model.volume.SiteMap;
import org.undertone.model.volume.VsVolume;
import org.undertone.volume.internal.space.Block;
import org.undertone.volume.internal.space.Epsg;
import org.undertone.volume.internal.space.Plan;

/** Writes a map as a GeoTIFF of 32-bit floats, and a volume as one with a band for each level. */
public final class GeoTiffWriter implements SurveyWriter {
  private static final float NO_DATA = -9999;
  private static final int HEADER_BYTES = 8;
  private static final int FIELD_BYTES = 12;

  // The types of TIFF 6.0.
  private static final int ASCII = 2;
  private static final int SHORT = 3;
  private static final int LONG = 4;
  private static final int DOUBLE = 12;

  private record Field(int tag, int type, int count, byte[] bytes) {}

  @Override
  public boolean canWrite(Item item) {
    return item instanceof SiteMap || item instanceof VsVolume;
  }

  @Override
  public void write(Item item, OutputStream stream) throws IOException {
    Raster raster = (Raster) item;
    Plan plan = Plan.of(raster);
    Doubles values = item instanceof SiteMap map ? map.getValues() : ((VsVolume) item).getVsMS();
    int bands = values.size() / plan.size();
    int imageBytes = Float.BYTES * values.size();
    var out = new DataOutputStream(stream);
    out.writeBytes("MM");
    out.writeShort(42);
    out.writeInt(HEADER_BYTES + imageBytes);
    for (int row = plan.rows() - 1; row >= 0; row--) {
      for (int i = 0; i < plan.columns() * bands; i++) {
        double value = values.get(row * plan.columns() * bands + i);
        out.writeFloat(Double.isNaN(value) ? NO_DATA : (float) value);
      }
    }
    writeDirectory(fields(raster, bands, imageBytes), HEADER_BYTES + imageBytes, out);
    out.flush();
  }

  /** In the order of their tags. */
  private static List<Field> fields(Raster raster, int bands, int imageBytes) {
    Plan plan = Plan.of(raster);
    List<Field> fields = new ArrayList<>();
    fields.add(number(256, plan.columns()));
    fields.add(number(257, plan.rows()));
    fields.add(repeated(258, bands, Float.SIZE));
    fields.add(shorts(259, 1)); // Not compressed.
    fields.add(shorts(262, 1)); // Grey.
    fields.add(number(273, HEADER_BYTES)); // One strip, which starts here.
    fields.add(shorts(277, bands));
    fields.add(number(278, plan.rows()));
    fields.add(number(279, imageBytes));
    fields.add(shorts(284, 1)); // A pixel's bands lie together.
    if (bands > 1) {
      fields.add(repeated(338, bands - 1, 0));
    }
    fields.add(repeated(339, bands, 3)); // Floating point.
    fields.add(doubles(33_550, plan.cell(), plan.cell(), 0));
    fields.add(doubles(33_922, 0, 0, 0, plan.west(), plan.north(), 0));
    int code = Epsg.projected(raster.getCoordinateSystem()).map(Epsg::number).orElse(0);
    if (code > 0) {
      // Three keys: the model is projected, pixels are areas, and this is the system.
      fields.add(shorts(34_735, 1, 1, 0, 3, 1024, 0, 1, 1, 1025, 0, 1, 1, 3072, 0, 1, code));
    }
    fields.add(text(42_112, bandNames(raster)));
    fields.add(text(42_113, Numbers.exact(NO_DATA)));
    return fields;
  }

  /** As GDAL, and so QGIS, reads them. */
  private static String bandNames(Raster raster) {
    List<String> names;
    if (raster instanceof VsVolume volume) {
      Block block = Block.of(volume);
      names =
          IntStream.range(0, block.levels())
              .mapToObj(
                  i ->
                      "vs_m_s from "
                          + Numbers.rounded(block.top(i), 4)
                          + " to "
                          + Numbers.rounded(block.top(i + 1), 4)
                          + " m")
              .toList();
    } else {
      names = List.of(RunFolder.fileName(((SiteMap) raster).getColumn()));
    }
    return IntStream.range(0, names.size())
        .mapToObj(
            i ->
                "<Item name=\"DESCRIPTION\" sample=\""
                    + i
                    + "\" role=\"description\">"
                    + names.get(i)
                    + "</Item>")
        .collect(Collectors.joining("", "<GDALMetadata>", "</GDALMetadata>"));
  }

  /** Values of more than four bytes follow the fields, each at an even offset. */
  private static void writeDirectory(List<Field> fields, int offset, DataOutputStream out)
      throws IOException {
    int end = offset + Short.BYTES + FIELD_BYTES * fields.size() + Integer.BYTES;
    var overflow = new ByteArrayOutputStream();
    out.writeShort(fields.size());
    for (Field field : fields) {
      out.writeShort(field.tag);
      out.writeShort(field.type);
      out.writeInt(field.count);
      if (field.bytes.length <= Integer.BYTES) {
        out.write(Arrays.copyOf(field.bytes, Integer.BYTES));
      } else {
        out.writeInt(end + overflow.size());
        overflow.write(Arrays.copyOf(field.bytes, field.bytes.length + field.bytes.length % 2));
      }
    }
    out.writeInt(0);
    overflow.writeTo(out);
  }

  private static Field number(int tag, int value) {
    return new Field(tag, LONG, 1, ByteBuffer.allocate(Integer.BYTES).putInt(value).array());
  }

  private static Field repeated(int tag, int count, int value) {
    return shorts(tag, IntStream.range(0, count).map(i -> value).toArray());
  }

  private static Field shorts(int tag, int... values) {
    ByteBuffer bytes = ByteBuffer.allocate(Short.BYTES * values.length);
    Arrays.stream(values).forEach(value -> bytes.putShort((short) value));
    return new Field(tag, SHORT, values.length, bytes.array());
  }

  private static Field doubles(int tag, double... values) {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
    bytes.asDoubleBuffer().put(values);
    return new Field(tag, DOUBLE, values.length, bytes.array());
  }

  private static Field text(int tag, String text) {
    byte[] bytes = (text + "\0").getBytes(StandardCharsets.US_ASCII);
    return new Field(tag, ASCII, bytes.length, bytes);
  }
}
