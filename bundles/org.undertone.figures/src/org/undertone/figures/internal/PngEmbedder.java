package org.undertone.figures.internal;

import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGraphics2DIOException;

/** Embeds images in SVG, since Batik finds no encoder of its own under OSGi. */
final class PngEmbedder extends ImageHandlerBase64Encoder {
  @Override
  public void encodeImage(RenderedImage image, OutputStream out) throws SVGGraphics2DIOException {
    try {
      Bitmaps.png((BufferedImage) image, out);
    } catch (IOException e) {
      throw new SVGGraphics2DIOException(e);
    }
  }
}
