package org.undertone.volume.internal.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.undertone.core.Numbers;
import org.undertone.figures.ColourScale;
import org.undertone.volume.internal.figures.SectionLine;
import org.undertone.volume.internal.scene.Projection.Spot;
import org.undertone.volume.internal.space.Block;
import org.undertone.volume.internal.space.Plan;

/** The layout of a volume's 3-D picture, on screen and in a file alike. Lengths are in pixels. */
public final class Scene {
  /** A text by its top left corner, or by the middle of its bottom if it names a place. */
  public record Caption(String text, int across, int down, boolean namesPlace) {}

  private final Plan plan;
  private final double bottom;
  private final ColourScale colours;
  private final Projection projection;
  private final int width;
  private final int height;
  private final int lineHeight;

  /** Where the colour bar begins. */
  private final int legend;

  /** Of so many levels from the top. The margins follow the height of a line of text. */
  public Scene(
      Block block,
      int levels,
      ColourScale colours,
      Camera camera,
      int width,
      int height,
      int lineHeight) {
    plan = block.plan();
    bottom = block.top(levels);
    this.colours = colours;
    this.width = width;
    this.height = height;
    this.lineHeight = lineHeight;
    legend = Math.max(1, width - 7 * lineHeight / 2);
    projection = new Projection(plan, bottom, camera, legend, height);
  }

  /** How many levels to show until the user chooses. They take in the slice. */
  public static int usualLevels(Block block, int sliceLevel) {
    return Math.min(block.levels(), Math.max(sliceLevel + 1, (2 * block.levels() + 2) / 3));
  }

  /** The first of some velocities that the colours span, or else their middle. */
  public static double isoVs(ColourScale colours, double... wanted) {
    return DoubleStream.of(wanted)
        .filter(vs -> vs >= Math.floor(colours.min()) && vs <= Math.ceil(colours.max()))
        .findFirst()
        .orElse(Math.round((colours.min() + colours.max()) / 2));
  }

  /** The surfaces and the colour bar, as 0xRRGGBB, row after row. */
  public int[] pixels(
      List<Vertex> slice, List<Vertex> section, List<Vertex> isosurface, int paper) {
    var rendering = new Rendering(projection, legend, height, paper);
    rendering.coloured(slice, colours);
    rendering.coloured(section, colours);
    rendering.shaded(isosurface);
    int[] rendered = rendering.pixels();
    int[] pixels = new int[width * height];
    Arrays.fill(pixels, paper);
    for (int row = 0; row < height; row++) {
      System.arraycopy(rendered, row * legend, pixels, row * width, legend);
    }
    var unit = new ColourScale("", 0, barLength(), false);
    for (int i = 0; i < barLength(); i++) {
      int row = (2 * lineHeight + i) * width;
      Arrays.fill(pixels, row + legend, row + Math.min(width, barEnd()), unit.rgb(barLength() - i));
    }
    return pixels;
  }

  private int barLength() {
    return height - 4 * lineHeight;
  }

  private int barEnd() {
    return legend + 3 * lineHeight / 5;
  }

  /** Takes the section's line and the isosurface's Vs, where those are shown. */
  public List<Caption> captions(Optional<SectionLine> section, OptionalDouble isoVs) {
    int margin = lineHeight / 3;
    List<Caption> captions = new ArrayList<>();
    captions.add(new Caption("Vs (m/s)", legend - margin, margin, false));
    double middle =
        colours.logarithmic()
            ? Math.sqrt(colours.min() * colours.max())
            : (colours.min() + colours.max()) / 2;
    for (double vs : new double[] {colours.min(), middle, colours.max()}) {
      int down = (int) (1.5 * lineHeight + barLength() * (1 - colours.fraction(vs)));
      captions.add(new Caption(Numbers.rounded(vs, 3), barEnd() + margin / 2, down, false));
    }
    captions.add(place("NW", plan.west(), plan.north()));
    captions.add(place("NE", plan.east(), plan.north()));
    section.ifPresent(
        line -> {
          captions.add(place("A", line.fromX(), line.fromY()));
          captions.add(place("B", line.toX(), line.toY()));
        });
    captions.add(new Caption(size(), margin, height - lineHeight - 2, false));
    isoVs.ifPresent(
        vs ->
            captions.add(
                new Caption("Isosurface: " + Numbers.rounded(vs, 3) + " m/s", margin, 2, false)));
    return captions;
  }

  private Caption place(String name, double x, double y) {
    Spot spot = projection.of(x, y, 0);
    return new Caption(name, (int) spot.across(), (int) spot.down(), true);
  }

  private String size() {
    return Numbers.rounded(plan.east() - plan.west(), 3)
        + " \u00D7 "
        + Numbers.rounded(plan.north() - plan.south(), 3)
        + " m, "
        + Numbers.rounded(bottom, 3)
        + " m deep (\u00D7 "
        + Numbers.rounded(projection.stretch(), 2)
        + ")";
  }
}
