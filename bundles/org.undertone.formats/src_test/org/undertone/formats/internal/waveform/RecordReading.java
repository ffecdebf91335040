package org.undertone.formats.internal.waveform;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.undertone.core.io.Source;
import org.undertone.core.signal.Trace;
import org.undertone.core.signal.TraceHeader;
import org.undertone.core.signal.WaveformReader;
import org.undertone.model.survey.Recording;

/** Reads files that a test makes with whichever waveform reader is surest of them. */
abstract class RecordReading {
  final List<String> warnings = new ArrayList<>();
  @TempDir Path folder;

  List<Trace> read(String name, byte[] bytes) throws IOException {
    var source =
        new Source(Files.write(folder.resolve(name), bytes), Recording.class, warnings::add);
    return Stream.<WaveformReader>of(
            new MiniSeedReader(),
            new Seg2Reader(),
            new SacReader(),
            new GcfReader(),
            new SafReader(),
            new PeerReader(),
            new SharkReader(),
            new SegyReader(),
            new SuReader(),
            new ColumnsReader())
        .filter(reader -> reader.confidence(source) > 0)
        .max(Comparator.comparingDouble(reader -> reader.confidence(source)))
        .orElseThrow(() -> source.error("its format is not known."))
        .traces(source);
  }

  List<Trace> read(byte[]... parts) throws IOException {
    return read("site.dat", RecordFiles.join(parts));
  }

  static double[] samples(Trace trace) {
    double[] all = new double[(int) trace.header().count()];
    trace.read(0, all, 0, all.length);
    return all;
  }

  static <T> List<T> each(List<Trace> traces, Function<TraceHeader, T> property) {
    return traces.stream().map(Trace::header).map(property).toList();
  }

  void assertWarned(String words) {
    assertTrue(warnings.toString().contains(words), warnings.toString());
  }
}
