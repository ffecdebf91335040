package org.undertone.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.undertone.cli.tests.Outcome.column;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.undertone.core.io.Imports;
import org.undertone.model.survey.HvCurve;

/** H/V of field records, against what Geopsy and hvsrpy make of them. */
class FieldHvTest {
  private static final String WELLINGTON = "data/hvsr/wellington/UT.STN11.A2_";

  private static Outcome hvsr(Path record, String settings) {
    return Outcome.of(
        Stream.concat(Stream.of("hvsr", record), Stream.of(settings.split(" "))).toArray());
  }

  private static void assertCurve(
      Path reference, Outcome outcome, double medianPercent, double worstPercent)
      throws IOException {
    double[] expected =
        Imports.read(reference, HvCurve.class, warning -> {}).get(0).getValues().toArray();
    double[] actual = column(outcome.table(), "hv");
    assertEquals(expected.length, actual.length);
    double[] errors =
        IntStream.range(0, actual.length)
            .mapToDouble(i -> 100 * Math.abs(actual[i] / expected[i] - 1))
            .sorted()
            .toArray();
    String found =
        reference.getFileName()
            + ": "
            + errors[errors.length / 2]
            + " % at the median, "
            + errors[errors.length - 1]
            + " % at worst";
    System.out.println(found);
    assertTrue(
        errors[errors.length / 2] <= medianPercent && errors[errors.length - 1] <= worstPercent,
        found);
  }

  @ParameterizedTest
  @CsvSource({"C50, c050, 30, 0.7076", "C150, c150, 60, 0.7282"})
  void wellingtonMatchesGeopsy(String record, String curve, int windows, double f0)
      throws IOException {
    Path file = Folders.shared(WELLINGTON + record + ".miniseed");
    for (String length : List.of("59.99", "60")) {
      String settings =
          "--window "
              + length
              + " --taper 0.1 --smoothing 40 --horizontal quadratic --reject none --frequencies 0.3:40:2048";
      assertCurve(
          file.resolveSibling("geopsy/UT_STN11_" + curve + ".hv"), hvsr(file, settings), 0.5, 3);
      JsonObject summary = hvsr(file, settings + " --json").json();
      assertEquals(windows, summary.get("windows").getAsInt());
      assertEquals(f0, summary.get("f0_hz").getAsDouble(), 0.01 * f0);
    }
  }

  /** The limits are hvsrpy's own differences from Geopsy on these single windows, plus a half. */
  @ParameterizedTest
  @CsvSource({
    "a, --window 60, 0.45, 4.7",
    "b, --window 120, 0.3, 1.8",
    "c, --smoothing 10, 0.15, 0.75",
    "e, --taper 0.2, 0.45, 5.4",
    "m, --horizontal 0, 0.6, 5.4",
    "n, --horizontal 30, 0.6, 5.3"
  })
  void eachSettingChangesAWindowAsInGeopsy(String name, String setting, double median, double worst)
      throws IOException {
    Path file = Folders.shared(WELLINGTON + "C50.miniseed");
    assertCurve(
        file.resolveSibling("geopsy/UT_STN11_c50_single_" + name + ".hv"),
        hvsr(file, setting + " --frequencies 0.3:40:2048 --exclude 70:9999"),
        median,
        worst);
  }

  @ParameterizedTest
  @CsvSource({
    "hvsr/wellington/UT.STN11.A2_C50.miniseed, 30, 0.714, 3.78",
    "hvsr/sprit/SampleHVSRSite03.mseed, 20, 2.610, 5.75",
    "hvsr/sprit/SampleHVSRSite08.MSEED, 31, 3.069, 8.25",
    "hvsr/usc6, 64, 0.714, 2.28",
    "formats/saf/mt_20211122_133110.saf, 15, 12.30, 3.25"
  })
  void otherRecordsOpenAsTheyStandAndHaveHvsrpysPeaks(
      String path, int windows, double f0, double a0) {
    Path record = Folders.shared("data/" + path);
    JsonObject summary =
        hvsr(record, "--horizontal geometric --frequencies 0.2:20:200 --json").json();
    assertEquals(windows, summary.get("windows").getAsInt());
    // hvsrpy's peaks lie on its frequencies, which are 2.3 % apart.
    assertEquals(f0, summary.get("f0_hz").getAsDouble(), 0.023 * f0);
    assertEquals(a0, summary.get("a0").getAsDouble(), 0.02 * a0);
    assertEquals(f0, hvsr(record, "--json").json().get("f0_hz").getAsDouble(), 0.05 * f0);
  }

  @Test
  void oneSacFilePerComponentEqualsTheMiniSeed() throws IOException {
    Path folder = Folders.shared("data/formats/sac");
    Outcome sac =
        Outcome.of(
            Stream.concat(
                    Stream.of("hvsr"),
                    Stream.of("e", "n", "z")
                        .map(c -> folder.resolve("ut.stn11.a2_c50_" + c + ".sac")))
                .toArray());
    assertTrue(
        Arrays.equals(
            column(Outcome.of("hvsr", Folders.shared(WELLINGTON + "C50.miniseed")).table(), "hv"),
            column(sac.table(), "hv")));
  }

  @Test
  void aWiggleOnALowFrequencyRampIsNotThePeak() {
    JsonObject summary = hvsr(Folders.shared("data/array/wghs_c50"), "--json").json();
    summary
        .getAsJsonArray("stations")
        .forEach(
            station ->
                assertTrue(
                    station.getAsJsonObject().get("f0_hz").getAsDouble() > 0.3,
                    station.toString()));
    assertEquals(0.92, summary.get("f0_hz").getAsDouble(), 0.08);
  }

  @Test
  void sesameCriteriaAreThoseThatHvsrpyPrints() {
    JsonObject summary =
        hvsr(
                Folders.shared(WELLINGTON + "C50.miniseed"),
                "--window 150 --taper 0.2 --horizontal geometric --frequencies 0.2:50:200 --json")
            .json();
    assertEquals(
        List.of("sesame_clarity_4"),
        summary.keySet().stream()
            .filter(key -> key.startsWith("sesame_") && !summary.get(key).getAsBoolean())
            .toList());
  }
}
