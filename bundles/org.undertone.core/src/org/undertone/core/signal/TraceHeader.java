package org.undertone.core.signal;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalDouble;

/** What is known of a run of evenly spaced samples with no gap. Immutable. */
public final class TraceHeader {
  private final Builder values;

  private TraceHeader(Builder values) {
    this.values = values;
  }

  /**
   * Begins a header.
   *
   * @param station what gathers traces into one recording, across files too: NET.STA, with .LOC if
   *     there is one, or the file's title for a shot and where the format names no station
   * @param channel the same for all pieces of one channel, and for no other in the recording
   * @param start of the first sample; the epoch if the file does not say
   */
  public static Builder of(
      String station, String channel, Instant start, double rateHz, long count) {
    var builder = new Builder();
    builder.station = station;
    builder.channel = channel;
    builder.component = Component.ofCode(channel);
    return builder.sampling(start, rateHz, count);
  }

  /** A builder that starts from this header. */
  public Builder copy() {
    return values.duplicate();
  }

  public String station() {
    return values.station;
  }

  public String channel() {
    return values.channel;
  }

  public Instant start() {
    return values.start;
  }

  public double rateHz() {
    return values.rateHz;
  }

  public long count() {
    return values.count;
  }

  /** The time of a sample; that of sample {@link #count} is where the next trace would begin. */
  public Instant timeOf(long sample) {
    return values.start.plusNanos(Math.round(sample * 1e9 / values.rateHz));
  }

  /** The place of a time among the samples, as a fractional index. */
  public double indexOf(Instant time) {
    Duration since = Duration.between(values.start, time);
    return (since.getSeconds() + 1e-9 * since.getNano()) * values.rateHz;
  }

  public Component component() {
    return values.component;
  }

  /** Where a horizontal channel points, in degrees clockwise from north, if the file says. */
  public OptionalDouble azimuthDeg() {
    return values.azimuthDeg;
  }

  /** What stored values are multiplied by to make the file's channels comparable; usually 1. */
  public double scale() {
    return values.scale;
  }

  /** For a shot, the time of the first sample after the trigger, in s; negative if it is before. */
  public double delayS() {
    return values.delayS;
  }

  public Optional<Point> source() {
    return Optional.ofNullable(values.source);
  }

  public Optional<Point> receiver() {
    return Optional.ofNullable(values.receiver);
  }

  /** Sets what {@link TraceHeader}'s methods of the same names give. */
  public static final class Builder {
    private String station;
    private String channel;
    private Instant start;
    private double rateHz;
    private long count;
    private Component component;
    private OptionalDouble azimuthDeg = OptionalDouble.empty();
    private double scale = 1;
    private double delayS;
    private Point source;
    private Point receiver;

    private Builder() {}

    public Builder sampling(Instant first, double samplesPerSecond, long samples) {
      if (!(samplesPerSecond > 0 && Double.isFinite(samplesPerSecond)) || samples < 0) {
        throw new IllegalArgumentException("A trace needs a positive rate and a count");
      }
      start = first;
      rateHz = samplesPerSecond;
      count = samples;
      return this;
    }

    public Builder channel(String name) {
      channel = name;
      return this;
    }

    /** By default it follows from the channel's last character. */
    public Builder component(Component direction) {
      component = direction;
      return this;
    }

    public Builder azimuthDeg(double degrees) {
      azimuthDeg = OptionalDouble.of(degrees);
      return this;
    }

    public Builder scale(double factor) {
      scale = factor;
      return this;
    }

    public Builder delayS(double seconds) {
      delayS = seconds;
      return this;
    }

    public Builder source(Point place) {
      source = place;
      return this;
    }

    public Builder receiver(Point place) {
      receiver = place;
      return this;
    }

    public TraceHeader build() {
      return new TraceHeader(duplicate());
    }

    private Builder duplicate() {
      Builder twin = of(station, channel, start, rateHz, count).component(component).scale(scale);
      twin.azimuthDeg = azimuthDeg;
      return twin.delayS(delayS).source(source).receiver(receiver);
    }
  }
}
