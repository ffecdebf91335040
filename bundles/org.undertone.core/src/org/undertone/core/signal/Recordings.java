package org.undertone.core.signal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.CRC32C;
import org.undertone.core.Extension;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.InputException;
import org.undertone.core.internal.Prepared;
import org.undertone.core.io.Imports;
import org.undertone.core.io.SafeFiles;
import org.undertone.core.io.Source;
import org.undertone.model.Doubles;
import org.undertone.model.survey.EmbeddedTrace;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Preparation;
import org.undertone.model.survey.RecordFile;
import org.undertone.model.survey.Recording;
import org.undertone.model.survey.SurveyFactory;

/** Between the survey's recordings, which only name files, and the traces in those files. */
public final class Recordings {
  private Recordings() {}

  static List<Recording> describe(Source source, WaveformReader reader) {
    Map<String, List<Trace>> stations =
        reader.traces(source).stream()
            .collect(
                Collectors.groupingBy(
                    trace -> trace.header().station(), LinkedHashMap::new, Collectors.toList()));
    String checksum = checksum(source.path());
    String readerId =
        ExtensionPoint.READERS.all().stream()
            .filter(extension -> extension.attribute("class").equals(reader.getClass().getName()))
            .map(Extension::id)
            .findFirst()
            .orElseThrow();
    List<Recording> recordings = new ArrayList<>();
    stations.forEach(
        (station, traces) -> {
          RecordFile file = SurveyFactory.eINSTANCE.createRecordFile();
          file.setPath(source.path().toAbsolutePath().normalize().toString());
          file.setReader(readerId);
          file.setSizeBytes(source.path().toFile().length());
          file.setChecksum(checksum);
          Recording recording = SurveyFactory.eINSTANCE.createRecording();
          recording.setName(station);
          recording.setStation(station);
          recording.getFiles().add(file);
          summarise(recording, traces);
          recordings.add(recording);
        });
    return recordings;
  }

  /** Sets a recording's channels, start and duration from its traces. */
  public static void summarise(Recording recording, List<Trace> traces) {
    List<TraceHeader> headers = traces.stream().map(Trace::header).toList();
    recording.getChannels().clear();
    headers.stream().map(TraceHeader::channel).distinct().forEach(recording.getChannels()::add);
    span(
        recording,
        headers.stream().map(TraceHeader::start).min(Comparator.naturalOrder()).orElseThrow(),
        headers.stream()
            .map(header -> header.timeOf(header.count()))
            .max(Comparator.naturalOrder())
            .orElseThrow());
  }

  private static void span(Recording recording, Instant start, Instant end) {
    recording.setStart(start.toString());
    recording.setDurationS(seconds(start, end));
  }

  /** The time from one instant to another, in s. */
  public static double seconds(Instant from, Instant to) {
    Duration between = Duration.between(from, to);
    return between.getSeconds() + 1e-9 * between.getNano();
  }

  /** The same items, with all recordings of each station made into one: the first of them. */
  public static <T extends Item> List<T> join(List<T> items) {
    Map<String, Recording> stations = new LinkedHashMap<>();
    List<T> joined = new ArrayList<>();
    for (T item : items) {
      if (item instanceof Recording part && stations.putIfAbsent(part.getStation(), part) != null) {
        absorb(stations.get(part.getStation()), part);
      } else {
        joined.add(item);
      }
    }
    return joined;
  }

  private static void absorb(Recording whole, Recording part) {
    for (RecordFile file : List.copyOf(part.getFiles())) {
      // A file that has moved or changed takes the place of its earlier self.
      whole
          .getFiles()
          .removeIf(
              other ->
                  other.getPath().equals(file.getPath())
                      || other.getSizeBytes() == file.getSizeBytes()
                          && other.getChecksum().equals(file.getChecksum()));
      whole.getFiles().add(file);
    }
    part.getChannels().stream()
        .filter(channel -> !whole.getChannels().contains(channel))
        .forEach(whole.getChannels()::add);
    List<Instant> ends = new ArrayList<>();
    for (Recording each : List.of(whole, part)) {
      ends.add(Instant.parse(each.getStart()));
      ends.add(Instant.parse(each.getStart()).plusNanos(Math.round(each.getDurationS() * 1e9)));
    }
    ends.sort(null);
    span(whole, ends.get(0), ends.get(3));
  }

  /**
   * The traces of a recording: file by file as they are stored or, if it has been prepared, as that
   * makes them.
   *
   * @throws InputException if a file has gone or changed since it was imported
   */
  public static List<Trace> open(Recording recording) {
    List<Trace> traces = new ArrayList<>();
    recording.getEmbedded().forEach(embedded -> traces.add(trace(recording, embedded)));
    for (RecordFile file : recording.getFiles()) {
      Path path = Imports.path(file.getPath());
      if (!Files.isRegularFile(path)) {
        throw new InputException(
            path
                + ": this file of "
                + recording.getName()
                + " has gone. Put it back, or find it with File > Check Recordings.");
      }
      if (path.toFile().length() != file.getSizeBytes()
          || !checksum(path).equals(file.getChecksum())) {
        throw new InputException(
            path + ": it has changed since it was imported. Restore it, or import it again.");
      }
      if (!(ExtensionPoint.READERS.find(file.getReader()).map(Extension::get).orElse(null)
          instanceof WaveformReader reader)) {
        throw new InputException(
            path + ": it needs the reader '" + file.getReader() + "'. Install its plug-in.");
      }
      // Its warnings were given when it was imported.
      reader.traces(new Source(path, Recording.class, warning -> {})).stream()
          .filter(trace -> trace.header().station().equals(recording.getStation()))
          .forEach(traces::add);
    }
    List<Trace> result = traces;
    for (Preparation preparation : recording.getPreparations()) {
      result = Prepared.apply(recording.getName(), result, preparation);
    }
    return result;
  }

  private static Trace trace(Recording recording, EmbeddedTrace embedded) {
    Doubles samples = embedded.getSamples();
    TraceHeader.Builder builder =
        TraceHeader.of(
            recording.getStation(),
            embedded.getChannel(),
            Instant.parse(recording.getStart()),
            embedded.getRateHz(),
            samples.size());
    if (embedded.getSourceXM() != null) {
      builder
          .component(Component.VERTICAL)
          .source(new Point(embedded.getSourceXM(), 0, 0))
          .receiver(new Point(embedded.getReceiverXM(), 0, 0));
    }
    TraceHeader header = builder.build();
    return new Trace() {
      @Override
      public TraceHeader header() {
        return header;
      }

      @Override
      public void read(long first, double[] into, int offset, int count) {
        for (int i = 0; i < count; i++) {
          into[offset + i] = samples.get((int) first + i);
        }
      }
    };
  }

  /**
   * What {@link RecordFile#getChecksum} holds.
   *
   * @throws InputException if the file cannot be read
   */
  public static String checksum(Path file) {
    var crc = new CRC32C();
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = Files.newInputStream(file)) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        crc.update(buffer, 0, count);
      }
    } catch (IOException e) {
      throw new InputException(
          file + ": it cannot be read (" + SafeFiles.reason(e) + "). Check its permissions.", e);
    }
    return Long.toHexString(crc.getValue());
  }
}
