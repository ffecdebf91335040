package org.undertone.inversion.internal.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.Numbers;
import org.undertone.core.earth.Curves;
import org.undertone.core.earth.LayerProperty;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.LayeredModels;
import org.undertone.core.earth.Profiles;
import org.undertone.core.earth.SiteFigures;
import org.undertone.core.inverse.ForwardSolver;
import org.undertone.core.operation.Invocation;
import org.undertone.core.operation.RunMonitor;
import org.undertone.core.setting.Range;
import org.undertone.core.setting.Settings;
import org.undertone.figures.Figure;
import org.undertone.figures.Series;
import org.undertone.figures.Series.Style;
import org.undertone.inversion.internal.layers.Merging;
import org.undertone.inversion.internal.layers.Target;
import org.undertone.model.Doubles;
import org.undertone.model.survey.Curve;
import org.undertone.model.survey.HvConvention;
import org.undertone.model.survey.HvCurve;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.VelocityKind;
import org.undertone.model.survey.Wave;
import org.undertone.numerics.Spacing;

/**
 * A model that is being adjusted by hand, with its figures. Its axes stay put while it changes.
 * Immutable.
 */
public final class Sketch {
  /** More would make the curves lag behind the mouse. */
  private static final int MOST_POINTS = 120;

  private static final double[] USUAL_BAND = Spacing.logarithmic(0.5, 50, 100);
  private static final Range VS = new Range(20, 5000);
  private static final double LEAST_THICKNESS_M = 0.1;

  /** What can be dragged: a layer's Vs, or its bottom. */
  public record Handle(int layer, boolean isInterface) {}

  private final LayerStack stack;
  private final double fastest;
  private final double bottom;

  public Sketch(LayerStack stack) {
    this(
        stack,
        1.3 * Arrays.stream(stack.values(LayerProperty.VS)).max().orElseThrow(),
        Math.max(10, 1.4 * stack.top(stack.size() - 1)));
  }

  private Sketch(LayerStack stack, double fastest, double bottom) {
    this.stack = stack;
    this.fastest = fastest;
    this.bottom = bottom;
  }

  public LayerStack stack() {
    return stack;
  }

  public List<Handle> handles() {
    return IntStream.range(0, 2 * stack.size() - 1)
        .mapToObj(i -> new Handle(i / 2, i % 2 != 0))
        .toList();
  }

  /** The velocities, in m/s, that a handle's stretch of the profile spans. */
  public Range across(Handle handle) {
    double other = stack.vs(handle.layer + (handle.isInterface ? 1 : 0));
    return new Range(
        Math.min(stack.vs(handle.layer), other), Math.max(stack.vs(handle.layer), other));
  }

  /** The depths, in m, that it spans. */
  public Range down(Handle handle) {
    double lower = handle.layer == stack.size() - 1 ? bottom : stack.top(handle.layer + 1);
    return new Range(handle.isInterface ? lower : stack.top(handle.layer), lower);
  }

  /**
   * With a handle moved to a place. A layer keeps its Poisson's ratio, and the other interfaces
   * stay where they are.
   */
  public Sketch dragged(Handle handle, double vs, double depth) {
    int i = handle.layer;
    if (!handle.isInterface) {
      double[] parameters = stack.parameters();
      parameters[stack.parameterIndex(LayerProperty.VS, i)] = VS.clamp(vs);
      parameters[stack.parameterIndex(LayerProperty.VP, i)] *= VS.clamp(vs) / stack.vs(i);
      return new Sketch(LayerStack.ofParameters(stack.size(), parameters), fastest, bottom);
    }
    double both =
        i == stack.size() - 2 ? Double.MAX_VALUE : stack.thickness(i) + stack.thickness(i + 1);
    double least = Math.min(LEAST_THICKNESS_M, both / 4);
    double thickness = new Range(least, both - least).clamp(depth - stack.top(i));
    return new Sketch(
        stack
            .with(LayerProperty.THICKNESS, i, thickness)
            .with(LayerProperty.THICKNESS, i + 1, both - thickness),
        fastest,
        bottom);
  }

  /**
   * With the interface of a handle taken away, or with a new one at a depth in a handle's layer.
   */
  public LayerStack toggled(Handle handle, double depth) {
    return handle.isInterface ? Merging.merge(stack, handle.layer) : stack.splitAt(depth);
  }

  public Figure profile() {
    ToDoubleFunction<Range> middle = range -> (range.min() + range.max()) / 2;
    return Profiles.figure(
        "Vs30 " + Numbers.rounded(SiteFigures.vs30(stack), 3) + " m/s",
        fastest,
        bottom,
        List.of(
            Profiles.steps("", Style.LINE, 0, stack, bottom),
            new Series(
                "",
                Style.MARKERS,
                0,
                handles().stream().map(this::across).mapToDouble(middle).toArray(),
                handles().stream().map(this::down).mapToDouble(middle).toArray())));
  }

  /**
   * What the usual solvers predict for some data, as curves that refer to them; with no data, the
   * fundamental Rayleigh mode and H/V.
   */
  public List<Item> curves(List<Curve> data) {
    List<Curve> wanted =
        data.isEmpty()
            ? List.of(
                Curves.dispersion(Wave.RAYLEIGH, 0, VelocityKind.PHASE, USUAL_BAND, USUAL_BAND),
                Curves.hv("H/V", HvConvention.TOTAL, USUAL_BAND, USUAL_BAND))
            : data;
    List<Item> fits = new ArrayList<>();
    for (Curve curve : wanted) {
      ForwardSolver solver =
          ExtensionPoint.FORWARD_SOLVERS
              .find(curve instanceof HvCurve ? "diffuse-field" : "modal")
              .orElseThrow()
              .get();
      fits.add(
          new Target(
                  data.isEmpty() ? null : curve,
                  curve,
                  points -> solver.predictor(LayerStack.class, points, Settings.DEFAULTS))
              .thinned(MOST_POINTS)
              .fit(stack));
    }
    return fits;
  }

  /**
   * H/V and the part of each kind of wave in it, over the band of the first H/V curve among some
   * data.
   */
  public List<Item> waveTypes(List<Curve> data) {
    Doubles band =
        data.stream()
            .filter(HvCurve.class::isInstance)
            .map(Curve::getFrequenciesHz)
            .filter(each -> each.get(each.size() - 1) > each.get(0))
            .findFirst()
            .orElse(Doubles.of(USUAL_BAND));
    var settings =
        new Settings(
            Map.of(
                "by-wave-type",
                "true",
                "threads",
                "1",
                "frequencies",
                Numbers.exact(band.get(0))
                    + ":"
                    + Numbers.exact(band.get(band.size() - 1))
                    + ":"
                    + MOST_POINTS));
    return List.copyOf(
        new Invocation(
                ExtensionPoint.OPERATIONS.find("hv-forward").orElseThrow(),
                Map.of("model", List.of(LayeredModels.of("Model", stack))),
                settings)
            .run(new RunMonitor() {}, List.of())
            .getResults());
  }
}
