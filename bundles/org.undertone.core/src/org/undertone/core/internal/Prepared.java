package org.undertone.core.internal;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.undertone.core.InputException;
import org.undertone.core.signal.Channel;
import org.undertone.core.signal.Component;
import org.undertone.core.signal.Span;
import org.undertone.core.signal.ThreeComponents;
import org.undertone.core.signal.Trace;
import org.undertone.core.signal.TraceHeader;
import org.undertone.model.survey.ChannelResponse;
import org.undertone.model.survey.Preparation;

/** Applies a preparation to traces as they are read, so that nothing has to be stored. */
public final class Prepared {
  private Prepared() {}

  /** Joins, removes responses, filters and decimates each channel; then rotates. */
  public static List<Trace> apply(String name, List<Trace> stored, Preparation preparation) {
    List<Trace> traces = new ArrayList<>();
    for (Channel channel : Channel.of(stored)) {
      for (Trace stretch : channel.stretches()) {
        var transfer =
            new Transfer(
                stretch.header(),
                preparation,
                responseOf(stretch.header(), preparation.getResponses()));
        traces.add(transfer.isIdentity() ? stretch : new FilteredTrace(stretch, transfer));
      }
    }
    if (preparation.getAzimuthDeg() == null) {
      return traces;
    }
    ThreeComponents components =
        ThreeComponents.of(
            name, Channel.of(traces), OptionalDouble.of(preparation.getAzimuthDeg()));
    List<Channel> horizontals = components.channels().subList(1, 3);
    List<Trace> rotated = new ArrayList<>(components.channels().get(0).stretches());
    for (int which = 0; which < 2; which++) {
      for (Span span : Span.common(horizontals)) {
        rotated.add(new Rotated(components, span, which));
      }
    }
    return rotated;
  }

  /**
   * The response that names the channel at its time, else one that names none; null if none is
   * given.
   */
  private static ChannelResponse responseOf(TraceHeader header, List<ChannelResponse> responses) {
    if (responses.isEmpty()) {
      return null;
    }
    List<ChannelResponse> valid =
        responses.stream()
            .filter(
                each ->
                    each.getValidFrom() == null
                        || !header.start().isBefore(Instant.parse(each.getValidFrom())))
            .filter(
                each ->
                    each.getValidTo() == null
                        || header.start().isBefore(Instant.parse(each.getValidTo())))
            .toList();
    List<ChannelResponse> named =
        valid.stream()
            .filter(each -> header.channel().equalsIgnoreCase(each.getChannel()))
            .toList();
    List<ChannelResponse> found =
        named.isEmpty()
            ? valid.stream().filter(each -> each.getChannel() == null).toList()
            : named.subList(0, 1);
    if (found.size() != 1) {
      throw new InputException(
          (found.isEmpty()
                  ? "No response is for "
                  : "Several responses name no channel, so any could be for ")
              + header.channel()
              + " at "
              + header.start()
              + ". Give a file that names this channel and covers this time.");
    }
    return found.get(0);
  }

  /** North (0) or east (1), from both horizontals. */
  private record Rotated(ThreeComponents components, Span span, int which) implements Trace {
    @Override
    public TraceHeader header() {
      TraceHeader source = components.channels().get(1 + which).header();
      return source
          .copy()
          .channel(source.channel().replaceFirst("(?i)[12NEXY]?$", which == 0 ? "N" : "E"))
          .component(which == 0 ? Component.NORTH : Component.EAST)
          .azimuthDeg(90 * which)
          .sampling(span.start(), span.rateHz(), span.count())
          .build();
    }

    @Override
    public void read(long first, double[] into, int offset, int count) {
      double[][] pair = new double[2][count];
      span.read(0, first, pair[0], 0, count);
      span.read(1, first, pair[1], 0, count);
      components.rotate(pair[0], pair[1], count);
      System.arraycopy(pair[which], 0, into, offset, count);
    }
  }
}
