package org.undertone.core.internal.parts;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.undertone.core.internal.SurveyResource;
import org.undertone.core.io.SafeFiles;
import org.undertone.model.Doubles;

/**
 * Some finished parts in one file: their numbers, their messages, the large arrays, and the results
 * as XMI. Only the build that wrote such a file reads it, and it is not compressed, for speed.
 */
final class PartFile {
  private static final String URI = "parts.xmi";

  private PartFile() {}

  static void write(List<Part> parts, Path file) {
    SafeFiles.write(
        file,
        stream -> {
          var out = new DataOutputStream(stream);
          out.writeInt(parts.size());
          for (Part part : parts) {
            out.writeInt(part.number());
          }
          for (Part part : parts) {
            out.writeBoolean(part.result() != null);
            writeText(part.refusal(), out);
            out.writeInt(part.warnings().size());
            for (String warning : part.warnings()) {
              writeText(warning, out);
            }
          }
          writeResults(parts.stream().map(Part::result).filter(Objects::nonNull).toList(), out);
        });
  }

  private static void writeResults(List<EObject> results, DataOutputStream out) throws IOException {
    List<Doubles> arrays = new ArrayList<>();
    Resource resource =
        new SurveyResource(
            URI,
            array -> {
              arrays.add(array);
              return arrays.size() - 1;
            },
            null);
    resource.getContents().addAll(EcoreUtil.copyAll(results));
    var xmi = new ByteArrayOutputStream();
    resource.save(xmi, null);
    out.writeInt(arrays.size());
    for (Doubles array : arrays) {
      ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * array.size());
      bytes.asDoubleBuffer().put(array.toArray());
      writeBytes(bytes.array(), out);
    }
    writeBytes(xmi.toByteArray(), out);
  }

  /** The numbers of a file's parts, without reading the rest. */
  static List<Integer> numbers(Path file) throws IOException {
    try (DataInputStream in = open(file)) {
      return readNumbers(in);
    }
  }

  static List<Part> read(Path file) throws IOException {
    try (DataInputStream in = open(file)) {
      List<Part> messages = new ArrayList<>();
      List<Boolean> succeeded = new ArrayList<>();
      for (int number : readNumbers(in)) {
        succeeded.add(in.readBoolean());
        String refusal = readText(in);
        List<String> warnings = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
          warnings.add(readText(in));
        }
        messages.add(new Part(number, null, refusal, warnings));
      }
      var results = readResults(in).iterator();
      List<Part> parts = new ArrayList<>();
      for (Part part : messages) {
        EObject result = succeeded.get(parts.size()) ? results.next() : null;
        parts.add(new Part(part.number(), result, part.refusal(), part.warnings()));
      }
      return parts;
    }
  }

  private static List<EObject> readResults(DataInputStream in) throws IOException {
    List<Doubles> arrays = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      byte[] bytes = readBytes(in);
      double[] values = new double[bytes.length / Double.BYTES];
      ByteBuffer.wrap(bytes).asDoubleBuffer().get(values);
      arrays.add(Doubles.of(values));
    }
    Resource resource = new SurveyResource(URI, null, arrays::get);
    SurveyResource.closedSet().getResources().add(resource);
    resource.load(new ByteArrayInputStream(readBytes(in)), null);
    List<EObject> results = List.copyOf(resource.getContents());
    resource.getContents().clear();
    return results;
  }

  private static DataInputStream open(Path file) throws IOException {
    return new DataInputStream(new BufferedInputStream(Files.newInputStream(file)));
  }

  private static List<Integer> readNumbers(DataInputStream in) throws IOException {
    List<Integer> numbers = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      numbers.add(in.readInt());
    }
    return numbers;
  }

  private static void writeText(String text, DataOutputStream out) throws IOException {
    writeBytes(text.getBytes(StandardCharsets.UTF_8), out);
  }

  private static String readText(DataInputStream in) throws IOException {
    return new String(readBytes(in), StandardCharsets.UTF_8);
  }

  private static void writeBytes(byte[] bytes, DataOutputStream out) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static byte[] readBytes(DataInputStream in) throws IOException {
    int length = in.readInt();
    byte[] bytes = in.readNBytes(Math.max(0, length));
    if (bytes.length != length) {
      throw new EOFException();
    }
    return bytes;
  }
}
