package org.undertone.core.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.undertone.model.Doubles;
import org.undertone.model.survey.Survey;
import org.undertone.model.survey.SurveyPackage;

/** The entries of a project's zip; docs/formats.md describes them. */
public final class ProjectArchive {
  public static final int VERSION = 1;

  private static final String VERSION_ENTRY = "format-version";
  private static final String SURVEY_ENTRY = "survey.xmi";
  private static final String SCHEMAS_ENTRY = "schemas.ecore";
  private static final int LARGEST_TEXT = 256 << 20;
  private static final int BLOCK = 8192;

  private final ZipFile zip;
  private final Map<Integer, Doubles> arrays = new HashMap<>();

  public ProjectArchive(ZipFile zip) {
    this.zip = zip;
  }

  /** Writes a survey that is in no resource, and closes the stream. */
  public static void write(Survey survey, OutputStream out) throws IOException {
    try (var zip = new ZipOutputStream(out)) {
      zip.putNextEntry(new ZipEntry(VERSION_ENTRY));
      zip.write((VERSION + "\n").getBytes(StandardCharsets.US_ASCII));
      Map<Doubles, Integer> numbers = new IdentityHashMap<>();
      List<Doubles> inOrder = new ArrayList<>();
      List<EPackage> schemas = ForeignSchemas.usedBy(survey);
      for (String entry :
          schemas.isEmpty() ? List.of(SURVEY_ENTRY) : List.of(SCHEMAS_ENTRY, SURVEY_ENTRY)) {
        Resource resource =
            new SurveyResource(
                entry,
                array ->
                    numbers.computeIfAbsent(
                        array,
                        fresh -> {
                          inOrder.add(fresh);
                          return inOrder.size() - 1;
                        }),
                null);
        resource.getContents().addAll(entry.equals(SURVEY_ENTRY) ? List.of(survey) : schemas);
        var text = new ByteArrayOutputStream();
        resource.save(text, null);
        if (text.size() > LARGEST_TEXT) {
          throw new IOException("it would be too large to open again; delete some runs");
        }
        zip.putNextEntry(new ZipEntry(entry));
        text.writeTo(zip);
      }
      // Measured numbers hardly shrink, however hard one tries.
      zip.setLevel(Deflater.BEST_SPEED);
      for (int i = 0; i < inOrder.size(); i++) {
        zip.putNextEntry(new ZipEntry(arrayEntry(i)));
        write(inOrder.get(i), zip);
      }
    }
  }

  private static void write(Doubles array, OutputStream out) throws IOException {
    ByteBuffer block =
        ByteBuffer.allocate(Double.BYTES * Math.min(BLOCK, array.size()))
            .order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < array.size(); i++) {
      block.putDouble(array.get(i));
      if (!block.hasRemaining() || i == array.size() - 1) {
        out.write(block.array(), 0, block.position());
        block.clear();
      }
    }
  }

  private static String arrayEntry(int index) {
    return "arrays/" + index + ".f64";
  }

  public int version() throws IOException {
    String text = new String(bytes(VERSION_ENTRY, 16), StandardCharsets.US_ASCII).strip();
    if (!text.matches("[1-9]\\d{0,8}")) {
      throw new IOException(VERSION_ENTRY + " is damaged");
    }
    return Integer.parseInt(text);
  }

  /** What the entries say that they unpack to; none is read beyond what it says. */
  public double unpackedBytes() {
    return zip.stream().mapToDouble(entry -> Math.abs((double) entry.getSize())).sum();
  }

  /** The same for two files only if they hold the same, from the checksums in the zip's index. */
  public String stamp() {
    var all = new CRC32();
    zip.stream()
        .forEach(
            entry ->
                all.update(
                    (entry.getName() + ' ' + entry.getCrc() + ' ')
                        .getBytes(StandardCharsets.UTF_8)));
    return Long.toHexString(all.getValue()) + '-' + (long) unpackedBytes();
  }

  public Survey survey() throws IOException {
    ResourceSet set = SurveyResource.closedSet();
    set.getPackageRegistry().put(SurveyPackage.eNS_URI, SurveyPackage.eINSTANCE);
    if (zip.getEntry(SCHEMAS_ENTRY) != null) {
      for (EObject root : load(SCHEMAS_ENTRY, set, true)) {
        if (!(root instanceof EPackage schema)) {
          throw new IOException(SCHEMAS_ENTRY + " is damaged");
        }
        ForeignSchemas.freeOfJava(schema);
        if (!EPackage.Registry.INSTANCE.containsKey(schema.getNsURI())) {
          set.getPackageRegistry().put(schema.getNsURI(), schema);
        }
      }
    }
    List<EObject> roots = load(SURVEY_ENTRY, set, false);
    if (roots.size() != 1 || !(roots.remove(0) instanceof Survey survey)) {
      throw new IOException(SURVEY_ENTRY + " holds no survey");
    }
    return survey;
  }

  private List<EObject> load(String entry, ResourceSet set, boolean ofSchemas) throws IOException {
    var resource =
        new SurveyResource(entry, null, index -> arrays.computeIfAbsent(index, this::array));
    set.getResources().add(resource);
    resource.loadOnly(ofSchemas, new ByteArrayInputStream(bytes(entry, LARGEST_TEXT)));
    return resource.getContents();
  }

  private Doubles array(int index) {
    try {
      ZipEntry entry = entry(arrayEntry(index), Integer.MAX_VALUE);
      double[] values = new double[(int) (entry.getSize() / Double.BYTES)];
      try (var in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
        for (int at = 0; at < values.length; at += BLOCK) {
          int count = Math.min(BLOCK, values.length - at);
          byte[] block = in.readNBytes(Double.BYTES * count);
          ByteBuffer.wrap(block)
              .order(ByteOrder.LITTLE_ENDIAN)
              .asDoubleBuffer()
              .get(values, at, block.length / Double.BYTES);
        }
        check(entry, in);
      }
      return Doubles.of(values);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  private byte[] bytes(String name, int most) throws IOException {
    ZipEntry entry = entry(name, most);
    try (var in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      byte[] bytes = in.readNBytes((int) entry.getSize());
      check(entry, in);
      return bytes;
    }
  }

  private ZipEntry entry(String name, long most) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new IOException("it has no " + name);
    }
    // Deflating cannot shrink anything more than 1032 times.
    if (entry.getSize() < 0
        || entry.getSize() > most
        || entry.getSize() > 1032 * (entry.getCompressedSize() + 1)) {
      throw new IOException(name + " is damaged or too large");
    }
    return entry;
  }

  /** The zip library does not check an entry's CRC when reading by name, so this does. */
  private static void check(ZipEntry entry, CheckedInputStream in) throws IOException {
    if (in.getChecksum().getValue() != entry.getCrc() || in.read() >= 0) {
      throw new IOException(entry.getName() + " is damaged");
    }
  }
}
