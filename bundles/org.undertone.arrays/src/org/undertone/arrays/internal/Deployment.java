package org.undertone.arrays.internal;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.undertone.arrays.internal.noise.ArrayWindows;
import org.undertone.arrays.internal.noise.Sensor;
import org.undertone.core.InputException;
import org.undertone.core.operation.RunContext;
import org.undertone.core.signal.Channel;
import org.undertone.core.signal.Component;
import org.undertone.core.signal.Recordings;
import org.undertone.core.signal.StationNames;
import org.undertone.core.signal.Trace;
import org.undertone.model.survey.Recording;
import org.undertone.model.survey.Station;
import org.undertone.model.survey.StationTable;
import org.undertone.model.survey.SurveyFactory;

/** Finds an array's usable sensors, and names each station that it leaves out. */
final class Deployment {
  private static final double SAME_PLACE_M = 0.01;

  private Deployment() {}

  /** The vertical channel of each recording that the station table places. */
  static List<Sensor> sensors(RunContext context, int fewest) {
    List<Recording> recordings = context.all(Picking.RECORDS);
    List<StationTable> tables = context.all(Picking.STATIONS);
    List<List<Channel>> channels =
        context
            .workers()
            .map(recordings.size(), i -> Channel.of(Recordings.open(recordings.get(i))));
    List<Sensor> sensors = new ArrayList<>();
    List<String> omissions = new ArrayList<>();
    for (int i = 0; i < recordings.size(); i++) {
      String name = recordings.get(i).getStation();
      List<Channel> all = channels.get(i);
      Optional<Channel> vertical =
          all.stream()
              .filter(
                  channel ->
                      channel.header().component() == Component.VERTICAL
                          || all.size() == 1 && channel.header().component() == Component.UNKNOWN)
              .findFirst();
      Optional<Station> station = StationNames.find(tables, name);
      if (station.isEmpty() || vertical.isEmpty()) {
        omissions.add(
            name
                + (station.isEmpty()
                    ? " has no coordinates in " + tables.get(0).getName()
                    : " has no vertical channel"));
      } else {
        sensors.add(new Sensor(name, station.get().getXM(), station.get().getYM(), vertical.get()));
      }
    }
    dropAbsent(sensors, omissions);
    if (sensors.size() < fewest) {
      omissions.add(
          0, "At least " + fewest + " stations are needed, and " + sensors.size() + " can be used");
      throw new InputException(
          String.join("; ", omissions.subList(0, Math.min(omissions.size(), 8)))
              + ". Give more, and their coordinates.");
    }
    omissions.forEach(omission -> context.warn(omission + ", and was left out."));
    checkPlaces(sensors);
    return sensors;
  }

  /** A station that ran for under half of the usual period would cut all the others short. */
  private static void dropAbsent(List<Sensor> sensors, List<String> omissions) {
    if (sensors.isEmpty()) {
      return;
    }
    Instant start =
        sensors.stream()
            .map(sensor -> sensor.channel().header().start())
            .sorted()
            .toList()
            .get((sensors.size() - 1) / 2);
    Instant end = sensors.stream().map(Deployment::end).sorted().toList().get(sensors.size() / 2);
    for (Sensor sensor : List.copyOf(sensors)) {
      double shared = 0;
      for (Trace stretch : sensor.channel().stretches()) {
        double from = Math.max(0, stretch.header().indexOf(start));
        shared +=
            Math.max(0, Math.min(stretch.header().count(), stretch.header().indexOf(end)) - from)
                / stretch.header().rateHz();
      }
      if (shared < Recordings.seconds(start, end) / 2) {
        omissions.add(sensor.name() + " did not record at the same time as the others");
        sensors.remove(sensor);
      }
    }
  }

  private static Instant end(Sensor sensor) {
    return sensor.channel().stretches().stream()
        .map(trace -> trace.header().timeOf(trace.header().count()))
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }

  static void checkPlaces(List<Sensor> sensors) {
    for (int a = 0; a < sensors.size(); a++) {
      for (int b = 0; b < a; b++) {
        if (sensors.get(a).distanceTo(sensors.get(b)) < SAME_PLACE_M) {
          throw new InputException(
              sensors.get(b).name()
                  + " and "
                  + sensors.get(a).name()
                  + " stand in one place. Correct their coordinates, which must be in metres, or leave one out.");
        }
      }
    }
  }

  /** The windows of those sensors that work. */
  static ArrayWindows windows(
      List<Sensor> sensors, double[] asked, int fewest, RunContext context) {
    double[] frequencies = Picking.held(asked, sensors.get(0).channel().header().rateHz());
    var windows =
        new ArrayWindows(sensors, frequencies, context.get(Picking.CYCLES), context.workers());
    List<Sensor> faulty = windows.faulty(context.workers());
    if (faulty.isEmpty()) {
      return windows;
    }
    String names = String.join(", ", faulty.stream().map(Sensor::name).toList());
    String fault =
        names
            + ": dead, or not moving with the other stations (reversed, loose, or with a wrong clock)";
    if (sensors.size() - faulty.size() < fewest) {
      throw new InputException(fault + ". At least " + fewest + " working stations are needed.");
    }
    context.warn(fault + ", and left out.");
    return new ArrayWindows(
        sensors.stream().filter(sensor -> !faulty.contains(sensor)).toList(),
        frequencies,
        context.get(Picking.CYCLES),
        context.workers());
  }

  static StationTable layout(String name, List<Sensor> sensors) {
    StationTable table = SurveyFactory.eINSTANCE.createStationTable();
    table.setName(name);
    for (Sensor sensor : sensors) {
      Station station = SurveyFactory.eINSTANCE.createStation();
      station.setName(sensor.name());
      station.setXM(sensor.x());
      station.setYM(sensor.y());
      table.getStations().add(station);
    }
    return table;
  }
}
