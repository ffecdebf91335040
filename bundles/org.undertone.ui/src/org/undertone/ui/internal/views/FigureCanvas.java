package org.undertone.ui.internal.views;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.undertone.figures.Figure;

/**
 * Draws figures in a row or a column, off the UI thread. Changes that come while it draws are taken
 * together afterwards, so a fast run cannot swamp the window.
 */
final class FigureCanvas {
  private static final int SMALLEST = 60;

  private final Canvas canvas;
  private final String hint;
  private List<Figure> wanted = List.of();
  private List<Figure> drawn = List.of();
  private Image image;
  private boolean drawing;
  private boolean stale;

  /** The hint is shown while there is no figure. */
  FigureCanvas(Composite parent, String hint) {
    this.hint = hint;
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> show(wanted));
    canvas.addDisposeListener(event -> replaceImage(null));
  }

  Control control() {
    return canvas;
  }

  List<Figure> drawn() {
    return drawn;
  }

  void show(List<Figure> figures) {
    wanted = figures;
    stale = drawing;
    Point size = canvas.getSize();
    if (drawing) {
      return;
    }
    if (figures.isEmpty() || size.x < SMALLEST || size.y < SMALLEST) {
      present(List.of(), null);
      return;
    }
    drawing = true;
    Display display = canvas.getDisplay();
    int zoom = canvas.getMonitor().getZoom();
    CompletableFuture.supplyAsync(() -> draw(figures, size, zoom / 100.0))
        .whenComplete(
            (pixels, failure) -> {
              if (failure != null) {
                ILog.of(FigureCanvas.class).error("A figure could not be drawn", failure);
              }
              if (!display.isDisposed()) {
                display.asyncExec(() -> finish(figures, pixels, size, zoom));
              }
            });
  }

  private void finish(List<Figure> figures, ImageData pixels, Point size, int zoom) {
    drawing = false;
    if (canvas.isDisposed()) {
      return;
    }
    if (pixels == null) {
      present(List.of(), null);
    } else {
      ImageDataProvider atZoom =
          asked ->
              asked == zoom ? pixels : pixels.scaledTo(size.x * asked / 100, size.y * asked / 100);
      present(figures, new Image(canvas.getDisplay(), atZoom));
    }
    if (stale) {
      show(wanted);
    }
  }

  private void present(List<Figure> figures, Image picture) {
    drawn = figures;
    replaceImage(picture);
    canvas.redraw();
  }

  private void replaceImage(Image picture) {
    if (image != null) {
      image.dispose();
    }
    image = picture;
  }

  private static ImageData draw(List<Figure> figures, Point size, double scale) {
    int width = (int) Math.round(size.x * scale);
    int height = (int) Math.round(size.y * scale);
    var whole = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = whole.createGraphics();
    graphics.setBackground(Color.WHITE);
    graphics.clearRect(0, 0, width, height);
    boolean inRow = size.x > 1.4 * size.y;
    int partWidth = inRow ? size.x / figures.size() : size.x;
    int partHeight = inRow ? size.y : size.y / figures.size();
    for (int i = 0; i < figures.size(); i++) {
      BufferedImage part = figures.get(i).toImage(partWidth, partHeight, scale);
      graphics.drawImage(
          part, inRow ? i * part.getWidth() : 0, inRow ? 0 : i * part.getHeight(), null);
    }
    graphics.dispose();
    var pixels = new ImageData(width, height, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
    pixels.setPixels(0, 0, width * height, whole.getRGB(0, 0, width, height, null, 0, width), 0);
    return pixels;
  }

  private void paint(GC gc) {
    gc.setBackground(canvas.getDisplay().getSystemColor(SWT.COLOR_WHITE));
    gc.fillRectangle(canvas.getClientArea());
    if (image != null) {
      gc.drawImage(image, 0, 0);
    } else if (wanted.isEmpty()) {
      var text = new TextLayout(canvas.getDisplay());
      text.setText(hint);
      text.setAlignment(SWT.CENTER);
      text.setWidth(Math.max(1, canvas.getSize().x - 40));
      gc.setForeground(Widgets.QUIET);
      text.draw(gc, 20, (canvas.getSize().y - text.getBounds().height) / 2);
      text.dispose();
    }
  }
}
