package org.undertone.benchmarks;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.undertone.core.earth.LayerStack;
import org.undertone.layered.internal.wave.Dispersion;
import org.undertone.layered.internal.wave.Dispersion.Detail;
import org.undertone.model.survey.Wave;
import org.undertone.numerics.Workers;

/**
 * The whole {@code invert-grid} command, from its start to its table, on two threads in a 1 GB
 * heap. Two nodes in three have a reversal. Run it from the checkout's root, where the launcher is.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(value = 1, jvmArgs = "--add-modules=jdk.incubator.vector")
@Warmup(iterations = 0)
@Measurement(iterations = 3)
public class GridBenchmark {
  private static final int ROWS = 21;
  private static final double NOISE = 0.015;

  @Param({"798", "7980"})
  public int nodes;

  private Path table;

  @Setup
  public void writeCurves() throws IOException {
    double[] band = IntStream.range(0, 18).mapToDouble(i -> 4 + 12.0 * i / 17).toArray();
    var random = new Random(1);
    List<String> lines = new ArrayList<>(List.of("node,x_m,y_m,frequency_hz,phase_m_s,sigma_m_s"));
    for (int node = 0; node < nodes; node++) {
      Dispersion exact =
          Dispersion.of(
              Wave.RAYLEIGH, ground(node % 3 > 0, random), 1, band, Detail.PHASE, Workers.serial());
      String place = node + "," + 2 * (node / ROWS) + "," + 2 * (node % ROWS) + ",";
      for (int i = 0; i < band.length; i++) {
        double velocity = exact.phase(0, i);
        lines.add(
            place
                + band[i]
                + ","
                + velocity * (1 + NOISE * random.nextGaussian())
                + ","
                + NOISE * velocity);
      }
    }
    table = Files.write(Files.createTempFile("undertone-grid", ".csv"), lines);
  }

  private static LayerStack ground(boolean reversed, Random random) {
    double[] thickness = {2.2, 3.7, 4.5, 7, 0};
    double[] vs = {reversed ? 215 : 140, reversed ? 150 : 200, 285, 430, 700};
    Arrays.setAll(thickness, i -> thickness[i] * random.nextDouble(0.8, 1.2));
    Arrays.setAll(vs, i -> vs[i] * random.nextDouble(0.87, 1.13));
    return new LayerStack(
        thickness,
        Arrays.stream(vs).map(value -> Math.sqrt(11) * value).toArray(),
        vs,
        new double[] {2000, 2000, 2000, 2000, 2000});
  }

  @TearDown
  public void deleteCurves() throws IOException {
    Files.delete(table);
  }

  @Benchmark
  public void invertGrid() throws IOException, InterruptedException {
    var command =
        new ProcessBuilder(
                "./undertone",
                "invert-grid",
                table.toString(),
                "--average-depth",
                "20",
                "--threads",
                "2")
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.DISCARD);
    command.environment().put("UNDERTONE_OPTS", "-Xmx1g");
    if (command.start().waitFor() != 0) {
      throw new IllegalStateException("invert-grid failed on " + table);
    }
  }
}
