package org.undertone.layered.internal;

import static org.undertone.layered.internal.ForwardDeclarations.MODE;
import static org.undertone.layered.internal.ForwardDeclarations.MODEL;
import static org.undertone.layered.internal.ForwardDeclarations.WAVE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.undertone.core.InputException;
import org.undertone.core.earth.LayerProperty;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.LayeredModels;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;
import org.undertone.core.table.TableBuilder;
import org.undertone.layered.internal.elements.ThinLayers;
import org.undertone.layered.internal.figures.DepthFigure;
import org.undertone.layered.internal.wave.Dispersion;
import org.undertone.layered.internal.wave.Dispersion.Detail;
import org.undertone.model.survey.DataTable;
import org.undertone.model.survey.VelocityKind;
import org.undertone.model.survey.Wave;
import org.undertone.numerics.Workers;

/**
 * {@code undertone mode-shapes}: a mode's displacements and sensitivity kernels, with a row for
 * each frequency and depth.
 */
public final class ModeShapeOperation implements Operation {
  private static final Setting<double[]> FREQUENCIES =
      new Setting<>(
              "frequencies",
              "Frequencies",
              SettingTypes.frequencies(),
              "5:20:3",
              "Where to compute.")
          .in("Hz");
  private static final int CELLS = 150;
  private static final int MOST_FREQUENCIES = 500;

  /** How deep to go, in wavelengths, where the half-space does not begin deeper. */
  private static final double REACH = 1.5;

  /** One thin cell of the model at one frequency. */
  private record Cell(
      double frequency, ThinLayers.Mode mode, LayerStack fine, int layer, double[] derivatives) {
    double depth() {
      return fine.top(layer) + fine.thickness(layer) / 2;
    }

    double displacement(double[] atNodes) {
      double[] nodes = mode.depthsM();
      int found = Arrays.binarySearch(nodes, depth());
      int above = Math.min(nodes.length - 2, found < 0 ? -found - 2 : found);
      double share = (depth() - nodes[above]) / (nodes[above + 1] - nodes[above]);
      return (1 - share) * atNodes[above] + share * atNodes[above + 1];
    }

    /**
     * The relative change of the phase velocity with a relative change of a property, per metre.
     */
    double kernel(LayerProperty property) {
      return derivatives[fine.parameterIndex(property, layer)]
          * fine.values(property)[layer]
          / mode.phase()
          / fine.thickness(layer);
    }
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(MODEL);
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(WAVE, MODE, FREQUENCIES);
  }

  @Override
  public Result run(RunContext context) {
    LayerStack stack = LayeredModels.toStack(context.get(MODEL));
    double[] frequencies = context.get(FREQUENCIES);
    if (frequencies.length > MOST_FREQUENCIES) {
      throw new InputException(
          "--frequencies: there are "
              + frequencies.length
              + ". Give at most "
              + MOST_FREQUENCIES
              + ".");
    }
    Wave wave = context.get(WAVE);
    int mode = context.get(MODE);
    List<Cell> cells =
        context
            .workers()
            .map(frequencies.length, i -> cells(wave, mode, stack, frequencies[i]))
            .stream()
            .flatMap(List::stream)
            .toList();
    long found = cells.stream().filter(cell -> cell.layer == 0).count();
    if (found < frequencies.length) {
      context.warn(
          "The model has no such mode at "
              + (frequencies.length - found)
              + " of the "
              + frequencies.length
              + " frequencies.");
    }
    DataTable table =
        new TableBuilder(DepthFigure.TABLE, cells.size())
            .numbers("frequency_hz", row -> cells.get(row).frequency)
            .numbers("depth_m", row -> cells.get(row).depth())
            .numbers("thickness_m", row -> cells.get(row).fine.thickness(cells.get(row).layer))
            .numbers(
                "horizontal", row -> cells.get(row).displacement(cells.get(row).mode.horizontal()))
            .numbers("vertical", row -> cells.get(row).displacement(cells.get(row).mode.vertical()))
            .numbers("vs_kernel_per_m", row -> cells.get(row).kernel(LayerProperty.VS))
            .numbers("vp_kernel_per_m", row -> cells.get(row).kernel(LayerProperty.VP))
            .numbers("density_kernel_per_m", row -> cells.get(row).kernel(LayerProperty.DENSITY))
            .build();
    Result result = new Result(table).addItems(List.of(EcoreUtil.copy(table)));
    result.summary().put("wave", wave.getLiteral()).put("mode", mode).put("frequencies", found);
    return result;
  }

  private static List<Cell> cells(Wave wave, int number, LayerStack stack, double frequency) {
    ThinLayers.Mode mode = new ThinLayers(wave, stack, frequency).mode(number).orElse(null);
    if (mode == null) {
      return List.of();
    }
    double bottom = Math.max(REACH * mode.phase() / frequency, 1.2 * stack.top(stack.size() - 1));
    LayerStack fine = stack;
    for (int i = 1; i <= CELLS; i++) {
      // Finer near the surface, where short waves live.
      double depth = bottom * Math.pow(i / (double) CELLS, 2);
      int layer = fine.layerAt(depth);
      boolean onInterface =
          depth - fine.top(layer) < 1e-6 * depth
              || layer < fine.size() - 1 && fine.top(layer + 1) - depth < 1e-6 * depth;
      fine = onInterface ? fine : fine.splitAt(depth);
    }
    LayerStack divided = fine;
    double[] derivatives =
        Dispersion.of(
                wave,
                divided,
                number + 1,
                new double[] {frequency},
                Detail.PHASE_DERIVATIVES,
                Workers.serial())
            .derivatives(VelocityKind.PHASE, number, 0);
    return IntStream.range(0, divided.size() - 1)
        .mapToObj(layer -> new Cell(frequency, mode, divided, layer, derivatives))
        .toList();
  }
}
