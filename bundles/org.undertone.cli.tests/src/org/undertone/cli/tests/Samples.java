package org.undertone.cli.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.undertone.core.Extension;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.InputException;
import org.undertone.core.io.Source;
import org.undertone.core.io.SurveyReader;
import org.undertone.core.io.SurveyWriter;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Recording;

/**
 * Small files that the installed readers read: those in this bundle's samples folder, the starts of
 * the shared data if they are there, and what the writers make of them all.
 */
final class Samples {
  static final Path FOLDER = Folders.ROOT.resolve("bundles/org.undertone.cli.tests/samples");

  /** Some formats are known by their names, or need the files beside them. */
  record Sample(Path file, byte[] bytes) {
    Path write() throws IOException {
      return Files.write(file, bytes);
    }
  }

  private static final int MOST_BYTES = 16_384;

  private final Map<String, List<Sample>> byReader = new TreeMap<>();
  private final Map<String, Item> examples = new TreeMap<>();
  private final Path scratch;

  /** Takes an empty folder, to which it copies them. */
  Samples(Path scratch) throws IOException {
    this.scratch = scratch;
    try (Stream<Path> own = Files.list(FOLDER)) {
      for (Path file : own.toList()) {
        Files.copy(file, scratch.resolve(file.getFileName()));
      }
    }
    addAll(FOLDER);
    addAll(Folders.ROOT.resolveSibling("shared").resolve("data"));
    for (Item item : List.copyOf(examples.values())) {
      for (Extension<SurveyWriter> writer : ExtensionPoint.WRITERS.all()) {
        if (writer.get().canWrite(item) && !(item instanceof Recording)) {
          var written = new ByteArrayOutputStream();
          writer.get().write(item, written);
          if (written.size() <= MOST_BYTES) {
            add("written", written.toByteArray());
          }
        }
      }
    }
    byReader.put(
        "xlsx",
        Stream.of(
                new Xlsx()
                    .sheet(
                        "Model",
                        "h;vp;vs;rho~5;<c><f>2*200</f><v>400</v></c>;180;1800~0;1500;700;2100")
                    .bytes(),
                new Xlsx()
                    .sheet("Notes", "<c s=\"1\"><v>45414</v></c>")
                    .sheet("Curve", "f;c;error~2;500;<c s=\"2\"><v>0.05</v></c>~10;200;5")
                    .bytes())
            .map(bytes -> new Sample(scratch.resolve("book"), bytes))
            .toList());
  }

  /** By the id of the reader that takes them, and workbooks under "xlsx". */
  Map<String, List<Sample>> byReader() {
    return byReader;
  }

  private void addAll(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return;
    }
    List<Path> entries;
    try (Stream<Path> found = Files.list(folder)) {
      entries = found.sorted().toList();
    }
    for (Path entry : folder.equals(FOLDER) ? entries : oneOfEachKind(entries)) {
      if (Files.isDirectory(entry)) {
        addAll(entry);
      } else if (!entry
          .toString()
          .matches(".*(\\.md|\\.log|LICENSE.txt|sources.csv|expected.csv)")) {
        try (InputStream in = Files.newInputStream(entry)) {
          byte[] start = in.readNBytes(MOST_BYTES);
          String text = new String(start, ISO_8859_1);
          boolean cutLine = start.length == MOST_BYTES && text.indexOf(0) < 0;
          add(
              entry.getFileName().toString(),
              cutLine ? Arrays.copyOf(start, text.lastIndexOf('\n') + 1) : start);
        }
      }
    }
  }

  /** Of a series of files, such as one for each station, the first will do. */
  private static List<Path> oneOfEachKind(List<Path> entries) {
    Set<String> seen = new HashSet<>();
    return entries.stream()
        .filter(
            entry ->
                entry.toString().contains("formats")
                    || Files.isDirectory(entry)
                    || seen.add(
                        entry
                            .getFileName()
                            .toString()
                            .replaceAll("^\\d+-[^_]*|\\d+(?=_dc|\\.W)|_single_.", "")))
        .toList();
  }

  private void add(String name, byte[] bytes) throws IOException {
    var sample = new Sample(scratch.resolve(name), bytes);
    try {
      var source = new Source(sample.write(), Item.class, warning -> {});
      Optional<Extension<SurveyReader>> surest = Optional.empty();
      double best = 0;
      for (Extension<SurveyReader> reader : ExtensionPoint.READERS.all()) {
        double confidence = best < 1 ? confidence(reader, source) : 0;
        surest = confidence > best ? Optional.of(reader) : surest;
        best = Math.max(best, confidence);
      }
      if (surest.isPresent()) {
        surest
            .get()
            .get()
            .read(source)
            .forEach(item -> examples.putIfAbsent(item.eClass().getName(), item));
        byReader.computeIfAbsent(surest.get().id(), id -> new ArrayList<>()).add(sample);
      }
    } catch (InputException e) {
      // Some formats are no use once they are cut short.
      return;
    }
  }

  private static double confidence(Extension<SurveyReader> reader, Source source) {
    try {
      return reader.get().confidence(source);
    } catch (InputException e) {
      return 0;
    }
  }
}
