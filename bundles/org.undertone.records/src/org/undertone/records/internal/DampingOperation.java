package org.undertone.records.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.undertone.core.InputException;
import org.undertone.core.Items;
import org.undertone.core.Numbers;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.operation.Summary;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;
import org.undertone.core.signal.Channel;
import org.undertone.core.table.TableBuilder;
import org.undertone.model.Doubles;
import org.undertone.model.survey.Column;
import org.undertone.model.survey.DataTable;
import org.undertone.model.survey.Preparation;
import org.undertone.model.survey.Recording;
import org.undertone.model.survey.Survey;
import org.undertone.model.survey.SurveyFactory;

/** {@code undertone damping}: a row for each channel. */
public final class DampingOperation implements Operation {
  /** The columns of the table of signatures, which its figure knows it by. */
  public static final List<String> SIGNATURE_COLUMNS =
      List.of("channel", "lag_s", "signature", "fitted");

  private static final Setting<Double> FREQUENCY =
      new Setting<>(
              "frequency",
              "Frequency",
              SettingTypes.number(0.01, 100_000),
              "2",
              "That of the peak in question.")
          .in("Hz");
  private static final Setting<Double> WIDTH =
      new Setting<>(
              "width",
              "Band width",
              SettingTypes.number(1.05, 3),
              "1.4",
              "The band reaches this factor below and above the frequency. Narrow it to shut out a nearby peak.")
          .advanced();
  private static final Setting<Double> CYCLES =
      new Setting<>(
              "cycles", "Cycles", SettingTypes.number(4, 200), "15", "The length of the signature.")
          .advanced();

  /** Ground never rings for as long as this. */
  private static final double MACHINE_PERCENT = 1;

  private static final int LEAST_SEGMENTS = 30;

  private record Found(
      String channel,
      double frequencyHz,
      double percent,
      double segments,
      double rateHz,
      double[] signature,
      double[] fitted) {
    /** In the form in which a part of a run is handed over. */
    DataTable toTable() {
      return new TableBuilder(channel, signature.length)
          .numbers("frequency_hz", row -> frequencyHz)
          .numbers("damping_percent", row -> percent)
          .numbers("segments", row -> segments)
          .numbers("rate_hz", row -> rateHz)
          .numbers("signature", row -> signature[row])
          .numbers("fitted", row -> fitted[row])
          .build();
    }

    static Found of(DataTable table) {
      List<Doubles> columns = table.getColumns().stream().map(Column::getNumbers).toList();
      return new Found(
          table.getName(),
          columns.get(0).get(0),
          columns.get(1).get(0),
          columns.get(2).get(0),
          columns.get(3).get(0),
          columns.get(4).toArray(),
          columns.get(5).toArray());
    }

    String origin() {
      return percent() < MACHINE_PERCENT ? "machine" : "natural";
    }
  }

  private record Lag(Found found, int index) {}

  @Override
  public List<Input<?>> inputs() {
    return List.of(RecordInputs.RECORDS);
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(FREQUENCY, WIDTH, CYCLES, RecordInputs.CHANNELS);
  }

  @Override
  public boolean isDivisible() {
    return true;
  }

  @Override
  public Result run(RunContext context) {
    List<Recording> recordings = context.all(RecordInputs.RECORDS);
    List<Found> all =
        context
            .eachPart(
                "Stations",
                recordings.size(),
                Survey.class,
                i -> measure(recordings.get(i), context))
            .stream()
            .flatMap(station -> Items.ofType(station.getItems(), DataTable.class).stream())
            .map(Found::of)
            .toList();
    if (all.isEmpty()) {
      throw new InputException(
          "No channel has "
              + LEAST_SEGMENTS
              + " cycles at "
              + Numbers.exact(context.get(FREQUENCY))
              + " Hz. Give a longer record, or a higher --frequency.");
    }
    var table =
        new TableBuilder("damping", all.size())
            .texts("channel", row -> all.get(row).channel)
            .numbers("frequency_hz", row -> all.get(row).frequencyHz)
            .numbers("damping_percent", row -> all.get(row).percent())
            .numbers("segments", row -> all.get(row).segments)
            .texts("origin", row -> all.get(row).origin());
    Result result =
        new Result(table.build())
            .addTable(signatures(all, "signatures"))
            .addItems(List.of(signatures(all, "Signatures")));
    result
        .summary()
        .put("damping_percent", all.stream().mapToDouble(Found::percent).min().orElseThrow())
        .put("machine", all.stream().anyMatch(found -> found.percent() < MACHINE_PERCENT))
        .put(
            "channels",
            all.stream()
                .map(
                    found ->
                        new Summary()
                            .put("channel", found.channel)
                            .put("frequency_hz", found.frequencyHz)
                            .put("damping_percent", found.percent()))
                .toList());
    return result;
  }

  private static Recording bandPassed(Recording recording, RunContext context) {
    Preparation filter = SurveyFactory.eINSTANCE.createPreparation();
    filter.setHighPassHz(context.get(FREQUENCY) / context.get(WIDTH));
    filter.setLowPassHz(context.get(FREQUENCY) * context.get(WIDTH));
    filter.setFilterOrder(6);
    Recording filtered = EcoreUtil.copy(recording);
    filtered.getPreparations().add(filter);
    return filtered;
  }

  /** A table for each of a station's live channels. */
  private static Survey measure(Recording recording, RunContext context) {
    Survey station = SurveyFactory.eINSTANCE.createSurvey();
    List<Channel> channels = RecordInputs.channels(bandPassed(recording, context), context);
    for (Found found :
        context.workers().map(channels.size(), i -> measure(channels.get(i), context))) {
      if (found.segments < LEAST_SEGMENTS) {
        context.warn(
            found.channel + " is dead, or too short for this frequency, and was left out.");
      } else {
        station.getItems().add(found.toTable());
      }
    }
    return station;
  }

  private static Found measure(Channel channel, RunContext context) {
    var decay =
        new RandomDecrement(
            channel.stretches(), context.get(FREQUENCY), context.get(CYCLES), context.workers());
    return new Found(
        channel.header().channel(),
        decay.frequencyHz(),
        100 * decay.damping(),
        decay.segments(),
        decay.rateHz(),
        decay.signature(),
        decay.fitted());
  }

  private static DataTable signatures(List<Found> all, String name) {
    List<Lag> lags =
        all.stream()
            .flatMap(
                found ->
                    IntStream.range(0, found.signature.length).mapToObj(i -> new Lag(found, i)))
            .toList();
    return new TableBuilder(name, lags.size())
        .texts(SIGNATURE_COLUMNS.get(0), row -> lags.get(row).found.channel)
        .numbers(SIGNATURE_COLUMNS.get(1), row -> lags.get(row).index / lags.get(row).found.rateHz)
        .numbers(
            SIGNATURE_COLUMNS.get(2), row -> lags.get(row).found.signature[lags.get(row).index])
        .numbers(SIGNATURE_COLUMNS.get(3), row -> lags.get(row).found.fitted[lags.get(row).index])
        .build();
  }
}
