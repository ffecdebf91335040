package org.undertone.formats.internal;

import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Setting;
import org.undertone.core.signal.Recordings;
import org.undertone.core.signal.Trace;
import org.undertone.core.signal.TraceHeader;
import org.undertone.core.table.TableBuilder;
import org.undertone.model.survey.Recording;

/** {@code undertone info}: a row for each trace, with its values as stored. */
public final class InfoOperation implements Operation {
  private static final Input<Recording> RECORDS =
      new Input<>("record", "Records", Recording.class, "Waveform files, or folders of them.")
          .many();
  private static final DateTimeFormatter START =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSSSS'Z'", Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  @Override
  public List<Input<?>> inputs() {
    return List.of(RECORDS);
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of();
  }

  @Override
  public Result run(RunContext context) {
    List<TraceHeader> headers = new ArrayList<>();
    List<Double> sums = new ArrayList<>();
    List<Recording> recordings = context.all(RECORDS);
    for (int i = 0; i < recordings.size(); i++) {
      Recording recording = recordings.get(i);
      double fraction = (double) i / recordings.size();
      Map<String, ChannelHealth> channels = new LinkedHashMap<>();
      for (Trace trace : Recordings.open(recording)) {
        ChannelHealth health =
            channels.computeIfAbsent(trace.header().channel(), name -> new ChannelHealth());
        double[] sum = new double[1];
        trace.forEachBlock(
            (first, samples, count) -> {
              context.progress(fraction, "Reading " + recording.getName());
              for (int k = 0; k < count; k++) {
                sum[0] += samples[k];
                health.add(samples[k]);
              }
            });
        headers.add(trace.header());
        sums.add(sum[0]);
      }
      channels.forEach(
          (channel, health) ->
              health
                  .fault()
                  .ifPresent(
                      fault -> context.warn(recording.getName() + ": " + channel + " " + fault)));
    }
    var result =
        new Result(
            new TableBuilder("traces", headers.size())
                .texts("channel", row -> headers.get(row).channel())
                .texts("start", row -> START.format(headers.get(row).start().plusNanos(500)))
                .numbers("rate_hz", row -> headers.get(row).rateHz())
                .numbers("count", row -> headers.get(row).count())
                .numbers("sum", sums::get)
                .build());
    result
        .summary()
        .put("stations", recordings.stream().map(Recording::getStation).distinct().count())
        .put("traces", headers.size())
        .put("samples", headers.stream().mapToLong(TraceHeader::count).sum());
    return result;
  }
}
