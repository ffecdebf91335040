package org.undertone.records.internal;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.undertone.core.signal.Channel;
import org.undertone.core.signal.Trace;
import org.undertone.core.signal.TraceHeader;
import org.undertone.numerics.Workers;

/**
 * The least and greatest value of a channel in each column of a screen, at any zoom. Wide views
 * come from a summary that is made once; narrow ones from the samples themselves.
 */
public final class Overview {
  /** Divides {@link Trace#BLOCK}, so that no bin lies across two blocks. */
  private static final int SAMPLES_PER_BIN = 64;

  /** A value for each column; NaN where there are no samples. */
  public record Envelope(double[] lows, double[] highs) {}

  private record Stretch(Trace trace, float[] lows, float[] highs) {}

  private final String name;
  private final Instant origin;
  private final List<Stretch> stretches = new ArrayList<>();

  /** Reads the whole channel. Times will count from the origin. */
  public Overview(Channel channel, Instant origin, Workers workers) {
    name = channel.header().channel();
    this.origin = origin;
    for (Trace trace : channel.stretches()) {
      int bins = (int) ((trace.header().count() + SAMPLES_PER_BIN - 1) / SAMPLES_PER_BIN);
      var stretch = new Stretch(trace, new float[bins], new float[bins]);
      trace.forEachBlock(
          (first, samples, count) -> {
            workers.checkCancelled();
            for (int i = 0; i < count; i++) {
              int bin = (int) ((first + i) / SAMPLES_PER_BIN);
              float sample = (float) samples[i];
              boolean opens = i % SAMPLES_PER_BIN == 0;
              stretch.lows[bin] = opens || sample < stretch.lows[bin] ? sample : stretch.lows[bin];
              stretch.highs[bin] =
                  opens || sample > stretch.highs[bin] ? sample : stretch.highs[bin];
            }
          });
      stretches.add(stretch);
    }
  }

  public String name() {
    return name;
  }

  public double rateHz() {
    return stretches.get(0).trace.header().rateHz();
  }

  /** For times in s from the origin. */
  public Envelope between(double fromS, double toS, int columns) {
    var envelope = new Envelope(new double[columns], new double[columns]);
    Arrays.fill(envelope.lows, Double.NaN);
    Arrays.fill(envelope.highs, Double.NaN);
    for (Stretch stretch : stretches) {
      TraceHeader header = stretch.trace.header();
      double left = header.indexOf(origin) + fromS * header.rateHz();
      double perColumn = (toS - fromS) * header.rateHz() / columns;
      long first = (long) Math.max(0, Math.floor(left));
      long end = (long) Math.min(header.count(), Math.ceil(left + columns * perColumn) + 1);
      if (first < end && perColumn >= SAMPLES_PER_BIN) {
        for (int bin = (int) (first / SAMPLES_PER_BIN); bin <= (end - 1) / SAMPLES_PER_BIN; bin++) {
          widen(
              envelope,
              ((bin + 0.5) * SAMPLES_PER_BIN - left) / perColumn,
              stretch.lows[bin],
              stretch.highs[bin]);
        }
      } else if (first < end) {
        double[] samples = new double[(int) (end - first)];
        stretch.trace.read(first, samples, 0, samples.length);
        trace(envelope, samples, (first - left) / perColumn, 1 / perColumn);
      }
    }
    return envelope;
  }

  /** Takes in each sample, and the line to the next where that crosses into other columns. */
  private static void trace(
      Envelope envelope, double[] samples, double firstPlace, double spacing) {
    for (int i = 0; i < samples.length; i++) {
      double place = firstPlace + i * spacing;
      widen(envelope, place, samples[i], samples[i]);
      for (int edge = (int) Math.max(0, Math.floor(place) + 1);
          i + 1 < samples.length && edge <= Math.min(place + spacing, envelope.lows.length);
          edge++) {
        double value = samples[i] + (edge - place) / spacing * (samples[i + 1] - samples[i]);
        widen(envelope, edge - 1, value, value);
        widen(envelope, edge, value, value);
      }
    }
  }

  private static void widen(Envelope envelope, double place, double low, double high) {
    if (place >= 0 && place < envelope.lows.length) {
      int column = (int) place;
      envelope.lows[column] = envelope.lows[column] <= low ? envelope.lows[column] : low;
      envelope.highs[column] = envelope.highs[column] >= high ? envelope.highs[column] : high;
    }
  }
}
