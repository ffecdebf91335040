package org.undertone.records.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.undertone.core.InputException;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;
import org.undertone.core.signal.Channel;
import org.undertone.core.signal.Recordings;
import org.undertone.core.signal.StationNames;
import org.undertone.model.survey.Recording;
import org.undertone.model.survey.Station;
import org.undertone.model.survey.StationTable;

/** What the operations on records have in common. */
final class RecordInputs {
  static final Input<Recording> RECORDS =
      new Input<>(
              "record",
              "Records",
              Recording.class,
              "Waveform files or folders of them. Those of one station are joined.")
          .many();
  static final Input<StationTable> STATIONS =
      new Input<>(
              "stations",
              "Station table",
              StationTable.class,
              "Where the stations stood, and where their horizontals pointed.")
          .optional();

  static final Setting<Optional<String>> CHANNELS =
      new Setting<>(
              "channels",
              "Channels",
              SettingTypes.orElse(
                  "all",
                  SettingTypes.of(
                      "part of a channel's name, such as HH",
                      List.of(),
                      text -> Optional.of(text).filter(part -> !part.isEmpty()))),
              "all",
              "Chooses one sensor at a station that has several.")
          .advanced();
  static final Setting<Optional<Double>> ORIENTATION =
      new Setting<>(
              "orientation",
              "Sensor orientation",
              SettingTypes.orElse("auto", SettingTypes.number(-360, 360)),
              "auto",
              "Where the north or first horizontal channel pointed, clockwise from north. Auto takes it from the station table or the file.")
          .in("deg")
          .advanced();

  private RecordInputs() {}

  static List<Channel> channels(Recording recording, RunContext context) {
    String part = context.get(CHANNELS).orElse("").toUpperCase(Locale.ROOT);
    List<Channel> channels =
        Channel.of(
            Recordings.open(recording).stream()
                .filter(trace -> trace.header().channel().toUpperCase(Locale.ROOT).contains(part))
                .toList());
    if (channels.isEmpty()) {
      throw new InputException(
          "--channels: "
              + recording.getName()
              + " has none with '"
              + part
              + "'. It has "
              + String.join(", ", recording.getChannels())
              + ".");
    }
    return channels;
  }

  static Optional<Station> station(Recording recording, RunContext context) {
    return StationNames.find(context.all(STATIONS), recording.getStation());
  }

  /** As the user or the station table gives it; empty if the file has the last word. */
  static OptionalDouble orientation(Recording recording, RunContext context) {
    boolean rotated =
        recording.getPreparations().stream().anyMatch(step -> step.getAzimuthDeg() != null);
    return context
        .get(ORIENTATION)
        .or(
            () ->
                station(recording, context).filter(station -> !rotated).map(Station::getAzimuthDeg))
        .map(OptionalDouble::of)
        .orElse(OptionalDouble.empty());
  }
}
