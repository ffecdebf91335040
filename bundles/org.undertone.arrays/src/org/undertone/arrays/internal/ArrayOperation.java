package org.undertone.arrays.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.undertone.arrays.internal.noise.ArrayWindows;
import org.undertone.arrays.internal.picking.CurveMerger;
import org.undertone.arrays.internal.picking.Image;
import org.undertone.arrays.internal.picking.Pick;
import org.undertone.core.InputException;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;
import org.undertone.core.signal.Sensor;
import org.undertone.core.signal.Sensors;
import org.undertone.core.signal.StationNames;
import org.undertone.model.survey.DataTable;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.StationTable;

/**
 * An operation on an array's noise: on the whole array, or on sub-arrays whose curves it merges.
 */
abstract class ArrayOperation implements Operation {
  static final Setting<double[]> FREQUENCIES = Picking.frequencies("1:40:76");
  static final Setting<Optional<List<List<String>>>> SUBARRAYS =
      new Setting<>(
              "subarrays",
              "Sub-arrays",
              SettingTypes.orElse(
                  "none",
                  SettingTypes.of(
                      "stations with commas, and groups of them with slashes, such as A,B,C/C,D,E",
                      List.of(),
                      text ->
                          Optional.of(
                                  Arrays.stream(text.split("/"))
                                      .map(group -> List.of(group.strip().split("\\s*,\\s*")))
                                      .toList())
                              .filter(groups -> !groups.isEmpty()))),
              "none",
              "Analyses each group of stations alone, and merges their curves.")
          .advanced();

  /** What a method makes of one array. */
  record Analysis(Image image, List<Pick> picks, List<Item> items, List<DataTable> tables) {}

  private final String label;
  private final int fewestStations;

  ArrayOperation(String label, int fewestStations) {
    this.label = label;
    this.fewestStations = fewestStations;
  }

  abstract Analysis analyse(ArrayWindows windows, RunContext context, DoubleConsumer progress);

  @Override
  public List<Input<?>> inputs() {
    return List.of(Sensors.RECORDS, Sensors.STATIONS);
  }

  @Override
  public Result run(RunContext context) {
    List<Sensor> all = Sensors.of(context, fewestStations);
    List<List<Sensor>> groups =
        context
            .get(SUBARRAYS)
            .map(named -> named.stream().map(names -> chosen(all, names)).toList())
            .orElse(List.of(all));
    List<Item> items = new ArrayList<>();
    List<Analysis> analyses = new ArrayList<>();
    List<ArrayWindows> arrays = new ArrayList<>();
    for (List<Sensor> group : groups) {
      int done = analyses.size();
      String suffix = groups.size() > 1 ? " of sub-array " + (done + 1) : "";
      ArrayWindows windows =
          Deployment.windows(group, context.get(FREQUENCIES), fewestStations, context);
      Analysis analysis =
          analyse(
              windows,
              context,
              share -> context.progress((done + share) / groups.size(), label + suffix));
      windows.report(context::warn);
      if (groups.size() > 1) {
        items.add(Pick.toCurve(label + " curve" + suffix, analysis.picks));
      }
      Stream.concat(
              Stream.of(
                  analysis.image.toItem("Image"), Sensors.layout("Layout", windows.sensors())),
              analysis.items.stream())
          .forEach(
              item -> {
                item.setName(item.getName() + suffix);
                items.add(item);
              });
      analyses.add(analysis);
      arrays.add(windows);
    }
    double[] frequencies = arrays.get(0).frequencies();
    List<Pick> picks =
        groups.size() == 1
            ? analyses.get(0).picks
            : CurveMerger.merge(analyses.stream().map(Analysis::picks).toList(), frequencies);
    Result result =
        Picking.result(Pick.toCurve(label + " curve", picks), frequencies.length).addItems(items);
    analyses.forEach(analysis -> analysis.tables.forEach(result::addTable));
    result
        .summary()
        .put(
            "stations",
            arrays.stream().flatMap(array -> array.sensors().stream()).distinct().count())
        .put("windows", arrays.get(0).size())
        .put("disturbances", arrays.stream().mapToInt(ArrayWindows::disturbedCount).sum());
    return result;
  }

  private List<Sensor> chosen(List<Sensor> all, List<String> names) {
    StationTable table = Sensors.layout("", all);
    var known = new StationNames(List.of(table));
    List<Sensor> group =
        names.stream()
            .map(
                name ->
                    known
                        .find(name)
                        .orElseThrow(
                            () ->
                                new InputException(
                                    "--subarrays: '"
                                        + name
                                        + "' is not among the usable stations. Correct it, or leave it out.")))
            .distinct()
            .map(station -> all.get(table.getStations().indexOf(station)))
            .toList();
    if (group.size() < fewestStations) {
      throw new InputException(
          "--subarrays: "
              + String.join(",", names)
              + " is too small. Give at least "
              + fewestStations
              + " stations in each.");
    }
    return group;
  }
}
