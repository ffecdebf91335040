package org.undertone.traveltime.internal.picks;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.undertone.core.InputException;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;
import org.undertone.core.table.PickTables;
import org.undertone.core.table.Tables;
import org.undertone.model.Doubles;
import org.undertone.model.survey.DataTable;
import org.undertone.model.traveltime.Picks;
import org.undertone.traveltime.internal.Lists;

/** {@code undertone picks}: makes picks of plain numbers whose meaning the user gives. */
public final class PicksOperation implements Operation {
  private static final Pattern ROLE =
      Pattern.compile("(source|receiver)_(x|y|depth)|time|sigma|panel|skip");

  private static final Input<DataTable> TABLE =
      new Input<>(
          "table",
          "Times",
          DataTable.class,
          "A table of numbers: a row for each pick, a .tim file or a time table.");
  private static final Input<DataTable> SOURCES =
      new Input<>("sources", "Sources", DataTable.class, "A .cor file, with a row for each source.")
          .onRequest();
  private static final Input<DataTable> RECEIVERS =
      new Input<>(
              "receivers",
              "Receivers",
              DataTable.class,
              "A .cor file, with a row for each receiver.")
          .onRequest();
  private static final Setting<List<String>> COLUMNS =
      new Setting<>(
          "columns",
          "Columns",
          Lists.of(
              "source_x, source_y, source_depth, the same for receiver, time, sigma, panel and skip",
              text -> Optional.of(text).filter(ROLE.asMatchPredicate())),
          "source_x,source_y,receiver_x,receiver_y,time",
          "What each column holds, in order, when there are no .cor files. Lengths are in m. With both y and a depth, y is north.");
  private static final Setting<TimeScale> UNIT =
      new Setting<>(
          "time-unit",
          "Unit of time",
          SettingTypes.choice(TimeScale.class),
          "ms",
          "Of the times and their errors.");
  private static final Setting<Integer> TIME_COLUMN =
      new Setting<>(
          "time-column",
          "Time column",
          SettingTypes.integer(1, 10_000),
          "1",
          "With .cor files: the column of the times, or the first source's in a time table.");
  private static final Setting<Optional<double[]>> COORDINATES =
      new Setting<>(
          "coordinate-columns",
          "Coordinate columns",
          SettingTypes.orElse(
              "auto",
              SettingTypes.of(
                  "the columns of x and y, as in 2:3",
                  List.of(),
                  text ->
                      Lists.numbers(text, 2, 2)
                          .filter(all -> Arrays.stream(all).allMatch(n -> n >= 1 && n % 1 == 0)))),
          "auto",
          "In the .cor files. auto is 2:3, or 1:2 where there are only two.");
  private static final Setting<Boolean> DEPTHS =
      new Setting<>(
          "depths",
          "y is a depth",
          SettingTypes.flag(),
          "false",
          "The y of the .cor files grows downwards.");

  @Override
  public List<Input<?>> inputs() {
    return List.of(TABLE, SOURCES, RECEIVERS);
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(COLUMNS, UNIT, TIME_COLUMN, COORDINATES, DEPTHS);
  }

  @Override
  public Result run(RunContext context) {
    DataTable table = context.get(TABLE);
    var raw =
        new RawPicks(
            message -> context.warn(table.getName() + ": " + message),
            message -> StationTimes.error(table, message));
    if (context.all(SOURCES).size() != context.all(RECEIVERS).size()) {
      throw new InputException("--sources and --receivers go together. Give both, or neither.");
    } else if (context.all(SOURCES).isEmpty()) {
      addRows(raw, table, context.get(COLUMNS));
    } else {
      Function<Input<DataTable>, List<RawPicks.Place>> places =
          input ->
              StationTimes.places(
                  context.get(input), context.get(COORDINATES), context.get(DEPTHS) ? -1 : 1);
      StationTimes.add(
          raw, places.apply(SOURCES), places.apply(RECEIVERS), table, context.get(TIME_COLUMN));
    }
    Picks picks = raw.toPicks(table.getName(), context.get(UNIT));
    var result = new Result(PickTables.of(picks).build()).addItems(List.of(picks));
    result
        .summary()
        .put("picks", picks.getTimesMs().size())
        .put("median_velocity_m_s", 1e3 * raw.typicalSpeed() / context.get(UNIT).toMs(1));
    return result;
  }

  private static void addRows(RawPicks picks, DataTable table, List<String> roles) {
    Map<String, Doubles> columns = new HashMap<>();
    for (int i = 0; i < roles.size(); i++) {
      String role = roles.get(i);
      if (columns.put(role, StationTimes.column(table, i + 1, COLUMNS.name())) != null
          && !role.equals("skip")) {
        throw new InputException("--columns: " + role + " is there twice. Write skip for one.");
      }
    }
    for (String role : List.of("source_x", "source_y", "receiver_x", "receiver_y", "time")) {
      if (!columns.containsKey(role) && !columns.containsKey(role.replace("_y", "_depth"))) {
        throw new InputException("--columns: " + role + " is missing. Add it.");
      }
    }
    Map<Double, Integer> panels = new HashMap<>();
    for (int i = 0; i < Tables.rowCount(table); i++) {
      int row = i;
      ToDoubleFunction<String> cell =
          role -> columns.containsKey(role) ? columns.get(role).get(row) : Double.NaN;
      ToDoubleFunction<String> length =
          role ->
              columns.containsKey(role)
                  ? StationTimes.coordinate(table, columns.get(role), row)
                  : 0;
      Function<String, RawPicks.Place> place =
          end ->
              columns.containsKey(end + "_depth")
                  ? new RawPicks.Place(
                      length.applyAsDouble(end + "_x"),
                      length.applyAsDouble(end + "_y"),
                      0 - length.applyAsDouble(end + "_depth"))
                  : RawPicks.Place.inPlane(
                      length.applyAsDouble(end + "_x"), length.applyAsDouble(end + "_y"));
      picks.add(
          place.apply("source"),
          place.apply("receiver"),
          cell.applyAsDouble("time"),
          cell.applyAsDouble("sigma"),
          panels.computeIfAbsent(cell.applyAsDouble("panel"), key -> panels.size() + 1));
    }
  }
}
