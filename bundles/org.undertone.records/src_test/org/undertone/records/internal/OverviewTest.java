package org.undertone.records.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.undertone.core.signal.Channel;
import org.undertone.core.signal.Trace;
import org.undertone.core.signal.TraceHeader;
import org.undertone.numerics.Workers;
import org.undertone.records.internal.Overview.Envelope;

/** What the waveform view draws. */
class OverviewTest {
  @Test
  void aSpikeShowsAtEveryZoomAndAGapStaysBlank() {
    double[] samples = new double[200_000];
    samples[150_500] = 9;
    Trace before =
        Trace.of(TraceHeader.of("S", "Z", Instant.EPOCH, 100, samples.length).build(), samples);
    Trace after =
        Trace.of(
            TraceHeader.of("S", "Z", Instant.ofEpochSecond(3000), 100, 1000).build(),
            new double[1000]);
    var overview =
        new Overview(Channel.of(List.of(before, after)).get(0), Instant.EPOCH, Workers.serial());
    for (double columnS : new double[] {10, 0.1, 0.002}) {
      Envelope envelope = overview.between(1505 - 50.5 * columnS, 1505 + 49.5 * columnS, 100);
      assertEquals(9, envelope.highs()[50]);
      assertEquals(0, envelope.highs()[20]);
    }
    assertTrue(Double.isNaN(overview.between(0, 4000, 100).highs()[60]));
  }
}
