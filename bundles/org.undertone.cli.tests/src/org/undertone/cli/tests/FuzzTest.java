package org.undertone.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.undertone.cli.tests.Samples.Sample;
import org.undertone.core.Extension;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.InputException;
import org.undertone.core.io.Imports;
import org.undertone.core.project.Project;
import org.undertone.core.project.ProjectFile;
import org.undertone.core.signal.Recordings;
import org.undertone.core.signal.Trace;
import org.undertone.model.Doubles;
import org.undertone.model.survey.Curve;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Layer;
import org.undertone.model.survey.Recording;
import org.undertone.model.survey.Station;

/**
 * A damaged file is either read as finite numbers or refused by name, whichever reader takes it.
 * docs/formats.md tells how to run this for minutes.
 */
class FuzzTest {
  private static final String PROJECT = "project";
  private static final int ROUNDS = 30;

  private static final double SLOW_S = 1;
  private static final int MOST_SAMPLES_READ = 1 << 20;

  @TempDir static Path folder;
  private static Map<String, List<Sample>> samples;

  @BeforeAll
  static void gather() throws IOException {
    samples = new Samples(folder).byReader();
    var project = new Project();
    for (List<Sample> own : samples.values()) {
      Path file = own.get(0).write();
      project.add("Import", Imports.read(file, Item.class, warning -> {}).subList(0, 1));
    }
    project.save(folder.resolve(PROJECT));
    Path file = folder.resolve(PROJECT);
    samples.put(PROJECT, new ArrayList<>(List.of(new Sample(file, Files.readAllBytes(file)))));
    for (Path saved : SavedProjectsTest.projects()) {
      samples.get(PROJECT).add(new Sample(file, Files.readAllBytes(saved)));
    }
  }

  static Stream<String> formats() {
    return samples.keySet().stream()
        .filter(id -> id.matches(System.getProperty("undertone.fuzz.formats", ".*")));
  }

  @Test
  void everyReaderOfTheFormatsBundleHasASample() {
    Folders.shared("data/formats");
    List<Extension<?>> without = new ArrayList<>(ExtensionPoint.READERS.all());
    without.removeIf(reader -> samples.containsKey(reader.id()));
    without.forEach(
        reader -> System.err.println("Not fuzzed, for want of a sample: " + reader.id()));
    assertEquals(
        List.of(),
        without.stream()
            .filter(reader -> reader.plugin().equals("org.undertone.formats"))
            .map(Extension::id)
            .toList());
  }

  @ParameterizedTest
  @MethodSource("formats")
  void aDamagedFileIsReadOrRefused(String format) throws IOException {
    // Processor time for each reader; by default a fixed number of rounds is run instead.
    int seconds = Integer.getInteger("undertone.fuzz.seconds", 0);
    long firstSeed = Long.getLong("undertone.fuzz.seed", 0);
    List<Sample> own = samples.get(format);
    List<Class<? extends Item>> kinds = new ArrayList<>(List.of(Item.class));
    if (!format.equals(PROJECT)) {
      kinds.add(
          Imports.read(own.get(0).write(), Item.class, warning -> {})
              .get(0)
              .eClass()
              .getInstanceClass()
              .asSubclass(Item.class));
    }
    Map<String, String> findings = new TreeMap<>();
    double end = processorSeconds() + seconds;
    int round = 0;
    int read = 0;
    int rounds = format.equals(PROJECT) ? ROUNDS / 2 : ROUNDS;
    for (; seconds > 0 ? processorSeconds() < end : round < rounds; round++) {
      long seed = firstSeed + round;
      Sample sample = own.get((int) (seed / 2 % own.size()));
      Path file = Files.write(sample.file(), new Mutations(seed).of(sample.bytes()));
      double start = processorSeconds();
      try {
        read += isRead(file, format, kinds.get((int) (seed % kinds.size()))) ? 1 : 0;
        assertFalse(seconds > 0 && round > ROUNDS && processorSeconds() - start > SLOW_S, "slow");
      } catch (RuntimeException | AssertionError | VirtualMachineError e) {
        String place =
            Stream.of(e.getStackTrace())
                .map(String::valueOf)
                .filter(frame -> frame.contains("org.undertone"))
                .limit(2)
                .toList()
                .toString();
        String kind = e.getClass().getSimpleName() + " at " + place;
        if (!findings.containsKey(kind)) {
          Path kept =
              Files.write(
                  Files.createTempFile("undertone-" + format + "-" + seed + "-", ""),
                  Files.readAllBytes(file));
          findings.put(kind, kept + ": " + e.getMessage());
        }
      }
    }
    for (Sample sample : own) {
      sample.write();
    }
    if (seconds > 0) {
      System.out.println(format + ": " + round + " files, of which " + read + " were read");
      findings.forEach((kind, example) -> System.out.println("  " + kind + " " + example));
    }
    assertTrue(
        findings.isEmpty(), seconds > 0 ? findings.size() + " findings" : findings.toString());
  }

  private static double processorSeconds() {
    return 1e-9 * ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  private static boolean isRead(Path file, String format, Class<? extends Item> kind)
      throws IOException {
    try {
      if (format.equals(PROJECT)) {
        // What opens must be able to be saved.
        ProjectFile.content(ProjectFile.open(file), file).writeTo(OutputStream.nullOutputStream());
        return true;
      }
      for (Item item : Imports.read(file, kind, warning -> {})) {
        checkNumbers(item);
        if (item instanceof Recording recording) {
          Recordings.open(recording).forEach(FuzzTest::checkSamples);
        }
      }
      return true;
    } catch (InputException e) {
      assertTrue(
          Stream.of(folder, file.getFileName())
                  .anyMatch(name -> e.getMessage().startsWith(name.toString()))
              && e.getMessage().length() < 2000
              && !e.getMessage().contains("\n"),
          e.getMessage());
      return false;
    }
  }

  /** Other kinds of data have NaN for no value. */
  private static void checkNumbers(EObject object) {
    boolean full =
        object instanceof Layer || object instanceof Station || object instanceof Recording;
    for (EAttribute attribute : object.eClass().getEAllAttributes()) {
      Object value = object.eGet(attribute);
      DoubleStream numbers =
          value instanceof Doubles many
              ? many.stream()
              : value instanceof Double one ? DoubleStream.of(one) : DoubleStream.empty();
      boolean mayLack =
          !full && !(object instanceof Curve && !attribute.getName().equals("sigmas"));
      assertTrue(
          numbers.allMatch(number -> Double.isFinite(number) || mayLack && Double.isNaN(number)),
          attribute.getName() + " is not finite");
    }
    object.eContents().forEach(FuzzTest::checkNumbers);
  }

  private static void checkSamples(Trace trace) {
    assertTrue(trace.header().count() < MOST_SAMPLES_READ, "more samples than the file can hold");
    double[] values = new double[(int) trace.header().count()];
    // Samples are given as they are stored, NaN too; BadInputTest has what the commands do then.
    trace.read(0, values, 0, values.length);
    assertTrue(
        Double.isFinite(
            trace.header().scale()
                + trace.header().delayS()
                + trace.header().azimuthDeg().orElse(0)),
        "a header is not finite");
    assertTrue(
        Stream.concat(trace.header().source().stream(), trace.header().receiver().stream())
            .allMatch(point -> !point.toString().matches(".*(NaN|Infinity).*")),
        "a place is not finite");
  }
}
