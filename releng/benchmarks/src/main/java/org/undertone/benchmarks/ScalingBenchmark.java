package org.undertone.benchmarks;

import java.util.concurrent.TimeUnit;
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
import org.openjdk.jmh.annotations.Warmup;
import org.undertone.core.earth.LayerStack;
import org.undertone.layered.internal.wave.DiffuseField;
import org.undertone.layered.internal.wave.DiffuseField.Waves;
import org.undertone.layered.internal.wave.Dispersion;
import org.undertone.layered.internal.wave.Dispersion.Detail;
import org.undertone.model.survey.Wave;
import org.undertone.numerics.Spacing;
import org.undertone.numerics.Workers;

/** The forward solvers at the usual size, and with ten times the layers or the frequencies. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgs = {"--add-modules=jdk.incubator.vector", "-XX:+UseParallelGC", "-Xmx32m", "-Xmn16m"})
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class ScalingBenchmark {
  /** Layers by frequencies. */
  @Param({"5x100", "50x100", "5x1000"})
  public String size;

  private LayerStack stack;
  private double[] band;

  @Setup
  public void build() {
    String[] counts = size.split("x");
    stack = Sites.gradient(Integer.parseInt(counts[0]));
    band = Spacing.logarithmic(0.5, 30, Integer.parseInt(counts[1]));
  }

  @Benchmark
  public DiffuseField hvWithDerivatives() {
    return new DiffuseField(stack, Waves.ALL, DiffuseField.ALL_MODES, band, true, Workers.serial());
  }

  @Benchmark
  public Dispersion rayleighWithDerivatives() {
    return Dispersion.of(Wave.RAYLEIGH, stack, 1, band, Detail.PHASE_DERIVATIVES, Workers.serial());
  }
}
