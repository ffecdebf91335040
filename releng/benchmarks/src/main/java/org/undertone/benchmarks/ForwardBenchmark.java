package org.undertone.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.undertone.layered.internal.wave.DiffuseField;
import org.undertone.layered.internal.wave.DiffuseField.Waves;
import org.undertone.layered.internal.wave.Dispersion;
import org.undertone.layered.internal.wave.Dispersion.Detail;
import org.undertone.model.survey.Wave;
import org.undertone.numerics.Spacing;
import org.undertone.numerics.Workers;

/**
 * The forward solvers on one thread, on the work for which the peers' times are known. A young
 * generation that kept growing would add its page faults to the times.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgs = {"--add-modules=jdk.incubator.vector", "-XX:+UseParallelGC", "-Xmn16m"})
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class ForwardBenchmark {
  private final double[] soilBand = Spacing.logarithmic(0.5, 30, 100);
  private final double[] clayBand = Spacing.logarithmic(0.1, 5, 100);
  private final double[] waveBand = Spacing.logarithmic(2, 50, 60);

  @Benchmark
  public DiffuseField hv() {
    return DiffuseField.of(Sites.SOIL5, soilBand, Workers.serial());
  }

  @Benchmark
  public DiffuseField hvOfLakeClay() {
    return DiffuseField.of(Sites.LAKE_CLAY, clayBand, Workers.serial());
  }

  @Benchmark
  public DiffuseField hvWithDerivatives() {
    return new DiffuseField(
        Sites.SOIL5, Waves.ALL, DiffuseField.ALL_MODES, soilBand, true, Workers.serial());
  }

  @Benchmark
  @Fork(
      value = 1,
      jvmArgs = {"-XX:+UseParallelGC", "-Xmn16m"})
  public DiffuseField hvWithoutVectorApi() {
    return hv();
  }

  @Benchmark
  public Dispersion rayleighFundamental() {
    return Dispersion.of(Wave.RAYLEIGH, Sites.SOIL5, 1, waveBand, Detail.PHASE, Workers.serial());
  }

  @Benchmark
  public Dispersion rayleighFiveModes() {
    return Dispersion.of(Wave.RAYLEIGH, Sites.SOIL5, 5, waveBand, Detail.PHASE, Workers.serial());
  }
}
