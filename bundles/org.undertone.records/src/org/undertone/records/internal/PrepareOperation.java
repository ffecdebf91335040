package org.undertone.records.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.DoubleAdder;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.undertone.core.InputException;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;
import org.undertone.core.signal.Channel;
import org.undertone.core.signal.Recordings;
import org.undertone.core.signal.ThreeComponents;
import org.undertone.core.signal.Trace;
import org.undertone.core.table.TableBuilder;
import org.undertone.model.survey.Preparation;
import org.undertone.model.survey.Recording;
import org.undertone.model.survey.Responses;
import org.undertone.model.survey.SurveyFactory;

/**
 * {@code undertone prepare}: recordings that are processed as they are read; the files stay as they
 * are.
 */
public final class PrepareOperation implements Operation {
  private static final Input<Responses> RESPONSES =
      new Input<>(
              "responses",
              "Responses to remove",
              Responses.class,
              "SAC pole-zero or StationXML files. The result is ground velocity in m/s.")
          .optional()
          .many();

  private static final Setting<Optional<Double>> HIGH_PASS =
      corner(
          "high-pass",
          "High-pass",
          "Removes lower frequencies, and with them the mean and trend. With responses, none means 0.02.");
  private static final Setting<Optional<Double>> LOW_PASS =
      corner("low-pass", "Low-pass", "Removes higher frequencies.");
  private static final Setting<Integer> DECIMATE =
      new Setting<>(
          "decimate",
          "Decimate by",
          SettingTypes.integer(1, 1000),
          "1",
          "Divides the sampling rate, after an anti-alias filter.");
  private static final Setting<Boolean> ROTATE =
      new Setting<>(
          "rotate",
          "Rotate to north",
          SettingTypes.flag(),
          "false",
          "Turns the horizontals to north and east. Giving an orientation does so too.");
  private static final Setting<Integer> ORDER =
      new Setting<>(
              "order",
              "Filter order",
              SettingTypes.integer(1, 20),
              "4",
              "Of the Butterworth filters, which run forwards and backwards.")
          .advanced();
  private static final Setting<Double> WATER_LEVEL =
      new Setting<>(
              "water-level",
              "Water level",
              SettingTypes.number(0, 200),
              "60",
              "How far below its peak a response is still undone in full.")
          .in("dB")
          .advanced();

  private static Setting<Optional<Double>> corner(String name, String label, String help) {
    return new Setting<>(
            name, label, SettingTypes.orElse("none", SettingTypes.number(1e-4, 1e6)), "none", help)
        .in("Hz");
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(RecordInputs.RECORDS, RESPONSES, RecordInputs.STATIONS);
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        HIGH_PASS, LOW_PASS, DECIMATE, ROTATE, RecordInputs.ORIENTATION, ORDER, WATER_LEVEL);
  }

  @Override
  public Result run(RunContext context) {
    if (context.get(HIGH_PASS).orElse(0.0)
        >= context.get(LOW_PASS).orElse(Double.POSITIVE_INFINITY)) {
      throw new InputException(
          "--high-pass is not below --low-pass, so nothing would pass. Swap them.");
    }
    List<Recording> prepared = new ArrayList<>();
    List<Trace> traces = new ArrayList<>();
    List<Double> sizes = new ArrayList<>();
    List<Recording> recordings = context.all(RecordInputs.RECORDS);
    for (Recording recording : recordings) {
      context.progress(prepared.size() / (double) recordings.size(), recording.getName());
      Recording result = EcoreUtil.copy(recording);
      result.setName(recording.getName() + " prepared");
      result.setSource(null);
      result.getPreparations().add(preparation(recording, context));
      List<Trace> own = Recordings.open(result);
      Recordings.summarise(result, own);
      sizes.addAll(context.workers().map(own.size(), i -> rootMeanSquare(own.get(i), context)));
      traces.addAll(own);
      prepared.add(result);
    }
    var table =
        new TableBuilder("traces", traces.size())
            .texts("channel", row -> traces.get(row).header().channel())
            .texts("start", row -> traces.get(row).header().start().toString())
            .numbers("rate_hz", row -> traces.get(row).header().rateHz())
            .numbers("count", row -> traces.get(row).header().count())
            .numbers("rms", sizes::get);
    Result result = new Result(table.build()).addItems(prepared);
    result
        .summary()
        .put("stations", prepared.size())
        .put("traces", traces.size())
        .put("unit", context.all(RESPONSES).isEmpty() ? "as stored" : "m/s");
    return result;
  }

  private static Preparation preparation(Recording recording, RunContext context) {
    Preparation preparation = SurveyFactory.eINSTANCE.createPreparation();
    preparation.setHighPassHz(context.get(HIGH_PASS).orElse(null));
    preparation.setLowPassHz(context.get(LOW_PASS).orElse(null));
    preparation.setFilterOrder(context.get(ORDER));
    preparation.setDecimation(context.get(DECIMATE));
    preparation.setWaterLevelDb(context.get(WATER_LEVEL));
    context
        .all(RESPONSES)
        .forEach(file -> preparation.getResponses().addAll(EcoreUtil.copyAll(file.getChannels())));
    if (context.get(ROTATE) || context.get(RecordInputs.ORIENTATION).isPresent()) {
      var components =
          ThreeComponents.of(
              recording.getName(),
              Channel.of(Recordings.open(recording)),
              RecordInputs.orientation(recording, context));
      preparation.setAzimuthDeg(
          components
              .azimuthDeg()
              .orElseThrow(
                  () ->
                      new InputException(
                          recording.getName()
                              + ": nothing says where its horizontals pointed. Give --orientation.")));
    }
    return preparation;
  }

  private static double rootMeanSquare(Trace trace, RunContext context) {
    var sum = new DoubleAdder();
    trace.forEachBlock(
        (first, samples, count) -> {
          context.workers().checkCancelled();
          sum.add(Arrays.stream(samples, 0, count).map(sample -> sample * sample).sum());
        });
    if (!Double.isFinite(sum.sum())) {
      throw new InputException(
          trace.header().channel()
              + " has samples that are not finite numbers, which filtering would spread. Cut them out, or leave the file out.");
    }
    return Math.sqrt(sum.sum() / trace.header().count());
  }
}
