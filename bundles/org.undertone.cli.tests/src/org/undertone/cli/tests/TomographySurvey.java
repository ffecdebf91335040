package org.undertone.cli.tests;

import static org.undertone.cli.tests.Outcome.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;

/** Picks through a known ground, traced on cells much finer than any inversion's. */
final class TomographySurvey {
  private static final int FINE_CELLS = 30_000;

  private final Path folder;
  private final DoubleBinaryOperator velocity;
  private final List<double[]> pairs = new ArrayList<>();
  private double[] timesMs;

  /** Takes the velocity in m/s at any x and y; 0 in the air. */
  TomographySurvey(Path folder, DoubleBinaryOperator velocity) {
    this.folder = folder;
    this.velocity = velocity;
  }

  /** So many stations, evenly from one x to another, or from one y to another. */
  static List<double[]> line(int count, double from, double to, DoubleFunction<double[]> place) {
    return IntStream.range(0, count)
        .mapToObj(k -> place.apply(from + (to - from) * k / (count - 1)))
        .toList();
  }

  static List<double[]> hole(double x, int count, double depth) {
    return line(count, 0, -depth, y -> new double[] {x, y});
  }

  static double distance(double[] pair) {
    return Math.hypot(pair[2] - pair[0], pair[3] - pair[1]);
  }

  /** Adds every pair of these stations. */
  TomographySurvey panel(List<double[]> sources, List<double[]> receivers) {
    for (double[] source : sources) {
      receivers.stream()
          .filter(receiver -> Math.hypot(source[0] - receiver[0], source[1] - receiver[1]) > 1e-6)
          .forEach(
              receiver -> pairs.add(new double[] {source[0], source[1], receiver[0], receiver[1]}));
    }
    return this;
  }

  /** Traces the rays in the box around the stations, deepened by so many metres. */
  TomographySurvey trace(double deeper) throws IOException {
    var xs = pairs.stream().flatMapToDouble(p -> DoubleStream.of(p[0], p[2])).summaryStatistics();
    var ys = pairs.stream().flatMapToDouble(p -> DoubleStream.of(p[1], p[3])).summaryStatistics();
    ys.accept(ys.getMin() - deeper);
    double side = Math.sqrt((xs.getMax() - xs.getMin()) * (ys.getMax() - ys.getMin()) / FINE_CELLS);
    List<String> lines = new ArrayList<>(List.of("x_m,y_m,velocity_m_s"));
    for (int j = 0; j * side < ys.getMax() - ys.getMin(); j++) {
      for (int i = 0; i * side < xs.getMax() - xs.getMin(); i++) {
        double x = xs.getMin() + (i + 0.5) * side;
        double y = ys.getMax() - (j + 0.5) * side;
        if (velocity.applyAsDouble(x, y) > 0) {
          lines.add(x + "," + y + "," + velocity.applyAsDouble(x, y));
        }
      }
    }
    Path section = Files.write(folder.resolve("truth.csv"), lines);
    timesMs = pairs.stream().mapToDouble(TomographySurvey::distance).toArray();
    timesMs =
        Outcome.column(
            Outcome.of("traveltimes", section, "--picks", picks(0, false)).table(), "time_ms");
    return this;
  }

  /** With times from a formula of each pair's four coordinates instead. */
  TomographySurvey withTimes(ToDoubleFunction<double[]> timeMs) {
    timesMs = pairs.stream().mapToDouble(timeMs).toArray();
    return this;
  }

  /** Adds to the times of some picks, which are numbered from 0. */
  TomographySurvey delay(IntPredicate picks, double delayMs) {
    Arrays.setAll(timesMs, i -> timesMs[i] + (picks.test(i) ? delayMs : 0));
    return this;
  }

  /** A file of the picks with Gaussian noise, which it may state. */
  Path picks(double noiseMs, boolean stated) throws IOException {
    var random = new Random(1);
    List<String> lines = new ArrayList<>();
    lines.add(
        "source_x_m,source_y_m,receiver_x_m,receiver_y_m,time_ms" + (stated ? ",sigma_ms" : ""));
    for (int i = 0; i < timesMs.length; i++) {
      double[] p = pairs.get(i);
      double time = Math.abs(timesMs[i] + noiseMs * random.nextGaussian());
      lines.add(
          p[0] + "," + p[1] + "," + p[2] + "," + p[3] + "," + time + (stated ? "," + noiseMs : ""));
    }
    return Files.write(folder.resolve("picks.csv"), lines);
  }

  /** The mean size of a tomogram's errors where there are rays, in percent. */
  double errorPercent(List<CSVRecord> cells) {
    return cells.stream()
        .filter(cell -> number(cell, "coverage_m") > 0 && truth(cell) > 0)
        .mapToDouble(cell -> 100 * Math.abs(Math.log(number(cell, "velocity_m_s") / truth(cell))))
        .average()
        .orElseThrow();
  }

  double truth(CSVRecord cell) {
    return velocity.applyAsDouble(number(cell, "x_m"), number(cell, "y_m"));
  }
}
