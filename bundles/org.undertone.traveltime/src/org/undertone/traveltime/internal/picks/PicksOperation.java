package org.undertone.traveltime.internal.picks;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
  private static final List<String> USUAL_ROLES =
      List.of("source_x", "source_y", "receiver_x", "receiver_y", "time");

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
  private static final Setting<Optional<List<String>>> COLUMNS =
      new Setting<>(
          "columns",
          "Columns",
          SettingTypes.orElse(
              "auto",
              Lists.of(
                  "source_x, source_y, source_depth, the same for receiver, time, sigma, panel and skip",
                  text -> Optional.of(text).filter(ROLE.asMatchPredicate()))),
          "auto",
          "What each column holds, in order, when there are no .cor files. auto follows the headings, or else is source_x,source_y,receiver_x,receiver_y,time. Lengths are in m unless headed otherwise. With both y and a depth, y is north.");
  private static final Setting<Optional<TimeScale>> UNIT =
      new Setting<>(
          "time-unit",
          "Unit of time",
          SettingTypes.orElse("auto", SettingTypes.choice(TimeScale.class)),
          "auto",
          "Of the times and their errors. auto follows the heading, or else is ms.");
  private static final Setting<Optional<Integer>> TIME_COLUMN =
      new Setting<>(
          "time-column",
          "Time column",
          SettingTypes.orElse("auto", SettingTypes.integer(1, 10_000)),
          "auto",
          "With .cor files: the column of the times, or the first source's in a time table. auto follows the headings, or else is 1.");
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
          "In the .cor files. auto follows the headings, or else is 2:3, or 1:2 where there are only two.");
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
    var table = new NamedColumns(context.get(TABLE));
    String name = table.table().getName();
    var raw = new RawPicks(message -> context.warn(name + ": " + message), table::error);
    TimeScale scale;
    if (context.all(SOURCES).size() != context.all(RECEIVERS).size()) {
      throw new InputException("--sources and --receivers go together. Give both, or neither.");
    } else if (context.all(SOURCES).isEmpty()) {
      List<String> roles = context.get(COLUMNS).orElseGet(() -> headedRoles(table));
      checkRoles(roles);
      scale = scale(context, table, roles.indexOf("time") + 1);
      addRows(raw, table, roles, scale);
    } else {
      var joined = new StationTimes(context.get(SOURCES), context.get(RECEIVERS), table.table());
      int column = context.get(TIME_COLUMN).orElseGet(joined::timeColumn);
      scale = scale(context, table, column);
      joined.addTo(raw, column, context.get(COORDINATES), context.get(DEPTHS), context::warn);
    }
    Picks picks = raw.toPicks(name, scale);
    var result = new Result(PickTables.of(picks).build()).addItems(List.of(picks));
    result
        .summary()
        .put("picks", picks.getTimesMs().size())
        .put("median_velocity_m_s", 1e3 * raw.typicalSpeed() / scale.toMs(1));
    return result;
  }

  private static TimeScale scale(RunContext context, NamedColumns table, int timeColumn) {
    Optional<TimeScale> headed = table.scale(timeColumn);
    TimeScale scale = context.get(UNIT).or(() -> headed).orElse(TimeScale.MS);
    if (headed.isPresent() && headed.get() != scale) {
      context.warn(
          table.name()
              + ": the times are headed "
              + headed.get().symbol()
              + ", but were taken to be in "
              + scale.symbol()
              + ", as --time-unit says.");
    }
    return scale;
  }

  /** As the headings have them, or the usual ones if the headings say nothing against that. */
  private static List<String> headedRoles(NamedColumns table) {
    List<String> roles =
        IntStream.rangeClosed(1, table.count())
            .mapToObj(
                i ->
                    table
                        .role(i)
                        .filter(role -> role.endsWith("_z") || ROLE.matcher(role).matches())
                        .orElse("skip"))
            .toList();
    if (missingRole(roles).isEmpty()) {
      return roles;
    }
    for (int i = 0; i < USUAL_ROLES.size(); i++) {
      if (table.role(i + 1).filter(Predicate.not(USUAL_ROLES.get(i)::endsWith)).isPresent()) {
        throw table.error(
            "no column is headed "
                + missingRole(roles).orElseThrow()
                + ". Head one so, or give --columns.");
      }
    }
    return USUAL_ROLES;
  }

  private static Optional<String> missingRole(List<String> roles) {
    return USUAL_ROLES.stream()
        .filter(
            role ->
                Stream.of("_y", "_z", "_depth")
                    .noneMatch(axis -> roles.contains(role.replace("_y", axis))))
        .findFirst();
  }

  private static void checkRoles(List<String> roles) {
    for (String role : roles) {
      if (!role.equals("skip") && roles.indexOf(role) != roles.lastIndexOf(role)) {
        throw new InputException("--columns: " + role + " is there twice. Write skip for one.");
      }
    }
    Optional<String> missing = missingRole(roles);
    if (missing.isPresent()) {
      throw new InputException("--columns: " + missing.get() + " is missing. Add it.");
    }
  }

  private static void addRows(
      RawPicks picks, NamedColumns table, List<String> roles, TimeScale scale) {
    Map<String, Doubles> columns = new HashMap<>();
    for (int i = 0; i < roles.size(); i++) {
      columns.put(roles.get(i), table.numbers(i + 1, COLUMNS.name()));
    }
    TimeScale sigmaScale =
        roles.contains("sigma") ? table.scale(roles.indexOf("sigma") + 1).orElse(scale) : scale;
    double sigmaFactor = scale.fromMs(sigmaScale.toMs(1));
    Map<Double, Integer> panels = new HashMap<>();
    for (int i = 0; i < Tables.rowCount(table.table()); i++) {
      int row = i;
      ToDoubleFunction<String> cell =
          role -> columns.containsKey(role) ? columns.get(role).get(row) : Double.NaN;
      ToDoubleFunction<String> length =
          role -> columns.containsKey(role) ? table.coordinate(columns.get(role), row) : 0;
      Function<String, RawPicks.Place> place =
          end ->
              columns.containsKey(end + "_depth") || columns.containsKey(end + "_z")
                  ? new RawPicks.Place(
                      length.applyAsDouble(end + "_x"),
                      length.applyAsDouble(end + "_y"),
                      columns.containsKey(end + "_z")
                          ? length.applyAsDouble(end + "_z")
                          : 0 - length.applyAsDouble(end + "_depth"))
                  : RawPicks.Place.inPlane(
                      length.applyAsDouble(end + "_x"), length.applyAsDouble(end + "_y"));
      picks.add(
          place.apply("source"),
          place.apply("receiver"),
          cell.applyAsDouble("time"),
          sigmaFactor * cell.applyAsDouble("sigma"),
          panels.computeIfAbsent(cell.applyAsDouble("panel"), key -> panels.size() + 1));
    }
  }
}
