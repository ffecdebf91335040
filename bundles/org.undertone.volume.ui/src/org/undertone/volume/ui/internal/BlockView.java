package org.undertone.volume.ui.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.part.ViewPart;
import org.undertone.figures.ColourScale;
import org.undertone.ui.internal.Session;
import org.undertone.ui.internal.SimpleAction;
import org.undertone.ui.internal.views.Widgets;
import org.undertone.volume.internal.figures.MapFigures;
import org.undertone.volume.internal.figures.SectionLine;
import org.undertone.volume.internal.scene.Camera;
import org.undertone.volume.internal.scene.Scene;
import org.undertone.volume.internal.scene.Surfaces;
import org.undertone.volume.internal.scene.Vertex;
import org.undertone.volume.internal.space.Block;

/** The volume in three dimensions: the slice, the section and an isosurface. A drag turns it. */
public final class BlockView extends ViewPart {
  private static final double RADIANS_PER_PIXEL = 0.01;
  private static final double ZOOM_PER_NOTCH = 1.15;
  private static final int SLIDER_STEPS = 200;

  /** What the surfaces were made for. */
  private record Subject(Block block, int levels, int level, SectionLine line, double isoVs) {}

  private Canvas canvas;
  private Button showsSlice;
  private Button showsSection;
  private Button showsIsosurface;
  private Scale isoSlider;
  private Camera camera = Camera.USUAL;
  private Point grabbed;

  /** In m/s; NaN until the user has chosen one. */
  private double chosenVs = Double.NaN;

  private Subject subject;
  private ColourScale colours;
  private List<Vertex> slice;
  private List<Vertex> section;
  private List<Vertex> isosurface;

  @Override
  public void createPartControl(Composite parent) {
    var bar = new ControlBar(parent);
    showsSlice = bar.tick("Slice", this::redraw);
    // It would hide the isosurface, so it waits until the user moves it.
    showsSlice.setSelection(false);
    showsSection = bar.tick("Section", this::redraw);
    showsIsosurface = bar.tick("Isosurface", this::redraw);
    isoSlider = bar.slider("Vs of the isosurface", this::chooseVs);
    canvas = new Canvas(bar.below(), SWT.DOUBLE_BUFFERED);
    canvas.setData("block");
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(SWT.MouseDown, event -> grabbed = new Point(event.x, event.y));
    canvas.addListener(SWT.MouseUp, event -> grabbed = null);
    canvas.addListener(SWT.MouseMove, this::turn);
    canvas.addListener(
        SWT.MouseWheel,
        event -> look(camera.zoomed(Math.pow(ZOOM_PER_NOTCH, Math.signum(event.count)))));
    canvas.addListener(SWT.MouseDoubleClick, event -> look(Camera.USUAL));
    var menu = new MenuManager();
    menu.add(new SimpleAction("Reset View", () -> look(Camera.USUAL)));
    menu.add(new SimpleAction("Copy Picture", this::copy));
    canvas.setMenu(menu.createContextMenu(canvas));
    Session.get().listen(Session.Change.PLOTS, parent, this::redraw);
    Focus.listen(parent, this::redraw);
  }

  private void redraw() {
    canvas.redraw();
  }

  private void look(Camera from) {
    camera = from;
    redraw();
  }

  private void turn(Event move) {
    if (grabbed != null && (move.stateMask & SWT.BUTTON1) != 0) {
      look(
          camera.turned(
              RADIANS_PER_PIXEL * (move.x - grabbed.x), RADIANS_PER_PIXEL * (move.y - grabbed.y)));
      grabbed = new Point(move.x, move.y);
    }
  }

  private void chooseVs(int step) {
    if (subject != null) {
      chosenVs = Math.round(colours.min() + (colours.max() - colours.min()) * step / SLIDER_STEPS);
      redraw();
    }
  }

  /** Makes again only those surfaces whose subject has changed. */
  private void follow(Focus focus, Block block) {
    boolean same = subject != null && subject.block == block && subject.levels == focus.levels();
    if (!same) {
      colours = MapFigures.colours(block, focus.levels());
    }
    double isoVs = Scene.isoVs(colours, chosenVs, focus.bedrockVs());
    var surfaces = new Surfaces(block, focus.levels());
    if (!same || subject.level != focus.level()) {
      slice = focus.level() < focus.levels() ? surfaces.slice(focus.level()) : List.of();
    }
    if (same && subject.level != focus.level()) {
      showsSlice.setSelection(true);
    }
    if (!same || !subject.line.equals(focus.line())) {
      section = surfaces.section(focus.line());
    }
    if (!same || Double.compare(subject.isoVs, isoVs) != 0) {
      isosurface = surfaces.isosurface(isoVs);
      ControlBar.place(
          isoSlider,
          SLIDER_STEPS + 1,
          (int)
              Math.round(SLIDER_STEPS * (isoVs - colours.min()) / (colours.max() - colours.min())));
    }
    subject = new Subject(block, focus.levels(), focus.level(), focus.line(), isoVs);
  }

  /** What the view shows now. */
  public ImageData picture() {
    Point size = canvas.getSize();
    var image = new Image(canvas.getDisplay(), Math.max(1, size.x), Math.max(1, size.y));
    var gc = new GC(image);
    try {
      paint(gc);
      return image.getImageData();
    } finally {
      gc.dispose();
      image.dispose();
    }
  }

  private void copy() {
    var clipboard = new Clipboard(canvas.getDisplay());
    clipboard.setContents(new Object[] {picture()}, new Transfer[] {ImageTransfer.getInstance()});
    clipboard.dispose();
  }

  private void paint(GC gc) {
    Color paper = canvas.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND);
    gc.setBackground(paper);
    gc.fillRectangle(canvas.getClientArea());
    Focus focus = Focus.now();
    int width = canvas.getSize().x;
    int height = canvas.getSize().y;
    if (focus.block().isEmpty() || width < 1 || height < 1) {
      subject = null;
      Widgets.drawHint(gc, canvas, Widgets.description(this));
      return;
    }
    Block block = focus.block().get();
    follow(focus, block);
    var scene =
        new Scene(
            block, focus.levels(), colours, camera, width, height, gc.getFontMetrics().getHeight());
    int[] pixels =
        scene.pixels(
            showsSlice.getSelection() ? slice : List.of(),
            showsSection.getSelection() ? section : List.of(),
            showsIsosurface.getSelection() ? isosurface : List.of(),
            paper.getRed() << 16 | paper.getGreen() << 8 | paper.getBlue());
    var data = new ImageData(width, height, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
    data.setPixels(0, 0, width * height, pixels, 0);
    var image = new Image(canvas.getDisplay(), data);
    gc.drawImage(image, 0, 0);
    image.dispose();
    scene
        .captions(
            Optional.of(subject.line).filter(line -> showsSection.getSelection()),
            showsIsosurface.getSelection()
                ? OptionalDouble.of(subject.isoVs)
                : OptionalDouble.empty())
        .forEach(caption -> paint(gc, caption));
  }

  private static void paint(GC gc, Scene.Caption caption) {
    gc.setForeground(caption.namesPlace() ? Widgets.themed(0x222222, 0xE0E0E0) : Widgets.QUIET);
    Point size = caption.namesPlace() ? gc.stringExtent(caption.text()) : new Point(0, 0);
    gc.drawString(caption.text(), caption.across() - size.x / 2, caption.down() - size.y, true);
  }

  @Override
  public void setFocus() {
    canvas.setFocus();
  }
}
