package org.undertone.core.project;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.undertone.core.InputException;
import org.undertone.core.internal.ForeignSchemas;
import org.undertone.core.internal.SurveyResource;
import org.undertone.core.io.SafeFiles;
import org.undertone.model.Doubles;
import org.undertone.model.survey.RecordFile;
import org.undertone.model.survey.Survey;
import org.undertone.model.survey.SurveyPackage;

/** Saves and opens {@code .undertone} files; docs/formats.md describes them. */
public final class ProjectFile {
  /** The ending of project files, without the dot. */
  public static final String EXTENSION = "undertone";

  private static final int VERSION = 1;
  private static final String VERSION_ENTRY = "format-version";
  private static final String SURVEY_ENTRY = "survey.xmi";
  private static final String SCHEMAS_ENTRY = "schemas.ecore";
  private static final int LARGEST_ENTRY = 256 << 20;

  private ProjectFile() {}

  /**
   * Saves a survey whole or not at all.
   *
   * @throws InputException if the file cannot be written
   */
  public static void save(Survey survey, Path file) {
    SafeFiles.write(
        file,
        out -> {
          try (var zip = new ZipOutputStream(out)) {
            Survey copy = EcoreUtil.copy(survey);
            // Relative paths let a project move together with its records.
            changePaths(
                copy,
                path ->
                    path.getRoot() != null && path.getRoot().equals(folderOf(file).getRoot())
                        ? folderOf(file).relativize(path)
                        : path);
            write(copy, zip);
          }
        });
  }

  private static Path folderOf(Path file) {
    return file.toAbsolutePath().resolveSibling("").normalize();
  }

  private static void changePaths(Survey survey, UnaryOperator<Path> change) {
    survey
        .eAllContents()
        .forEachRemaining(
            object -> {
              if (object instanceof RecordFile record) {
                record.setPath(
                    change
                        .apply(Path.of(record.getPath()))
                        .toString()
                        .replace(File.separatorChar, '/'));
              }
            });
  }

  private static void write(Survey survey, ZipOutputStream zip) throws IOException {
    zip.putNextEntry(new ZipEntry(VERSION_ENTRY));
    zip.write((VERSION + "\n").getBytes(StandardCharsets.US_ASCII));
    Map<Doubles, Integer> arrays = new IdentityHashMap<>();
    List<Doubles> inOrder = new ArrayList<>();
    List<EPackage> schemas = ForeignSchemas.usedBy(survey);
    for (String entry :
        schemas.isEmpty() ? List.of(SURVEY_ENTRY) : List.of(SCHEMAS_ENTRY, SURVEY_ENTRY)) {
      Resource resource =
          new SurveyResource(
              entry,
              array ->
                  arrays.computeIfAbsent(
                      array,
                      fresh -> {
                        inOrder.add(fresh);
                        return inOrder.size() - 1;
                      }),
              null);
      resource.getContents().addAll(entry.equals(SURVEY_ENTRY) ? List.of(survey) : schemas);
      zip.putNextEntry(new ZipEntry(entry));
      resource.save(zip, null);
    }
    for (int i = 0; i < inOrder.size(); i++) {
      ByteBuffer bytes =
          ByteBuffer.allocate(Double.BYTES * inOrder.get(i).size()).order(ByteOrder.LITTLE_ENDIAN);
      bytes.asDoubleBuffer().put(inOrder.get(i).toArray());
      zip.putNextEntry(new ZipEntry(arrayEntry(i)));
      zip.write(bytes.array());
    }
  }

  /**
   * Opens a project.
   *
   * @throws InputException if it is not one, is damaged, or was saved by a later release
   */
  public static Survey open(Path file) {
    try (var zip = new ZipFile(file.toFile())) {
      int version =
          Integer.parseInt(
              new String(bytes(zip, VERSION_ENTRY), StandardCharsets.US_ASCII).strip());
      if (version > VERSION) {
        throw new InputException(
            file
                + ": it was saved by a later Undertone (format "
                + version
                + "; this one reads up to "
                + VERSION
                + "). Open it with that release.");
      }
      Survey survey = read(zip);
      changePaths(survey, path -> folderOf(file).resolve(path).normalize());
      return survey;
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      String reason = e instanceof IOException failure ? SafeFiles.reason(failure) : e.getMessage();
      throw new InputException(
          file
              + ": it cannot be opened as a project ("
              + reason
              + "). Check that it is a whole .undertone file.",
          e);
    }
  }

  private static Survey read(ZipFile zip) throws IOException {
    ResourceSet set = SurveyResource.closedSet();
    set.getPackageRegistry().put(SurveyPackage.eNS_URI, SurveyPackage.eINSTANCE);
    if (zip.getEntry(SCHEMAS_ENTRY) != null) {
      for (EObject root : load(zip, SCHEMAS_ENTRY, set)) {
        EPackage schema = (EPackage) root;
        if (!EPackage.Registry.INSTANCE.containsKey(schema.getNsURI())) {
          set.getPackageRegistry().put(schema.getNsURI(), schema);
        }
      }
    }
    return (Survey) load(zip, SURVEY_ENTRY, set).remove(0);
  }

  private static List<EObject> load(ZipFile zip, String entry, ResourceSet set) throws IOException {
    Map<Integer, Doubles> arrays = new HashMap<>();
    Resource resource =
        new SurveyResource(entry, null, index -> arrays.computeIfAbsent(index, i -> array(zip, i)));
    set.getResources().add(resource);
    resource.load(new ByteArrayInputStream(bytes(zip, entry)), null);
    return resource.getContents();
  }

  private static Doubles array(ZipFile zip, int index) {
    try {
      byte[] bytes = bytes(zip, arrayEntry(index));
      double[] values = new double[bytes.length / Double.BYTES];
      ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().get(values);
      return Doubles.of(values);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String arrayEntry(int index) {
    return "arrays/" + index + ".f64";
  }

  /** The zip library does not check an entry's CRC when reading by name, so this does. */
  private static byte[] bytes(ZipFile zip, String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new IOException("it has no " + name);
    }
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] bytes = in.readNBytes(LARGEST_ENTRY);
      var crc = new CRC32();
      crc.update(bytes);
      if (crc.getValue() != entry.getCrc()) {
        throw new IOException(name + " is damaged or over " + (LARGEST_ENTRY >> 20) + " MB");
      }
      return bytes;
    }
  }
}
