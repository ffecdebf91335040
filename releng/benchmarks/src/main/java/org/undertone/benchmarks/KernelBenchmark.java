package org.undertone.benchmarks;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.undertone.numerics.internal.lanes.Expr;
import org.undertone.numerics.internal.lanes.Lanes;
import org.undertone.numerics.internal.lanes.Program;

/** One block through every kernel. With {@code -prof gc} it must show no allocation. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(
    value = 1,
    jvmArgs = {"--add-modules=jdk.incubator.vector", "-XX:+UseParallelGC"})
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class KernelBenchmark {
  private final Lanes result = new Lanes();
  private Program program;

  @Setup
  public void build() {
    var input = new Lanes();
    Arrays.setAll(input.re, lane -> Math.cos(lane));
    Arrays.setAll(input.im, lane -> Math.sin(2 * lane));
    Expr x = Expr.of(input);
    Expr y = x.sqrt().plus(x.exp()).times(x.reciprocal());
    Expr z = x.times(y).plus(y.times(y)).times(x).plus(y);
    program = new Program.Builder().set(result, z.lowerArg(x)).build();
  }

  @Benchmark
  public Lanes everyKernel() {
    program.run(Lanes.CAPACITY);
    return result;
  }
}
