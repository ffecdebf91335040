package org.undertone.volume.internal.figures;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.undertone.core.FigureProvider;
import org.undertone.core.Items;
import org.undertone.core.earth.Profiles;
import org.undertone.core.setting.Range;
import org.undertone.figures.Figure;
import org.undertone.figures.Series;
import org.undertone.figures.Series.Style;
import org.undertone.model.survey.Item;
import org.undertone.model.volume.SiteMap;
import org.undertone.model.volume.VsVolume;
import org.undertone.volume.internal.space.Block;
import org.undertone.volume.internal.space.Representative;

/** The figures of grids, volumes and maps, as they are before the user has chosen anything. */
public final class VolumeFigures {
  private VolumeFigures() {}

  private static Optional<Block> block(List<Item> items) {
    return Items.ofType(items, VsVolume.class).stream().findFirst().map(Block::of);
  }

  /** The nodes by their misfit. */
  public static final class Nodes implements FigureProvider {
    @Override
    public Optional<Figure> figure(List<Item> items) {
      return NodeMap.gridIn(items)
          .map(grid -> NodeMap.of(grid).figure(NodeMap.Shown.CHI2, Optional.empty()));
    }
  }

  /** One level of a volume. */
  public static final class Slice implements FigureProvider {
    @Override
    public Optional<Figure> figure(List<Item> items) {
      return block(items)
          .map(
              block ->
                  MapFigures.slice(
                      block, MapFigures.telling(block), SectionLine.across(block.plan())));
    }
  }

  /** A section through the middle of a volume. */
  public static final class Section implements FigureProvider {
    @Override
    public Optional<Figure> figure(List<Item> items) {
      return block(items)
          .map(
              block -> MapFigures.section(block, SectionLine.across(block.plan()), block.levels()));
    }
  }

  /** One map. Of several, each is drawn by itself. */
  public static final class OneMap implements FigureProvider {
    @Override
    public Optional<Figure> figure(List<Item> items) {
      List<SiteMap> maps = Items.ofType(items, SiteMap.class);
      return maps.size() == 1 ? Optional.of(MapFigures.of(maps.get(0))) : Optional.empty();
    }
  }

  /** The median Vs of each level, within the range of the cells. */
  public static final class Typical implements FigureProvider {
    @Override
    public Optional<Figure> figure(List<Item> items) {
      return block(items).map(Typical::of);
    }

    private static Figure of(Block block) {
      var levels = new Representative(block);
      double[] depths = IntStream.range(0, levels.size()).mapToDouble(block::middle).toArray();
      double[] medians =
          IntStream.range(0, levels.size()).mapToDouble(i -> levels.percentile(i, 50)).toArray();
      return Profiles.figure(
          "Representative profile",
          Double.NaN,
          block.top(levels.size()),
          List.of(
              Profiles.band(
                  "90 % of the cells",
                  0, depths, i -> new Range(levels.percentile(i, 5), levels.percentile(i, 95))),
              new Series("Median", Style.LINE, 0, medians, depths)));
    }
  }
}
