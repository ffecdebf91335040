package org.undertone.volume.internal.io;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.undertone.core.io.SurveyWriter;
import org.undertone.figures.ColourScale;
import org.undertone.figures.Typeface;
import org.undertone.model.survey.Item;
import org.undertone.model.volume.VsVolume;
import org.undertone.volume.internal.figures.MapFigures;
import org.undertone.volume.internal.figures.SectionLine;
import org.undertone.volume.internal.scene.Camera;
import org.undertone.volume.internal.scene.Scene;
import org.undertone.volume.internal.scene.Surfaces;
import org.undertone.volume.internal.space.Block;

/** Writes a volume as the 3-D view first shows it: a section and the isosurface of bedrock. */
public final class PictureWriter implements SurveyWriter {
  private static final int WIDTH = 1500;
  private static final int HEIGHT = 1050;
  private static final int FONT_SIZE = 27;
  private static final int LINE_HEIGHT = 36;

  @Override
  public boolean canWrite(Item item) {
    return item instanceof VsVolume;
  }

  @Override
  public void write(Item item, OutputStream out) throws IOException {
    if (!(item instanceof VsVolume volume)) {
      throw new IllegalArgumentException("Not a volume: " + item.getName());
    }
    Block block = Block.of(volume);
    int levels = Scene.usualLevels(block, MapFigures.telling(block));
    ColourScale colours = MapFigures.colours(block, levels);
    SectionLine line = SectionLine.across(block.plan());
    double isoVs = Scene.isoVs(colours, volume.getBedrockVsMS());
    var surfaces = new Surfaces(block, levels);
    var scene = new Scene(block, levels, colours, Camera.USUAL, WIDTH, HEIGHT, LINE_HEIGHT);
    var image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
    int[] pixels =
        scene.pixels(List.of(), surfaces.section(line), surfaces.isosurface(isoVs), 0xFFFFFF);
    image.getRaster().setDataElements(0, 0, WIDTH, HEIGHT, pixels);
    letter(image, scene.captions(Optional.of(line), OptionalDouble.of(isoVs)));
    try (var stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", stream);
    }
  }

  private static void letter(BufferedImage image, List<Scene.Caption> captions) {
    Graphics2D page = image.createGraphics();
    page.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    page.setColor(new Color(0x222222));
    for (Scene.Caption caption : captions) {
      page.setFont(Typeface.of(caption.text(), FONT_SIZE));
      int left = caption.namesPlace() ? (int) Typeface.width(caption.text(), FONT_SIZE) / 2 : 0;
      int top = caption.down() - (caption.namesPlace() ? LINE_HEIGHT : 0);
      page.drawString(caption.text(), caption.across() - left, top + FONT_SIZE);
    }
    page.dispose();
  }
}
