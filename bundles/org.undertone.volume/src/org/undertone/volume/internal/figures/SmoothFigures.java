package org.undertone.volume.internal.figures;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.undertone.core.FigureProvider;
import org.undertone.core.Items;
import org.undertone.core.earth.LayerStack;
import org.undertone.figures.Axis;
import org.undertone.figures.ColourScale;
import org.undertone.figures.Figure;
import org.undertone.figures.Grid;
import org.undertone.figures.Series;
import org.undertone.figures.Series.Style;
import org.undertone.model.survey.Curve;
import org.undertone.model.survey.Item;
import org.undertone.model.volume.SmoothProfile;
import org.undertone.volume.internal.space.NodeProfiles;

/** The figures of one site's smooth inversion. */
public abstract class SmoothFigures implements FigureProvider {
  private static final int KERNEL_DEPTHS = 200;

  abstract Optional<Figure> of(SmoothProfile smooth);

  @Override
  public final Optional<Figure> figure(List<Item> items) {
    return Items.ofType(items, SmoothProfile.class).stream().findFirst().flatMap(this::of);
  }

  private static double bottom(SmoothProfile smooth) {
    return NodeFigures.SHOWN_DEPTH * smooth.getProfile().getResolvedDepthM();
  }

  /** The data, and what the profile predicts. */
  public static final class Fit extends SmoothFigures {
    @Override
    Optional<Figure> of(SmoothProfile smooth) {
      return NodeFigures.fit(smooth.getProfile(), false);
    }
  }

  /** Vs with its errors, over the start. */
  public static final class Profile extends SmoothFigures {
    @Override
    Optional<Figure> of(SmoothProfile smooth) {
      LayerStack stack = NodeProfiles.stack(smooth.getProfile());
      double[] depths =
          IntStream.range(0, stack.size())
              .mapToDouble(i -> stack.top(i) + stack.thickness(i) / 2)
              .toArray();
      return NodeFigures.profile(
          smooth.getProfile(),
          List.of(new Series("Start", Style.DASHED, 1, smooth.getStartVsMS().toArray(), depths)));
    }
  }

  /** The first curve's sensitivity to Vs per metre, over its greatest at each frequency. */
  public static final class Kernel extends SmoothFigures {
    @Override
    Optional<Figure> of(SmoothProfile smooth) {
      LayerStack stack = NodeProfiles.stack(smooth.getProfile());
      Curve data = smooth.getProfile().getFits().get(0).getData();
      double[] depths =
          IntStream.range(0, KERNEL_DEPTHS)
              .mapToDouble(i -> (i + 0.5) * bottom(smooth) / KERNEL_DEPTHS)
              .toArray();
      double[][] values = new double[data.getValues().size()][];
      double least = 0;
      for (int point = 0; point < values.length; point++) {
        int first = point * stack.size();
        double[] perMetre =
            Arrays.stream(depths)
                .mapToInt(stack::layerAt)
                .mapToDouble(
                    layer -> smooth.getKernel().get(first + layer) / stack.thickness(layer))
                .toArray();
        double peak = Arrays.stream(perMetre).map(Math::abs).max().orElseThrow();
        values[point] = Arrays.stream(perMetre).map(value -> peak > 0 ? value / peak : 0).toArray();
        least = Math.min(least, Arrays.stream(values[point]).min().orElseThrow());
      }
      return Optional.of(
          new Figure(
                  "Sensitivity of " + data.getName(),
                  Axis.logarithmic("Frequency (Hz)"),
                  Axis.linear("Depth (m)").downwards(),
                  List.of())
              .withGrid(
                  new Grid(data.getFrequenciesHz().toArray(), depths, values),
                  new ColourScale("Share of the peak at each frequency", least, 1, false)));
    }
  }

  /** The resolution matrix, without the half-space. */
  public static final class Resolution extends SmoothFigures {
    @Override
    Optional<Figure> of(SmoothProfile smooth) {
      LayerStack stack = NodeProfiles.stack(smooth.getProfile());
      double[] depths =
          IntStream.range(0, stack.size() - 1)
              .mapToDouble(i -> stack.top(i) + stack.thickness(i) / 2)
              .toArray();
      double[][] values = new double[depths.length][depths.length];
      for (int truth = 0; truth < depths.length; truth++) {
        for (int estimate = 0; estimate < depths.length; estimate++) {
          values[truth][estimate] = smooth.getResolution().get(estimate * stack.size() + truth);
        }
      }
      var range = Arrays.stream(values).flatMapToDouble(Arrays::stream).summaryStatistics();
      return Optional.of(
          new Figure(
                  "Resolution",
                  Axis.logarithmic("Depth of a change in the ground (m)"),
                  Axis.logarithmic("Depth in the profile (m)").downwards(),
                  List.of())
              .withGrid(
                  new Grid(depths, depths, values),
                  new ColourScale("Share that appears", range.getMin(), range.getMax(), false)));
    }
  }
}
