package org.undertone.formats.internal.waveform;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.undertone.formats.internal.waveform.RecordFiles.START;
import static org.undertone.formats.internal.waveform.RecordFiles.gcf;
import static org.undertone.formats.internal.waveform.RecordFiles.order;
import static org.undertone.formats.internal.waveform.RecordFiles.ramp;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.undertone.core.InputException;
import org.undertone.core.signal.Component;
import org.undertone.core.signal.Point;
import org.undertone.core.signal.Trace;
import org.undertone.core.signal.TraceHeader;

/** SAC, GCF, SEG-2, SEG-Y and SU, and what damage does to every binary format. */
class BinaryRecordsTest extends RecordReading {
  private static final double[] VALUES = {-120, -4, 0, 2, 8, 126, -50, 6};
  private static final String INTERVAL = "SAMPLE_INTERVAL 0.004";

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void sacInEitherOrder(boolean little) throws IOException {
    Trace trace =
        read(RecordFiles.sac(order(little), "HH1", VALUES)
                .putFloat(228, 33)
                .putFloat(20, 1.5f)
                .array())
            .get(0);
    assertArrayEquals(VALUES, samples(trace));
    assertEquals(100, trace.header().rateHz());
    assertEquals(START.plusMillis(1500), trace.header().start());
    assertEquals(Component.FIRST, trace.header().component());
    assertEquals(OptionalDouble.of(33), trace.header().azimuthDeg());
  }

  @Test
  void aClaimOfABillionSamplesGivesThoseThatAreThere() throws IOException {
    assertArrayEquals(
        VALUES,
        samples(
            read(RecordFiles.sac(order(true), "HHZ", VALUES).putInt(316, 1_000_000_000).array())
                .get(0)));
    assertWarned("8 of its 1000000000");
  }

