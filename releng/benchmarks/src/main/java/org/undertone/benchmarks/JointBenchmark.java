package org.undertone.benchmarks;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.DoubleAdder;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;
import org.undertone.core.earth.LayerStack;
import org.undertone.layered.internal.wave.DiffuseField;
import org.undertone.layered.internal.wave.Dispersion;
import org.undertone.layered.internal.wave.Dispersion.Detail;
import org.undertone.model.survey.Wave;
import org.undertone.numerics.Spacing;
import org.undertone.numerics.Workers;

/**
 * The full wavefield's H/V and the fundamental Rayleigh mode, each at 100 frequencies, for 100,000
 * random models of five layers on two threads, from a cold start.
 */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(
    value = 1,
    jvmArgs = {"--add-modules=jdk.incubator.vector", "-Xmx1g", "-XX:+UseParallelGC"})
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class JointBenchmark {
  private static final int MODELS = 100_000;
  private static final int LAYERS = 5;

  @Benchmark
  public double jointModels() {
    double[] band = Spacing.logarithmic(0.5, 30, 100);
    var sum = new DoubleAdder();
    try (var workers = new Workers(2, () -> false)) {
      workers.forEach(
          MODELS,
          number -> {
            LayerStack stack = model(new SplittableRandom(number));
            sum.add(DiffuseField.of(stack, band, Workers.serial()).hv(0));
            sum.add(
                Dispersion.of(Wave.RAYLEIGH, stack, 1, band, Detail.PHASE, Workers.serial())
                    .phase(0, 0));
          });
    }
    return sum.sum();
  }

  /** Layers of 2 to 25 m, with Vs rising from as little as 100 to as much as 1500 m/s. */
  private static LayerStack model(SplittableRandom random) {
    double[] vs = random.doubles(LAYERS).map(u -> 100 * Math.pow(15, u)).sorted().toArray();
    double[] vp = new double[LAYERS];
    for (int i = 0; i < LAYERS; i++) {
      vp[i] = vs[i] * random.nextDouble(1.7, 4);
    }
    return new LayerStack(
        random.doubles(LAYERS, 2, 25).toArray(),
        vp,
        vs,
        random.doubles(LAYERS, 1700, 2200).toArray());
  }
}
