package org.undertone.arrays.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.undertone.core.InputException;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;
import org.undertone.core.signal.Channel;
import org.undertone.core.signal.Point;
import org.undertone.core.signal.Recordings;
import org.undertone.core.signal.Sensor;
import org.undertone.core.signal.StationNames;
import org.undertone.model.survey.Recording;
import org.undertone.model.survey.Station;
import org.undertone.model.survey.StationTable;

/**
 * Places the channels of a multichannel record: by the user's spacing, a station table, or its
 * file.
 */
final class Spread {
  static final Input<StationTable> STATIONS =
      new Input<>(
              "stations",
              "Station table",
              StationTable.class,
              "The receivers' places, by name or in the order of the channels, if the files lack them.")
          .optional();
  static final Setting<Optional<Double>> SPACING =
      new Setting<>(
              "spacing",
              "Receiver spacing",
              SettingTypes.orElse("auto", SettingTypes.number(0.01, 10_000)),
              "auto",
              "Puts the receivers in a line from 0, whatever the files say.")
          .in("m")
          .advanced();
  static final Setting<Optional<Double>> SOURCE =
      new Setting<>(
              "source",
              "Source at",
              SettingTypes.orElse("auto", SettingTypes.number(-1e7, 1e7)),
              "auto",
              "Where the shot was along x, whatever the files say.")
          .in("m")
          .advanced();

  private Spread() {}

  static List<Sensor> receivers(Recording recording, RunContext context) {
    List<Channel> channels = Channel.of(Recordings.open(recording));
    List<StationTable> tables = context.all(STATIONS);
    var names = new StationNames(tables);
    List<Sensor> sensors = new ArrayList<>();
    for (Channel channel : channels) {
      int index = sensors.size();
      String name = channel.header().channel();
      Optional<Station> listed =
          names
              .find(name)
              .or(
                  () ->
                      tables.stream()
                          .filter(table -> table.getStations().size() == channels.size())
                          .map(table -> table.getStations().get(index))
                          .findFirst());
      Point place =
          context
              .get(SPACING)
              .map(spacing -> new Point(index * spacing, 0, 0))
              .or(() -> listed.map(station -> new Point(station.getXM(), station.getYM(), 0)))
              .or(channel.header()::receiver)
              .orElseThrow(
                  () ->
                      new InputException(
                          recording.getName()
                              + ": "
                              + name
                              + " has no coordinates. Give --spacing, or --stations."));
      sensors.add(new Sensor(name, place.x(), place.y(), channel));
    }
    if (sensors.stream().allMatch(sensor -> sensor.distanceTo(sensors.get(0)) == 0)) {
      throw new InputException(
          recording.getName()
              + ": all its channels stand in one place. Give a multichannel record, and --spacing if it lacks its geometry.");
    }
    return sensors;
  }

  static Point source(Recording recording, List<Sensor> receivers, RunContext context) {
    return context
        .get(SOURCE)
        .map(x -> new Point(x, receivers.get(0).y(), 0))
        .or(receivers.get(0).channel().header()::source)
        .orElseThrow(
            () ->
                new InputException(
                    recording.getName() + ": it does not say where the shot was. Give --source."));
  }
}