  @Test
  void gcfJoinsBlocksOfEachCompression() throws IOException {
    List<Trace> traces =
        read(
            gcf("UNIT00", 0, 0, 4, ramp(1, 4)),
            gcf("UNITZ2", 0, 20, 1, ramp(5, 20)),
            gcf("UNITZ2", 1, 20, 2, ramp(25, 20)),
            gcf("UNITZ2", 2, 20, 4, ramp(45, 20)),
            gcf("UNITN0", 0, 174, 0x14, ramp(1, 250 * 2)),
            gcf("UNITN4", 0, 4, 4, ramp(1, 4)));
    assertEquals(
        List.of(".UNIT..HHZ", ".UNIT.0.HHN", ".UNIT.4.HHN"), each(traces, TraceHeader::channel));
    assertArrayEquals(ramp(5, 60), samples(traces.get(0)));
    assertEquals(500, traces.get(1).header().rateHz());
    assertEquals(START.plusMillis(500), traces.get(1).header().start());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void seg2InEveryFormatWithFewKeywords(int format) throws IOException {
    for (boolean little : new boolean[] {false, true}) {
      List<Trace> traces =
          read(
              RecordFiles.seg2(
                  order(little), format, VALUES, "NOTE none", INTERVAL, "CHANNEL_NUMBER 2"));
      assertEquals(List.of(250.0, 250.0), each(traces, TraceHeader::rateHz));
      assertEquals(
          List.of(Component.UNKNOWN, Component.UNKNOWN), each(traces, TraceHeader::component));
      double[] part = new double[4];
      traces.get(1).read(3, part, 0, 4);
      assertArrayEquals(Arrays.copyOfRange(VALUES, 3, 7), part);
    }
    assertEquals(List.of(), warnings);
  }

  @Test
  void seg2Keywords() throws IOException {
    TraceHeader header =
        read(RecordFiles.seg2(
                order(true),
                2,
                VALUES,
                "ACQUISITION_DATE 1/Feb/2021|ACQUISITION_TIME 3:04:05|UNITS FEET",
                INTERVAL
                    + "|DELAY -0.5|DESCALING_FACTOR 2.5E-003|RECEIVER_LOCATION 10 20 -10|SOURCE_LOCATION -10|REGISTRATION_DIRECTION Y"))
            .get(0)
            .header();
    assertEquals(START, header.start());
    assertEquals(-0.5, header.delayS());
    assertEquals(0.0025, header.scale());
    assertEquals(Component.NORTH, header.component());
    assertEquals(Optional.of(new Point(3.048, 6.096, -3.048)), header.receiver());
    assertEquals(Optional.of(new Point(-3.048, 0, 0)), header.source());
  }

  @Test
  void threeTracesWithNoDirectionsAreASensor() throws IOException {
    assertEquals(
        Headers.USUAL_ORDER,
        each(
            read(RecordFiles.seg2(order(true), 2, VALUES, INTERVAL, "A 1", "A 2", "A 3")),
            TraceHeader::component));
    assertWarned("taken as vertical, north and east");
  }

  @ParameterizedTest
  @CsvSource({
    "1, IBM32, 0, 60",
    "2, INT32, -10, 6",
    "3, INT16, 10, 600",
    "5, FLOAT32, 1, 60",
    "6, FLOAT64, 0, 60",
    "7, INT24, 0, 60",
    "8, INT8, 0, 60"
  })
  void segyInEveryFormat(int format, Encoding encoding, int scalar, double lastM)
      throws IOException {
    for (boolean little : new boolean[] {false, true}) {
      Trace last = read(RecordFiles.segy(order(little), format, encoding, scalar, VALUES)).get(3);
      assertArrayEquals(VALUES, samples(last));
      assertEquals(Optional.of(new Point(lastM, 0, 0)), last.header().receiver());
      assertEquals(-0.05, last.header().delayS());
      assertEquals(500, last.header().rateHz());
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void suWithACountThatReadsTheSameBothWays(boolean little) throws IOException {
    Trace last = read(RecordFiles.su(order(little), Encoding.FLOAT32, 0, ramp(1, 1028))).get(3);
    assertArrayEquals(ramp(1, 1028), samples(last));
  }

  private static byte[] sample(String format) {
    double[] values = ramp(1, 20);
    return switch (format) {
      case "seed2" ->
          RecordFiles.join(RecordFiles.second("HHZ", 0, 7), RecordFiles.second("HHZ", 1, 7));
      case "seed3" -> RecordFiles.join(RecordFiles.seed3(0, values), RecordFiles.seed3(2, values));
      case "sac" -> RecordFiles.sac(order(true), "HHZ", values).array();
      case "gcf" ->
          RecordFiles.join(
              gcf("UNITZ2", 0, 250, 1, ramp(1, 250)), gcf("UNITZ2", 1, 250, 1, ramp(1, 250)));
      case "seg2" ->
          RecordFiles.seg2(
              order(true), 2, values, "ACQUISITION_DATE 1/2/21", INTERVAL, INTERVAL + "|DELAY 1");
      case "segy" -> RecordFiles.segy(order(false), 1, Encoding.IBM32, 0, values);
      default -> RecordFiles.su(order(true), Encoding.FLOAT32, 0, values);
    };
  }

  @ParameterizedTest
  @CsvSource({"seed2, 10", "seed3, 20", "sac, 17", "gcf, 250", "seg2, 20", "segy, 60", "su, 60"})
  void aTruncatedFileGivesWhatIsWhole(String format, long count) throws IOException {
    byte[] bytes = sample(format);
    List<Trace> traces = read(Arrays.copyOf(bytes, bytes.length - 9));
    assertEquals(count, traces.stream().mapToLong(trace -> samples(trace).length).sum());
    assertWarned("truncated");
  }

  @ParameterizedTest
  @ValueSource(strings = {"seed2", "seed3", "sac", "gcf", "seg2", "segy", "su"})
  @Timeout(120)
  void damageIsReadOrRefusedByName(String format) throws IOException {
    var random = new Random(7);
    int readable = 0;
    for (int trial = 0; trial < Integer.getInteger("undertone.damageTrials", 600); trial++) {
      byte[] bytes = sample(format);
      for (int hits = random.nextInt(12); hits > 0; hits--) {
        int at = random.nextInt(random.nextBoolean() ? 64 : bytes.length);
        bytes[at] = (byte) (random.nextBoolean() ? random.nextInt() : random.nextInt(3) - 1);
      }
      List<Trace> traces = List.of();
      try {
        traces =
            read(trial % 3 == 0 ? Arrays.copyOf(bytes, 1 + random.nextInt(bytes.length)) : bytes);
        readable++;
      } catch (InputException e) {
        assertTrue(e.getMessage().contains("site.dat"), e.getMessage());
      }
      for (Trace trace : traces) {
        assertTrue(samples(trace).length <= 2 * bytes.length);
        assertFalse(trace.header().timeOf(trace.header().count()).isBefore(trace.header().start()));
      }
    }
    assertTrue(readable > 100, readable + " were readable");
  }
}
