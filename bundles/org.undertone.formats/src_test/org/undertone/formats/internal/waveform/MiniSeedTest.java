package org.undertone.formats.internal.waveform;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.undertone.formats.internal.waveform.RecordFiles.START;
import static org.undertone.formats.internal.waveform.RecordFiles.ramp;
import static org.undertone.formats.internal.waveform.RecordFiles.second;
import static org.undertone.formats.internal.waveform.RecordFiles.seed2;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.undertone.core.InputException;
import org.undertone.core.signal.Trace;
import org.undertone.core.signal.TraceHeader;
import org.undertone.formats.MiniSeed;

/** Reading miniSEED as recorders leave it, and writing it without loss. */
class MiniSeedTest extends RecordReading {
  private static final ByteOrder BIG = ByteOrder.BIG_ENDIAN;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 10, 11})
  void everyEncodingInEitherOrder(int encoding) throws IOException {
    double[] values = {-300, -250, -260, -140, -20, 7, 100};
    for (boolean little : new boolean[] {false, true}) {
      Trace trace =
          read(seed2("HHZ", 0, 8, encoding, RecordFiles.order(little), values).array()).get(0);
      assertArrayEquals(values, samples(trace));
      assertEquals(START, trace.header().start());
      assertEquals("XX.STA", trace.header().station());
      assertEquals("XX.STA..HHZ", trace.header().channel());
    }
    assertEquals(List.of(), warnings);
  }

  @Test
  void recordsAreSortedAndSplitAtGaps() throws IOException {
    byte[] log = seed2("LOG", 0, 8, 0, BIG, 'h', 'i').array();
    List<Trace> traces =
        read(
            second("HHZ", 2, 9),
            log,
            second("HHZ", 0, 7),
            second("HHN", 0, 8),
            second("HHZ", 1, 12),
            second("HHZ", 5, 8),
            second("HHZ", 1, 8));
    assertEquals(List.of(30L, 10L, 10L), each(traces, TraceHeader::count));
    assertArrayEquals(ramp(0, 30), samples(traces.get(0)));
    assertEquals(START.plusSeconds(5), traces.get(1).header().start());
    assertWarned("10 samples that repeat");
  }

  @Test
  void anyPartOfInterleavedChannelsCanBeReadByManyThreads() throws IOException {
    List<Trace> traces =
        read(
            IntStream.range(0, 900)
                .mapToObj(i -> second("HH" + "ZNE".charAt(i % 3), i / 3, 7))
                .toArray(byte[][]::new));
    assertEquals(List.of(3000L, 3000L, 3000L), each(traces, TraceHeader::count));
    IntStream.range(0, 2700)
        .parallel()
        .forEach(
            first -> {
              double[] part = new double[first % 300 + 1];
              traces.get(first % 3).read(first, part, 1, first % 300);
              assertArrayEquals(ramp(first, first % 300), Arrays.copyOfRange(part, 1, part.length));
            });
  }

  @Test
  void aTimeCorrectionIsAppliedOnce() throws IOException {
    ByteBuffer record = seed2("HHZ", 0, 8, 3, BIG, 1, 2).putInt(40, -5000);
    assertEquals(START.minusMillis(500), read(record.array()).get(0).header().start());
    assertEquals(START, read(record.put(36, (byte) 2).array()).get(0).header().start());
  }

  @Test
  void aFullVolumeGivesItsData() throws IOException {
    Function<String, byte[]> control =
        text -> (text + " ".repeat(512 - text.length())).getBytes(StandardCharsets.US_ASCII);
    byte[] bare = seed2("HHZ", 1, 9, 10, BIG, ramp(10, 10)).putShort(46, (short) 0).array();
    List<Trace> traces =
        read(
            control.apply("000001V 0100018 2.409"),
            control.apply("000002S 050"),
            control.apply("000003S*"),
            second("HHZ", 0, 9),
            bare,
            control.apply("000006"));
    assertArrayEquals(ramp(0, 20), samples(traces.get(0)));
    assertEquals(List.of(), warnings);
  }

  @Test
  void aDamagedRecordIsAGap() throws IOException {
    byte[] damaged = second("HHZ", 1, 8);
    damaged[79] ^= 4;
    assertEquals(
        List.of(START, START.plusSeconds(2)),
        each(read(second("HHZ", 0, 8), damaged, second("HHZ", 2, 8)), TraceHeader::start));
    assertWarned("(1, the first at byte 256)");
  }

  @Test
  void version3IsCheckedByItsCrc() throws IOException {
    byte[] damaged = RecordFiles.seed3(2, ramp(20, 10));
    damaged[damaged.length - 1] ^= 1;
    List<Trace> traces =
        read(RecordFiles.seed3(0, ramp(0, 10)), RecordFiles.seed3(1, ramp(10, 10)), damaged);
    assertEquals(List.of("XX.STA.00.HHZ"), each(traces, TraceHeader::channel));
    assertArrayEquals(ramp(0, 20), samples(traces.get(0)));
    assertWarned("damaged");
  }

  @Test
  void anUnknownEncodingIsNamed() {
    byte[] record = seed2("HHZ", 0, 8, 16, BIG, 1, 2).array();
    assertTrue(
        assertThrows(InputException.class, () -> read(record))
            .getMessage()
            .contains("encoding [16]"));
  }

  private List<Trace> writtenAndRead(List<Trace> traces) throws IOException {
    var out = new ByteArrayOutputStream();
    MiniSeed.write(traces, out);
    return read(out.toByteArray());
  }

  @ParameterizedTest
  @CsvSource({
    "steim, 100, 11",
    "int32, 0.1, 3",
    "float32, 62.5, 4",
    "float64, 99.99871826171875, 5",
    "steim, 48000, 11"
  })
  void writingLosesNothing(String kind, double rateHz, int encoding) throws IOException {
    var random = new Random(1);
    double[] values = new double[150_001];
    Arrays.setAll(
        values,
        i ->
            switch (kind) {
              case "steim" -> random.nextInt() >> 4 + i / 50 % 28;
              case "int32" -> random.nextInt();
              case "float32" -> random.nextFloat();
              default -> random.nextGaussian();
            });
    Instant start = START.plusNanos(123_456_000);
    List<Trace> traces =
        writtenAndRead(
            List.of(
                Trace.of(
                    TraceHeader.of("UT.A.00", "UT.A.00.HH1", start, rateHz, values.length).build(),
                    values)));
    assertEquals(List.of("UT.A.00.HH1"), each(traces, TraceHeader::channel));
    assertEquals(start, traces.get(0).header().start());
    assertEquals(rateHz, traces.get(0).header().rateHz());
    assertArrayEquals(values, samples(traces.get(0)));
    assertEquals(encoding, Files.readAllBytes(folder.resolve("site.dat"))[52]);
  }

  @Test
  void anyNamesBecomeDistinctCodes() throws IOException {
    List<Trace> traces = new ArrayList<>();
    for (String station : List.of("Peñón site 1", "Cerro site 1")) {
      for (String channel : List.of("V", "N", "E", "trace 7", "trace 8")) {
        traces.add(
            Trace.of(
                TraceHeader.of(station, channel, START, 100, 3).build(), ramp(traces.size(), 3)));
      }
    }
    List<Trace> read = writtenAndRead(traces);
    assertEquals(2, Set.copyOf(each(read, TraceHeader::station)).size());
    assertEquals(each(traces, TraceHeader::component), each(read, TraceHeader::component));
    assertEquals("XX.SITE1..HHZ", read.get(0).header().channel());
  }
}
