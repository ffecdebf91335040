package org.undertone.volume.internal.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undertone.core.Numbers;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.Profiles;
import org.undertone.core.setting.Range;
import org.undertone.figures.Axis;
import org.undertone.figures.Figure;
import org.undertone.figures.Series;
import org.undertone.figures.Series.Style;
import org.undertone.model.survey.Curve;
import org.undertone.model.survey.HvCurve;
import org.undertone.model.volume.NodeFit;
import org.undertone.model.volume.NodeProfile;
import org.undertone.volume.internal.space.NodeProfiles;

/** Figures of one node: its curves with their fit, and its profile. */
public final class NodeFigures {
  /** How far below the resolved depth a profile is drawn, as a factor. */
  static final double SHOWN_DEPTH = 1.2;

  private NodeFigures() {}

  /** Its dispersion, its H/V and its profile, where it has them. */
  public static List<Figure> all(NodeProfile node) {
    return Stream.of(fit(node, false), fit(node, true), profile(node, List.of()))
        .flatMap(Optional::stream)
        .toList();
  }

  static Optional<Figure> fit(NodeProfile node, boolean ofRatios) {
    List<NodeFit> fits =
        node.getFits().stream()
            .filter(fit -> fit.getData() instanceof HvCurve == ofRatios)
            .toList();
    List<Series> series = new ArrayList<>();
    for (int i = 0; i < fits.size(); i++) {
      Curve data = fits.get(i).getData();
      double[] frequencies = data.getFrequenciesHz().toArray();
      double[] errors = new double[frequencies.length];
      Arrays.setAll(
          errors,
          k ->
              data.getSigmas() != null && data.getSigmas().get(k) > 0
                  ? data.getSigmas().get(k)
                  : 0);
      series.add(
          new Series(
                  data.getName(),
                  Style.POINTS,
                  fits.size() == 1 ? Series.NEUTRAL : i,
                  frequencies,
                  data.getValues().toArray())
              .withErrors(errors));
      if (node.getVsMS() != null) {
        series.add(
            new Series(
                fits.size() == 1 ? "Fit" : "",
                Style.LINE,
                i,
                frequencies,
                fits.get(i).getPredicted().toArray()));
      }
    }
    String misfit =
        Double.isNaN(node.getChi2()) ? "" : ", chi2 " + Numbers.rounded(node.getChi2(), 2);
    return fits.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Figure(
                ofRatios ? "H/V" : "Dispersion" + misfit,
                Axis.logarithmic("Frequency (Hz)"),
                Axis.linear(ofRatios ? "H/V" : "Velocity (m/s)"),
                series));
  }

  static Optional<Figure> profile(NodeProfile node, List<Series> beneath) {
    if (node.getVsMS() == null) {
      return Optional.empty();
    }
    LayerStack stack = NodeProfiles.stack(node);
    double bottom = SHOWN_DEPTH * node.getResolvedDepthM();
    int shown = stack.layerAt(bottom) + 1;
    // The errors are those of ln Vs, so the band stays positive.
    IntToDoubleFunction factor =
        layer ->
            node.getVsSigmasMS() == null
                ? 1
                : Math.exp(node.getVsSigmasMS().get(layer) / stack.vs(layer));
    List<Series> series = new ArrayList<>();
    if (node.getVsSigmasMS() != null) {
      double[] depths =
          IntStream.range(0, 2 * shown)
              .mapToDouble(i -> i == 2 * shown - 1 ? bottom : stack.top((i + 1) / 2))
              .toArray();
      series.add(
          Profiles.band(
              "68 %",
              0,
              depths,
              i ->
                  new Range(
                      stack.vs(i / 2) / factor.applyAsDouble(i / 2),
                      stack.vs(i / 2) * factor.applyAsDouble(i / 2))));
    }
    double fastest =
        1.08
            * IntStream.range(0, shown)
                .mapToDouble(i -> stack.vs(i) * factor.applyAsDouble(i))
                .max()
                .orElseThrow();
    series.addAll(beneath);
    series.add(Profiles.steps("Vs", Style.LINE, 0, stack, bottom));
    series.add(Profiles.level("Resolved depth", node.getResolvedDepthM(), fastest));
    return Optional.of(Profiles.figure("Profile", fastest, bottom, series));
  }
}
