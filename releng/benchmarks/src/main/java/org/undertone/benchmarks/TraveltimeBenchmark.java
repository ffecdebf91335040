package org.undertone.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;
import org.undertone.core.setting.Settings;
import org.undertone.numerics.Workers;
import org.undertone.tomography.internal.forward.EikonalSolver;
import org.undertone.tomography.internal.forward.Forward;
import org.undertone.tomography.internal.forward.Pair;

/** The eikonal solver between two holes. It fails if its answer is wrong. */
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(
    value = 1,
    jvmArgs = {"-Xmx1g", "-XX:+UseParallelGC"})
public class TraveltimeBenchmark {
  /** 50 by 50 times in v = 1500 + 10 z, on one thread; returns their mean error in percent. */
  @Benchmark
  @BenchmarkMode(Mode.AverageTime)
  @Warmup(iterations = 3, time = 1)
  @Measurement(iterations = 5, time = 1)
  public double eikonal() {
    List<Pair> pairs = CrossHole.pairs(50, 50);
    double[] times =
        new Forward(pairs, new EikonalSolver(), Settings.DEFAULTS, Workers.serial())
            .times(CrossHole.medium((x, y) -> 1500 - 10 * y));
    double percent = 0;
    for (int i = 0; i < times.length; i++) {
      Pair pair = pairs.get(i);
      double ends = (1500 - 10 * pair.source().y()) * (1500 - 10 * pair.receiver().y());
      double cosh = 1 + 50 * pair.distance() * pair.distance() / ends;
      percent +=
          100
              * Math.abs(10 * times[i] / Math.log(cosh + Math.sqrt(cosh * cosh - 1)) - 1)
              / times.length;
    }
    if (percent > 0.07) {
      throw new IllegalStateException("The mean error is " + percent + " %");
    }
    return percent;
  }
}
