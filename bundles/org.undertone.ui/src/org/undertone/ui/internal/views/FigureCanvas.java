package org.undertone.ui.internal.views;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.undertone.figures.Figure;
import org.undertone.figures.Picture;

/**
 * Draws figures in a row or a column, off the UI thread. Changes that come while it draws are taken
 * together afterwards, so a fast run cannot swamp the window.
 */
public final class FigureCanvas {
  /** Something done with the mouse over a figure. The place is in the picture's points. */
  public record Gesture(Event event, Figure figure, Picture picture, double across, double down) {
    public double x() {
      return picture.x().toData().applyAsDouble(across);
    }

    public double y() {
      return picture.y().toData().applyAsDouble(down);
    }

    /** How many points away some data are drawn. */
    public double distanceTo(double dataX, double dataY) {
      return Math.hypot(
          picture.x().toPoints().applyAsDouble(dataX) - across,
          picture.y().toPoints().applyAsDouble(dataY) - down);
    }
  }

  /** A figure as drawn, with its top left corner. */
  private record Part(Figure figure, Picture picture, int left, int top) {}

  private record Sheet(List<Part> parts, ImageData pixels) {}

  private static final int SMALLEST = 60;

  private final Canvas canvas;
  private final String hint;
  private List<Figure> wanted = List.of();
  private List<Part> drawn = List.of();
  private Part grabbed;
  private Image image;
  private boolean drawing;
  private boolean stale;

  /** The hint is shown while there is no figure. */
  public FigureCanvas(Composite parent, String hint) {
    this.hint = hint;
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(SWT.MouseDown, event -> grabbed = partAt(event));
    canvas.addListener(SWT.Resize, event -> show(wanted));
    canvas.addDisposeListener(event -> replaceImage(null));
  }

  public Control control() {
    return canvas;
  }

  /** The figures that are on the screen, which may lag a moment behind those asked for. */
  public List<Figure> drawn() {
    return drawn.stream().map(Part::figure).toList();
  }

  /** Where on the canvas some data of a drawn figure are. */
  public Point placeOf(int figure, double x, double y) {
    Part part = drawn.get(figure);
    return new Point(
        part.left + (int) Math.round(part.picture.x().toPoints().applyAsDouble(x)),
        part.top + (int) Math.round(part.picture.y().toPoints().applyAsDouble(y)));
  }

  /**
   * Hears of mouse events of a type (such as {@code SWT.MouseDown}) within the axes of a figure. A
   * drag stays with the figure as it was drawn when the button went down, wherever it goes.
   */
  public void onMouse(int type, Consumer<Gesture> listener) {
    canvas.addListener(
        type,
        event -> {
          Part part = (event.stateMask & SWT.BUTTON_MASK) != 0 ? grabbed : partAt(event);
          if (part != null) {
            listener.accept(
                new Gesture(
                    event, part.figure, part.picture, event.x - part.left, event.y - part.top));
          }
        });
  }

  private Part partAt(Event event) {
    return drawn.stream()
        .filter(part -> part.picture.isOnPlot(event.x - part.left, event.y - part.top))
        .findFirst()
        .orElse(null);
  }

  public void show(List<Figure> figures) {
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
            (sheet, failure) -> {
              if (failure != null) {
                ILog.of(FigureCanvas.class).error("A figure could not be drawn", failure);
              }
              if (!display.isDisposed()) {
                display.asyncExec(() -> finish(sheet, size, zoom));
              }
            });
  }

  private void finish(Sheet sheet, Point size, int zoom) {
    drawing = false;
    if (canvas.isDisposed()) {
      return;
    }
    if (sheet == null) {
      present(List.of(), null);
    } else {
      ImageData pixels = sheet.pixels;
      ImageDataProvider atZoom =
          asked ->
              asked == zoom ? pixels : pixels.scaledTo(size.x * asked / 100, size.y * asked / 100);
      present(sheet.parts, new Image(canvas.getDisplay(), atZoom));
    }
    if (stale) {
      show(wanted);
    }
  }

  private void present(List<Part> parts, Image picture) {
    drawn = parts;
    replaceImage(picture);
    canvas.redraw();
  }

  private void replaceImage(Image picture) {
    if (image != null) {
      image.dispose();
    }
    image = picture;
  }

  private static Sheet draw(List<Figure> figures, Point size, double scale) {
    int width = (int) Math.round(size.x * scale);
    int height = (int) Math.round(size.y * scale);
    var whole = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = whole.createGraphics();
    graphics.setBackground(Color.WHITE);
    graphics.clearRect(0, 0, width, height);
    boolean inRow = size.x > 1.4 * size.y;
    int partWidth = inRow ? size.x / figures.size() : size.x;
    int partHeight = inRow ? size.y : size.y / figures.size();
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < figures.size(); i++) {
      Figure figure = figures.get(i);
      var part =
          new Part(
              figure,
              figure.draw(partWidth, partHeight, scale),
              inRow ? i * partWidth : 0,
              inRow ? 0 : i * partHeight);
      graphics.drawImage(
          part.picture.image(), (int) (part.left * scale), (int) (part.top * scale), null);
      parts.add(part);
    }
    graphics.dispose();
    var pixels = new ImageData(width, height, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
    pixels.setPixels(0, 0, width * height, whole.getRGB(0, 0, width, height, null, 0, width), 0);
    return new Sheet(parts, pixels);
  }

  private void paint(GC gc) {
    gc.setBackground(canvas.getDisplay().getSystemColor(SWT.COLOR_WHITE));
    gc.fillRectangle(canvas.getClientArea());
    if (image != null) {
      gc.drawImage(image, 0, 0);
    } else if (wanted.isEmpty()) {
      Widgets.drawHint(gc, canvas, hint);
    }
  }
}
