package org.undertone.core.signal;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.undertone.core.InputException;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.RunContext;
import org.undertone.core.table.TableBuilder;
import org.undertone.model.survey.DataTable;
import org.undertone.model.survey.Recording;
import org.undertone.model.survey.Station;
import org.undertone.model.survey.StationTable;
import org.undertone.model.survey.SurveyFactory;

/** Finds an array's usable sensors, and names each station that it leaves out. */
public final class Sensors {
  public static final Input<Recording> RECORDS =
      new Input<>("record", "Records", Recording.class, "Waveform files, or folders of them.")
          .many();
  public static final Input<StationTable> STATIONS =
      new Input<>("stations", "Station table", StationTable.class, "Where the stations stood.");

  private static final double SAME_PLACE_M = 0.01;

  private Sensors() {}

  /**
   * The vertical channel of each of the {@link #RECORDS} that the {@link #STATIONS} place.
   *
   * @throws InputException if there are too few
   */
  public static List<Sensor> of(RunContext context, int fewest) {
    List<Recording> recordings = context.all(RECORDS);
    List<StationTable> tables = context.all(STATIONS);
    List<List<Channel>> channels =
        context
            .workers()
            .map(recordings.size(), i -> Channel.of(Recordings.open(recordings.get(i))));
    var names = new StationNames(tables);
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
      Optional<Station> station = names.find(name);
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
    Instant end = sensors.stream().map(Sensors::end).sorted().toList().get(sensors.size() / 2);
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

  /** Refuses sensors that stand in one place. */
  public static void checkPlaces(List<Sensor> sensors) {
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

  /** Where the sensors stand. */
  public static StationTable layout(String name, List<Sensor> sensors) {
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

  /** The columns name, x_m and y_m: all that a simulation takes from a layout. */
  public static DataTable places(StationTable layout) {
    List<Station> stations = layout.getStations();
    return new TableBuilder("stations", stations.size())
        .texts("name", row -> stations.get(row).getName())
        .numbers("x_m", row -> stations.get(row).getXM())
        .numbers("y_m", row -> stations.get(row).getYM())
        .build();
  }
}
