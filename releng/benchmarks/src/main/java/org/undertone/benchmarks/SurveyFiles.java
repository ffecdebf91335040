package org.undertone.benchmarks;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.undertone.core.signal.Trace;
import org.undertone.core.signal.TraceHeader;
import org.undertone.formats.MiniSeed;

/** Three-component stations at 100 Hz in half-hour miniSEED files, with plane waves of 250 m/s. */
final class SurveyFiles {
  private static final int SAMPLES = 180_000;
  private static final int WAVES = 8;
  private static final int GREATEST_DELAY = 100;

  private SurveyFiles() {}

  static void write(Path folder, int stations, int hours) throws IOException {
    Files.createDirectories(folder);
    var table = new StringBuilder("name,x_m,y_m\n");
    double[][] places = new double[stations][];
    for (int s = 0; s < stations; s++) {
      places[s] =
          new double[] {
            16 * Math.sqrt(s) * Math.sin(2.4 * s), 16 * Math.sqrt(s) * Math.cos(2.4 * s)
          };
      table.append("S" + s + "," + places[s][0] + "," + places[s][1] + "\n");
    }
    Files.writeString(folder.resolve("stations.csv"), table);
    var random = new SplittableRandom(1);
    for (int part = 0; part < 2 * hours; part++) {
      double[][] waves = new double[WAVES][];
      Arrays.setAll(
          waves,
          w -> random.doubles(SAMPLES + 2 * GREATEST_DELAY, -300, 300).map(Math::rint).toArray());
      double turn = random.nextDouble(2 * Math.PI);
      for (int s = 0; s < stations; s++) {
        List<Trace> traces = new ArrayList<>();
        for (int component = 0; component < 3; component++) {
          var header =
              TraceHeader.of(
                  "XX.S" + s,
                  "XX.S" + s + "..HH" + "ZNE".charAt(component),
                  Instant.ofEpochSecond(1_700_000_000L + 1800L * part),
                  100,
                  SAMPLES);
          traces.add(Trace.of(header.build(), sum(waves, places[s], turn + component)));
        }
        try (var out =
            new BufferedOutputStream(
                Files.newOutputStream(folder.resolve("S" + s + "-" + part + ".mseed")))) {
          MiniSeed.write(traces, out);
        }
      }
    }
  }

  private static double[] sum(double[][] waves, double[] place, double turn) {
    double[] samples = new double[SAMPLES];
    for (int w = 0; w < WAVES; w++) {
      double azimuth = turn + 2 * Math.PI * w / WAVES;
      int first =
          GREATEST_DELAY
              + (int)
                  Math.round((place[0] * Math.sin(azimuth) + place[1] * Math.cos(azimuth)) / 2.5);
      for (int i = 0; i < SAMPLES; i++) {
        samples[i] += waves[w][first + i];
      }
    }
    return samples;
  }
}
