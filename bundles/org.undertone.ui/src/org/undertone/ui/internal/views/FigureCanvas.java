package org.undertone.ui.internal.views;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.undertone.figures.Figure;
import org.undertone.figures.Picture;
import org.undertone.ui.internal.Session;
import org.undertone.ui.internal.SimpleAction;
import org.undertone.ui.internal.views.FigureSheet.Part;

/**
 * Draws figures in a row or a column, off the UI thread. Changes that come while it draws are taken
 * together afterwards, so a fast run cannot swamp the window. The wheel zooms, a drag pans, and the
 * place of the mouse is read out.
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

  private static final int SMALLEST = 60;
  private static final double ZOOM_STEP = 1.25;

  private final Canvas canvas;
  private final String hint;
  private final FigureNavigator navigator = new FigureNavigator();
  private List<Figure> wanted = List.of();
  private List<Part> drawn = List.of();
  private Part grabbed;
  private Gesture panning;
  private Event hover;
  private Image image;
  private RGB drawnOn;
  private boolean drawing;
  private boolean stale;
  private boolean hasTools;
  private boolean toolsEnabled = true;

  /** The hint is shown while there is no figure. */
  public FigureCanvas(Composite parent, String hint) {
    this.hint = hint;
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(SWT.MouseExit, event -> hoverAt(null));
    canvas.addListener(SWT.MouseVerticalWheel, event -> zoom(event, Integer.signum(event.count)));
    canvas.addListener(SWT.KeyDown, this::key);
    canvas.addListener(SWT.Resize, event -> show(wanted));
    canvas.addDisposeListener(event -> replaceImage(null));
    var menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(this::fill);
    canvas.setMenu(menu.createContextMenu(canvas));
  }

  public Control control() {
    return canvas;
  }

  /** The figures that are on the screen, which may lag a moment behind those asked for. */
  public List<Figure> drawn() {
    return drawn.stream().map(Part::figure).toList();
  }

  /** Whether what is on the screen is about to be replaced. */
  public boolean isDrawing() {
    return drawing;
  }

  /** Where on the canvas some data of a drawn figure are. */
  public Point placeOf(int figure, double x, double y) {
    Part part = drawn.get(figure);
    return new Point(
        part.left() + (int) Math.round(part.picture().x().toPoints().applyAsDouble(x)),
        part.top() + (int) Math.round(part.picture().y().toPoints().applyAsDouble(y)));
  }

  /**
   * Hears of mouse events of a type (such as {@code SWT.MouseDown}) within the axes of a figure. A
   * drag stays with the figure as it was drawn when the button went down, wherever it goes. On a
   * canvas with such a tool, only a drag with Ctrl or the middle button pans.
   */
  public void onMouse(int type, Consumer<Gesture> listener) {
    hasTools = true;
    canvas.addListener(
        type,
        event -> {
          Part part = isDrag(event) ? grabbed : partAt(event);
          if (part != null
              && toolsEnabled
              && (panning == null || type == SWT.MouseMove && !isDrag(event))) {
            listener.accept(gesture(event, part));
          }
        });
  }

  /** As {@link #onMouse}, for a press of the main button. */
  public void onPress(Consumer<Gesture> listener) {
    onMouse(
        SWT.MouseDown,
        press -> {
          if (press.event().button == 1) {
            listener.accept(press);
          }
        });
  }

  /**
   * Keeps the listeners of {@link #onMouse} from acting on figures that are not the selection's.
   */
  void setToolsEnabled(boolean enabled) {
    toolsEnabled = enabled;
  }

  private static boolean isDrag(Event event) {
    return (event.stateMask & SWT.BUTTON_MASK) != 0;
  }

  private static Gesture gesture(Event event, Part part) {
    return new Gesture(
        event, part.figure(), part.picture(), event.x - part.left(), event.y - part.top());
  }

  private Part partAt(Event event) {
    return drawn.stream()
        .filter(part -> part.picture().isOnPlot(event.x - part.left(), event.y - part.top()))
        .findFirst()
        .orElse(null);
  }

  private void press(Event event) {
    grabbed = partAt(event);
    boolean free = !hasTools || !toolsEnabled || (event.stateMask & SWT.MOD1) != 0;
    boolean pans = grabbed != null && (event.button == 2 || event.button == 1 && free);
    panning = pans ? gesture(event, grabbed) : null;
    if (pans && event.count == 2) {
      showAll();
    }
  }

  private void move(Event event) {
    if (panning != null && grabbed != null && isDrag(event)) {
      Gesture to = gesture(event, grabbed);
      navigator.pan(grabbed.index(), panning, to);
      panning = to;
      show(wanted);
    }
    hoverAt(event);
  }

  private void hoverAt(Event event) {
    hover = event;
    canvas.redraw();
  }

  /** Shift keeps the y axis as it is and Ctrl the x axis, except on a map. */
  private void zoom(Event event, int steps) {
    Part part = partAt(event);
    if (part != null) {
      double factor = Math.pow(ZOOM_STEP, steps);
      int keys = part.figure().isMap() ? 0 : event.stateMask;
      navigator.zoom(
          part.index(),
          gesture(event, part),
          (keys & SWT.MOD1) == 0 ? factor : 1,
          (keys & SWT.SHIFT) == 0 ? factor : 1);
      show(wanted);
    }
  }

  private void key(Event event) {
    if (event.keyCode == SWT.HOME) {
      showAll();
    } else if (hover != null && (event.character == '+' || event.character == '-')) {
      zoom(hover, event.character == '+' ? 1 : -1);
    }
  }

  /** Undoes any zooming and panning. */
  public void showAll() {
    if (navigator.reset()) {
      show(wanted);
    }
  }

  /** The figures that were asked for, as they are zoomed. */
  List<Figure> framed() {
    return IntStream.range(0, wanted.size())
        .mapToObj(i -> navigator.framed(i, wanted.get(i)))
        .toList();
  }

  private void fill(IMenuManager menu) {
    for (Figure figure : framed()) {
      // A final @ keeps an earlier one from being taken for the start of a shortcut.
      menu.add(
          new SimpleAction(
              "Export " + LegacyActionTools.escapeMnemonics(figure.title()) + " Figure...@",
              () -> Session.get().exports().export(figure)));
    }
    if (!wanted.isEmpty()) {
      menu.add(new SimpleAction("Show &All\tHome", this::showAll));
    }
  }

  /** What is read out at the mouse; empty outside the axes. */
  public String reading() {
    Part part = hover == null ? null : partAt(hover);
    return part == null ? "" : FigureNavigator.reading(gesture(hover, part));
  }

  /** The canvas's own colour in a dark theme, and white in a light one. */
  private RGB paper() {
    RGB background = canvas.getBackground().getRGB();
    return background.getHSB()[2] < 0.5 ? background : new RGB(255, 255, 255);
  }

  public void show(List<Figure> figures) {
    wanted = figures;
    stale = drawing;
    Point size = canvas.getSize();
    if (drawing) {
      return;
    }
    RGB paper = paper();
    drawnOn = paper;
    if (figures.isEmpty() || size.x < SMALLEST || size.y < SMALLEST) {
      present(List.of(), null);
      return;
    }
    drawing = true;
    Display display = canvas.getDisplay();
    int zoom = canvas.getMonitor().getZoom();
    List<Figure> framed = framed();
    CompletableFuture.supplyAsync(() -> FigureSheet.draw(framed, size, zoom / 100.0, paper))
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

  private void finish(FigureSheet sheet, Point size, int zoom) {
    drawing = false;
    if (canvas.isDisposed()) {
      return;
    }
    if (sheet == null) {
      present(List.of(), null);
    } else {
      ImageData pixels = sheet.pixels();
      ImageDataProvider atZoom =
          asked ->
              asked == zoom ? pixels : pixels.scaledTo(size.x * asked / 100, size.y * asked / 100);
      present(sheet.parts(), new Image(canvas.getDisplay(), atZoom));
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

  private void paint(GC gc) {
    if (!drawing && drawnOn != null && !drawnOn.equals(paper())) {
      show(wanted);
    }
    gc.setBackground(new Color(paper()));
    gc.fillRectangle(canvas.getClientArea());
    if (image != null) {
      gc.drawImage(image, 0, 0);
      paintReading(gc);
    } else if (wanted.isEmpty()) {
      Widgets.drawHint(gc, canvas, hint);
    }
  }

  /** In the top corner of the axes that is further from the mouse. */
  private void paintReading(GC gc) {
    Part part = hover == null ? null : partAt(hover);
    if (part == null) {
      return;
    }
    String text =
        reading() + (navigator.isZoomed(part.index(), part.figure()) ? "\nHome shows all" : "");
    Rectangle2D frame = part.picture().plotArea();
    Point size = gc.textExtent(text, SWT.DRAW_DELIMITER);
    boolean onRight = hover.x - part.left() < frame.getCenterX();
    int left =
        Math.max(
            4, part.left() + (int) (onRight ? frame.getMaxX() - size.x - 7 : frame.getX() + 7));
    int top = part.top() + (int) frame.getY() + 5;
    gc.setAlpha(225);
    gc.fillRectangle(left - 4, top - 2, size.x + 8, size.y + 4);
    gc.setAlpha(255);
    gc.setForeground(canvas.getForeground());
    gc.drawText(text, left, top, SWT.DRAW_DELIMITER | SWT.DRAW_TRANSPARENT);
  }
}
