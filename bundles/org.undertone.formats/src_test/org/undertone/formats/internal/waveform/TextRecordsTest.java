package org.undertone.formats.internal.waveform;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.undertone.formats.internal.waveform.RecordFiles.START;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.undertone.core.InputException;
import org.undertone.core.signal.Component;
import org.undertone.core.signal.Trace;
import org.undertone.core.signal.TraceHeader;

/** Records as text. In the samples a tilde stands for a line end. */
class TextRecordsTest extends RecordReading {
  private static final String SAF = "SESAME ASCII data format (saf) v. 1~SAMP_FREQ = 62.5~";

  private List<Trace> text(String name, String text) throws IOException {
    return read(name, text.replace('~', '\n').getBytes(StandardCharsets.UTF_8));
  }

  private List<Trace> text(String text) throws IOException {
    return text("site.txt", text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void safWithItsOwnOrderAndRotation(String charset) throws IOException {
    String text =
        SAF
            + "STA_CODE = Peñón~START_TIME = 2021 2 1 3 4 5.25~NORTH_ROT = 30~CH0_ID = E~CH1_ID = N~CH2_ID = V~####---~1.5 2 -3e-2~4 5 .5~";
    List<Trace> traces = read(text.replace("~", "\r\n").getBytes(Charset.forName(charset)));
    assertEquals(List.of("Peñón E", "Peñón N", "Peñón V"), each(traces, TraceHeader::channel));
    assertEquals(
        List.of(OptionalDouble.of(120), OptionalDouble.of(30), OptionalDouble.empty()),
        each(traces, TraceHeader::azimuthDeg));
    assertEquals(START.plusMillis(250), traces.get(0).header().start());
    assertArrayEquals(new double[] {-0.03, 0.5}, samples(traces.get(2)));
  }

  @Test
  void safNeedsOnlyItsRate() throws IOException {
    List<Trace> traces = text(SAF + "1,5 2 3~4 5 6");
    assertEquals(Headers.USUAL_ORDER, each(traces, TraceHeader::component));
    assertArrayEquals(new double[] {1.5, 4}, samples(traces.get(0)));
    assertEquals(List.of(), warnings);
  }

  @Test
  void aLongTruncatedSafIsReadInParts() throws IOException {
    String rows =
        IntStream.range(0, 5000).mapToObj(i -> "0 " + i + " 100~").collect(Collectors.joining());
    Trace north = text(SAF + "NDAT = 1000000000~" + rows + "0 5000 1").get(1);
    double[] part = new double[2000];
    north.read(3000, part, 0, 2000);
    assertArrayEquals(RecordFiles.ramp(3000, 2000), part);
    assertWarned("5000 of its 1000000000");
  }

  @Test
  void sharks() throws IOException {
    Trace mini =
        text("#MiniShark~#Sample number:\t2~#Sample rate (sps):\t250~#Gain:\t4~#Conversion factor:\t10~1\t2\t3~4\t5\t6~")
            .get(2);
    assertArrayEquals(new double[] {3, 6}, samples(mini));
    assertEquals(250, mini.header().rateHz());
    assertEquals(0.025, mini.header().scale());
    List<Trace> city =
        text(
            "210201_0304.001",
            "Original file name: 02010304.001~Starting date: 01.02.2021~Starting time: 03:04:05.000~Sample rate: 200 Hz~Sample number: 1~1 2 3 4 5 6~");
    assertEquals(START, city.get(0).header().start());
    assertEquals("210201_0304.001 sensor 2", city.get(3).header().station());
    assertEquals(Headers.USUAL_ORDER, each(city.subList(3, 6), TraceHeader::component));
  }

  @Test
  void peerFilesMakeOneStation() throws IOException {
    List<Trace> traces = new ArrayList<>();
    for (String channel : List.of("045", "UP", "135 (CDMG STATION 1)")) {
      String sampling = "UP".equals(channel) ? "NPTS= 3, DT= .0050 SEC" : "3 0.005 NPTS, DT";
      traces.addAll(
          text(
              channel + ".at2",
              "PEER~Quake, 1/1/1990, School, "
                  + channel
                  + "~ACCELERATION IN G~"
                  + sampling
                  + "~.1E-01-.2E+01~3.~"));
    }
    assertEquals(1, Set.copyOf(each(traces, TraceHeader::station)).size());
    assertEquals(
        List.of(Component.SECOND, Component.VERTICAL, Component.FIRST),
        each(traces, TraceHeader::component));
    assertEquals(OptionalDouble.of(135), traces.get(2).header().azimuthDeg());
    assertArrayEquals(new double[] {0.01, -2, 3}, samples(traces.get(0)));
  }

  @Test
  void alphanumericSac() throws IOException {
    String unset = "-12345 -12345 -12345 -12345 -12345~";
    Trace trace =
        text(
                "a_z.sac",
                "0.02 0 0 0 0~"
                    + unset.repeat(13)
                    + "2021 32 3 4 5~0 6 0 0 3~"
                    + unset.repeat(6)
                    + "-12345  -12345  -12345~".repeat(8)
                    + "1 2.5 -3~")
            .get(0);
    assertEquals(".a..Z", trace.header().channel());
    assertEquals(START, trace.header().start());
    assertArrayEquals(new double[] {1, 2.5, -3}, samples(trace));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time_s,e,n,z~0,1,2,3.5~0.01,4,5,-6~0.02,7,8,9~",
        "Tiempo (ms);Este;Norte;Vertical~0;1;2;3,5~10;4;5;-6~20;7;8;9",
        "# Sampling rate: 100 Hz~# HHE HHN HHZ~1 2 3.5~4 5 -6~7 8 9~",
        "% dt = 10 ms, order ENZ~1\t2\t3.5~~4\t5\t-6~7\t8\t9~",
        "time,east counts,north counts,up counts~2021-02-01 03:04:05,1,2,3.5~2021-02-01 03:04:05.01,4,5,-6~2021-02-01T03:04:05.02Z,7,8,9~"
      })
  void columnsAsPeopleSaveThem(String text) throws IOException {
    List<Trace> traces = text(text);
    assertEquals(List.of("site E", "site N", "site Z"), each(traces, TraceHeader::channel));
    assertEquals(100, traces.get(2).header().rateHz());
    assertArrayEquals(new double[] {3.5, -6, 9}, samples(traces.get(2)));
  }

  @Test
  void roundedTimesGiveTheRateAndTheGaps() throws IOException {
    String rows =
        IntStream.range(0, 900)
            .filter(i -> i < 500 || i >= 640)
            .mapToObj(i -> String.format(Locale.ROOT, "%.3f %d~", i / 128.0, i))
            .collect(Collectors.joining());
    List<Trace> traces = text("site4_N.txt", rows);
    assertEquals(List.of(128.0, 128.0), each(traces, TraceHeader::rateHz));
    assertEquals("site4", traces.get(1).header().station());
    assertEquals(Component.NORTH, traces.get(1).header().component());
    assertEquals(Instant.ofEpochSecond(5), traces.get(1).header().start());
    assertArrayEquals(RecordFiles.ramp(640, 260), samples(traces.get(1)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "z n e~1 2 3~4 5 6~ | states no rate",
        "0 1 2 3~0.01 4 5 6~ | which column is the vertical",
        "t z~0 1~1 2~0.5 3~2 1~ | even steps",
        "t z~0 1~1 x~2 3~ | line 3",
        "t z~0 x~1 1~2 3~ | line 2",
        "t z~0 1~#DIV/0! 1~2 3~ | line 3",
        "t,z,n,e~,1,2,3~1,1,2,3~2,1,2,3~ | line 2",
        "#MiniShark~#Sample number: 1~#Sample rate: 1~1,159 2 3~ | thousands",
        "t z n~0 1 1~1 2 2~ | one or three components",
        "% rate: 100~0 1~10 2~ | its times give 0.1 Hz",
        "SESAME ASCII data format~1 2 3~ | SAMP_FREQ",
        "SESAME ASCII data format~SAMP_FREQ = 1~1 2 x~1 2 3~ | line 3"
      })
  void whatCannotBeKnownIsAskedFor(String text, String words) {
    String message = assertThrows(InputException.class, () -> text(text)).getMessage();
    assertTrue(message.contains(words), message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2020-04-07 15:30:00",
        "07/04/2020 3:30:00 PM",
        "7-abr-2020 03:30:00 p. m.",
        "2020-04-07T09:30:00-06:00",
        "2020-04-07 21:00:00.0 +0530",
        "2020-04-08 12:30 am UTC+9"
      })
  void aStartKeepsItsHalfOfTheDayAndItsOffset(String start) throws IOException {
    Trace trace = text("# start: " + start + "~# rate: 100 Hz~1~-2~3~").get(0);
    assertEquals(Instant.parse("2020-04-07T15:30:00Z"), trace.header().start());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# dt = 250 \u00B5s~1~-2~3~",
        "# dt: 0.25 milliseconds~1~-2~3~",
        "# intervalo: 0,25 mseg~1~-2~3~",
        "time (\u00B5s),z~0,1~250,-2~500,3~",
        "time_ns,z~0,1~250000,-2~500000,3~"
      })
  void anIntervalKeepsItsUnit(String text) throws IOException {
    assertEquals(4000, text(text).get(0).header().rateHz(), 1e-6);
  }
}
