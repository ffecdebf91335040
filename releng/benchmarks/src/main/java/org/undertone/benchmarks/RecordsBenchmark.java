package org.undertone.benchmarks;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.undertone.core.setting.Range;
import org.undertone.core.signal.Channel;
import org.undertone.core.signal.ThreeComponents;
import org.undertone.core.signal.Trace;
import org.undertone.core.signal.TraceHeader;
import org.undertone.model.survey.HvAnalysis;
import org.undertone.numerics.Spacing;
import org.undertone.numerics.Workers;
import org.undertone.records.internal.hv.Horizontal;
import org.undertone.records.internal.hv.HvMethod;
import org.undertone.records.internal.hv.StationMeasurement;

/** H/V of a 60 minute, 100 Hz record in memory, in 60 s windows, on one thread. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class RecordsBenchmark {
  private static final int SAMPLES = 360_001;

  private final SplittableRandom random = new SplittableRandom(1);
  private final List<Trace> traces =
      Stream.of("Z", "N", "E")
          .map(
              name ->
                  Trace.of(
                      TraceHeader.of("S", name, Instant.EPOCH, 100, SAMPLES).build(),
                      random.doubles(SAMPLES).toArray()))
          .toList();

  private HvAnalysis measure(double[] frequencies) {
    var method =
        new HvMethod(
            60,
            0,
            0.1,
            40,
            Horizontal.TYPE.parse("quadratic"),
            Optional.empty(),
            Optional.empty(),
            1);
    var measurement =
        new StationMeasurement(
            "S",
            ThreeComponents.of("S", Channel.of(traces), OptionalDouble.empty()),
            method,
            frequencies,
            new Range(0, 50));
    measurement.run(Workers.serial(), done -> {});
    return measurement.toAnalysis("quadratic", true);
  }

  @Benchmark
  public HvAnalysis at200Frequencies() {
    return measure(Spacing.logarithmic(0.2, 20, 200));
  }

  @Benchmark
  public HvAnalysis at2048Frequencies() {
    return measure(Spacing.logarithmic(0.3, 40, 2048));
  }
}
