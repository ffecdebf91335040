package org.undertone.core.earth;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.undertone.core.table.TableBuilder;
import org.undertone.model.Doubles;
import org.undertone.model.survey.DataTable;
import org.undertone.model.survey.Ensemble;

/** An ensemble's models as stacks, and the distributions of what follows from them. Immutable. */
public final class EnsembleModels {
  private static final int PROFILE_STEPS = 200;
  private static final double LEAST_PROFILE_DEPTH_M = 35;

  private final List<LayerStack> stacks;
  private final Doubles chi2;
  private final int chains;
  private final double bedrockVs;
  private final double investigationDepth;

  public EnsembleModels(Ensemble ensemble) {
    chi2 = ensemble.getChi2();
    chains = ensemble.getChainCount();
    bedrockVs = ensemble.getBedrockVsMS();
    investigationDepth = ensemble.getInvestigationDepthM();
    double[] all = ensemble.getParameters().toArray();
    int each = all.length / chi2.size();
    stacks =
        IntStream.range(0, chi2.size())
            .mapToObj(
                i ->
                    LayerStack.ofParameters(
                        ensemble.getLayerCount(),
                        Arrays.copyOfRange(all, i * each, (i + 1) * each)))
            .toList();
  }

  /** One chain after another. */
  public List<LayerStack> stacks() {
    return stacks;
  }

  public Draws of(ToDoubleFunction<LayerStack> quantity) {
    return new Draws(stacks.stream().mapToDouble(quantity).toArray());
  }

  public Draws vs30() {
    return of(SiteFigures::vs30);
  }

  public Draws resonance() {
    return of(stack -> SiteFigures.resonance(stack, bedrockVs));
  }

  public Draws bedrockDepth() {
    return of(stack -> SiteFigures.bedrockDepth(stack, bedrockVs));
  }

  public Draws vsAt(double depthM) {
    return of(stack -> stack.vs(stack.layerAt(depthM)));
  }

  /**
   * Even steps in m, from the surface to below the half-space's top in most models, or below the
   * data's reach if that is less.
   */
  public double[] depths() {
    double bottom =
        Math.max(
            LEAST_PROFILE_DEPTH_M,
            1.25
                * Math.min(
                    investigationDepth, of(stack -> stack.top(stack.size() - 1)).percentile(90)));
    return IntStream.rangeClosed(0, PROFILE_STEPS)
        .mapToDouble(i -> bottom * i / PROFILE_STEPS)
        .toArray();
  }

  /**
   * The layer parameters that vary, by names such as {@code vs_m_s_1}, with layers numbered from 1.
   */
  public Map<String, Draws> unknowns() {
    Map<String, Draws> unknowns = new LinkedHashMap<>();
    for (LayerProperty property : stacks.get(0).properties()) {
      for (int i = 0; i < stacks.get(0).size(); i++) {
        int layer = i;
        Draws draws = of(stack -> stack.values(property)[layer]);
        if (draws.varies()) {
          unknowns.put(property.column() + "_" + (layer + 1), draws);
        }
      }
    }
    return unknowns;
  }

  /** Vs30, f0 and the depth of bedrock, then the {@link #unknowns}. */
  public Map<String, Draws> quantities() {
    Map<String, Draws> all = new LinkedHashMap<>();
    all.put("vs30_m_s", vs30());
    all.put("f0_hz", resonance());
    all.put("bedrock_depth_m", bedrockDepth());
    all.putAll(unknowns());
    return all;
  }

  /** A row for each model. */
  public DataTable table() {
    int length = stacks.size() / chains;
    var table =
        new TableBuilder("ensemble", stacks.size())
            .numbers("chain", row -> Math.floorDiv(row, length) + 1)
            .numbers("chi2", chi2::get);
    quantities()
        .forEach(
            (name, draws) -> {
              double[] values = draws.values();
              table.numbers(name, row -> Double.isFinite(values[row]) ? values[row] : Double.NaN);
            });
    return table.build();
  }
}
