package org.undertone.arrays.internal;

import java.util.List;
import org.undertone.arrays.internal.picking.Image;
import org.undertone.arrays.internal.picking.Pick;
import org.undertone.arrays.internal.shot.Gather;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Range;
import org.undertone.core.setting.Setting;
import org.undertone.core.signal.Sensor;
import org.undertone.core.signal.Sensors;
import org.undertone.model.survey.Recording;

/** An operation on one or more shot gathers over the same ground. */
abstract class ShotOperation implements Operation {
  static final Setting<double[]> FREQUENCIES = Picking.frequencies("3:100:101");

  private final String label;

  ShotOperation(String label) {
    this.label = label;
  }

  /** The wavelengths, in m, that a shot's geometry resolves. */
  abstract Range resolved(Gather shot);

  abstract List<Pick> pick(List<Gather> shots, Image blank, RunContext context);

  @Override
  public List<Input<?>> inputs() {
    return List.of(Sensors.RECORDS, Spread.STATIONS);
  }

  @Override
  public Result run(RunContext context) {
    List<Gather> shots =
        context.all(Sensors.RECORDS).stream().map(recording -> gather(recording, context)).toList();
    double[] frequencies =
        Picking.held(
            context.get(FREQUENCIES),
            shots.stream().mapToDouble(Gather::rateHz).min().orElseThrow());
    var resolved =
        new Range(
            shots.stream().mapToDouble(shot -> resolved(shot).min()).min().orElseThrow(),
            shots.stream().mapToDouble(shot -> resolved(shot).max()).max().orElseThrow());
    Image image =
        Image.blank(
            frequencies,
            Picking.velocities(context),
            context.get(Picking.WAVELENGTHS).orElse(resolved));
    Result result =
        Picking.result(
                Pick.toCurve(label + " curve", pick(shots, image, context)), frequencies.length)
            .addItems(List.of(image.toItem("Image")));
    result
        .summary()
        .put("shots", shots.size())
        .put("traces", shots.stream().mapToInt(Gather::size).sum());
    return result;
  }

  private static Gather gather(Recording recording, RunContext context) {
    List<Sensor> receivers = Spread.receivers(recording, context);
    return new Gather(
        recording.getName(),
        receivers,
        Spread.source(recording, receivers, context),
        context::warn);
  }
}
