package org.undertone.core.signal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Instant;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.undertone.core.InputException;
import org.undertone.core.internal.Prepared;
import org.undertone.model.Doubles;
import org.undertone.model.survey.ChannelResponse;
import org.undertone.model.survey.Preparation;
import org.undertone.model.survey.Station;
import org.undertone.model.survey.StationTable;
import org.undertone.model.survey.SurveyFactory;

/** Joining, aligning and preparing traces, against signals whose result is known in closed form. */
class SignalTest {
  private static final double RATE = 100;
  private final Preparation preparation = SurveyFactory.eINSTANCE.createPreparation();

  private static Trace trace(String channel, double fromS, double toS, DoubleUnaryOperator signal) {
    double[] samples =
        IntStream.range(0, (int) Math.round((toS - fromS) * RATE))
            .mapToDouble(i -> signal.applyAsDouble(fromS + i / RATE))
            .toArray();
    return Trace.of(
        TraceHeader.of(
                "S",
                channel,
                Instant.EPOCH.plusNanos(Math.round(fromS * 1e9)),
                RATE,
                samples.length)
            .build(),
        samples);
  }

  private static DoubleUnaryOperator sine(double frequency) {
    return t -> Math.sin(2 * Math.PI * frequency * t);
  }

  private static void assertIs(
      DoubleUnaryOperator expected, Trace trace, double fromS, double toS, double tolerance) {
    TraceHeader header = trace.header();
    long first = Math.round(header.indexOf(Instant.EPOCH) + fromS * header.rateHz());
    double[] samples = new double[(int) Math.round((toS - fromS) * header.rateHz())];
    trace.read(first, samples, 0, samples.length);
    assertArrayEquals(
        IntStream.range(0, samples.length)
            .mapToDouble(i -> expected.applyAsDouble(fromS + i / header.rateHz()))
            .toArray(),
        samples,
        tolerance);
  }

  private Trace prepared(DoubleUnaryOperator signal) {
    return Prepared.apply("S", List.of(trace("Z", 0, 2000, signal)), preparation).get(0);
  }

  @Test
  void piecesAreJoinedOverlapsDroppedAndGapsKept() {
    List<Trace> stretches =
        Channel.of(
                List.of(
                    trace("Z", 30, 40, t -> t),
                    trace("Z", 8, 20, t -> t),
                    trace("Z", 0, 10, t -> t),
                    trace("Z", 1, 2, t -> t),
                    trace("Z", 20, 25, t -> t)))
            .get(0)
            .stretches();
    assertEquals(
        List.of(2500L, 1000L),
        stretches.stream().map(stretch -> stretch.header().count()).toList());
    assertIs(t -> t, stretches.get(0), 0, 25, 1e-9);
  }

  @Test
  void channelsThatStartApartAreAligned() {
    List<Span> spans =
        Span.common(
            Channel.of(
                List.of(
                    trace("Z", 0, 50, t -> t),
                    trace("N", 5.7, 20, t -> t),
                    trace("N", 30, 60, t -> t))));
    assertEquals(List.of(1430L, 2000L), spans.stream().map(Span::count).toList());
    double[] pair = new double[2];
    spans.get(0).read(0, 10, pair, 0, 1);
    spans.get(0).read(1, 10, pair, 1, 1);
    assertArrayEquals(new double[] {5.8, 5.8}, pair, 1e-9);
  }

  @Test
  void filtersHaveButterworthsGainAndNoPhaseAcrossBlocks() {
    preparation.setFilterOrder(4);
    preparation.setHighPassHz(0.5);
    preparation.setLowPassHz(10.0);
    // Run twice, the filter passes a half at each corner, and 1 / (1 + 2^8) an octave beyond it.
    assertIs(
        t -> sine(0.5).applyAsDouble(t) / 2,
        prepared(t -> 5000 + 3 * t + sine(0.5).applyAsDouble(t)),
        50,
        1950,
        1e-4);
    assertIs(t -> sine(10).applyAsDouble(t) / 2, prepared(sine(10)), 50, 1950, 1e-4);
    assertIs(t -> sine(0.25).applyAsDouble(t) / 257, prepared(sine(0.25)), 50, 1950, 1e-4);
  }

  @Test
  void decimationKeepsWhatItCanHoldAndAliasesNothing() {
    preparation.setDecimation(5);
    DoubleUnaryOperator kept = t -> 7 + 0.01 * t + sine(3).applyAsDouble(t);
    Trace slower = prepared(t -> kept.applyAsDouble(t) + sine(17).applyAsDouble(t));
    assertEquals(20, slower.header().rateHz());
    assertIs(kept, slower, 20, 1980, 1e-4);
  }

  @Test
  void removingAGeophonesResponseRestoresSizeAndPhase() {
    ChannelResponse geophone = SurveyFactory.eINSTANCE.createChannelResponse();
    double omega = 2 * Math.PI * 4.5;
    geophone.setZeros(Doubles.of(0, 0, 0, 0));
    geophone.setPoles(Doubles.of(-0.6 * omega, 0.8 * omega, -0.6 * omega, -0.8 * omega));
    geophone.setGain(30);
    preparation.getResponses().add(geophone);
    preparation.setWaterLevelDb(60);
    preparation.setFilterOrder(4);
    // At its own frequency a geophone with damping h gives 1 / (2 h), and leads by a quarter
    // period.
    assertIs(sine(4.5), prepared(t -> 30 / 1.2 * Math.cos(omega * t)), 400, 1600, 1e-3);
    geophone.setChannel("XX.OTHER..HHZ");
    assertThrows(InputException.class, () -> prepared(sine(1)));
  }

  @Test
  void rotationFindsNorthAndEast() {
    preparation.setAzimuthDeg(30.0);
    // Motion due north, seen by channels that point to 30 and 120 degrees.
    List<Trace> rotated =
        Prepared.apply(
            "S",
            List.of(
                trace("HHZ", 0, 9, t -> 1),
                trace("HH1", 0, 9, t -> t * Math.sqrt(0.75)),
                trace("HH2", 1, 9, t -> -t / 2)),
            preparation);
    assertEquals(
        List.of("HHZ", "HHN", "HHE"),
        rotated.stream().map(trace -> trace.header().channel()).toList());
    assertIs(t -> t, rotated.get(1), 1, 9, 1e-9);
    assertIs(t -> 0, rotated.get(2), 1, 9, 1e-9);
  }

  @Test
  void stationNamesMatchDespiteTheirPunctuationAndNetwork() {
    StationTable table = SurveyFactory.eINSTANCE.createStationTable();
    for (String name : List.of("UT_STN1", "UT_STN15", "p7")) {
      Station station = SurveyFactory.eINSTANCE.createStation();
      station.setName(name);
      table.getStations().add(station);
    }
    assertEquals(
        List.of("UT_STN15", "UT_STN1", "p7", "none"),
        List.of("UT.STN15", "STN1", "XX.P7.00", "UT.STN2").stream()
            .map(
                name ->
                    StationNames.find(List.of(table), name).map(Station::getName).orElse("none"))
            .toList());
  }
}
