package org.undertone.volume.ui.internal;

import java.util.List;
import java.util.stream.DoubleStream;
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
import org.undertone.core.Numbers;
import org.undertone.figures.ColourScale;
import org.undertone.ui.internal.Session;
import org.undertone.ui.internal.SimpleAction;
import org.undertone.ui.internal.views.Widgets;
import org.undertone.volume.internal.figures.MapFigures;
import org.undertone.volume.internal.figures.SectionLine;
import org.undertone.volume.internal.scene.Camera;
import org.undertone.volume.internal.scene.Projection;
import org.undertone.volume.internal.scene.Projection.Spot;
import org.undertone.volume.internal.scene.Rendering;
import org.undertone.volume.internal.scene.Surfaces;
import org.undertone.volume.internal.scene.Vertex;
import org.undertone.volume.internal.space.Block;
import org.undertone.volume.internal.space.Plan;

/** The volume in three dimensions: the slice, the section and an isosurface. A drag turns it. */
public final class BlockView extends ViewPart {
  private static final double RADIANS_PER_PIXEL = 0.01;
  private static final double ZOOM_PER_NOTCH = 1.15;
  private static final int SLIDER_STEPS = 200;
  private static final int BAR_WIDTH = 10;
  private static final int MARGIN = 6;

  /** The room on the right for the colour bar, in pixels. */
  private static final int LEGEND = 56;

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
    double isoVs =
        DoubleStream.of(chosenVs, focus.bedrockVs())
            .filter(vs -> vs >= Math.floor(colours.min()) && vs <= Math.ceil(colours.max()))
            .findFirst()
            .orElse(Math.round((colours.min() + colours.max()) / 2));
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
    int width = canvas.getSize().x - LEGEND;
    int height = canvas.getSize().y;
    if (focus.block().isEmpty() || width < 1 || height < 1) {
      subject = null;
      Widgets.drawHint(gc, canvas, Widgets.description(this));
      return;
    }
    Block block = focus.block().get();
    follow(focus, block);
    var projection = new Projection(block.plan(), block.top(focus.levels()), camera, width, height);
    var rendering =
        new Rendering(
            projection,
            width,
            height,
            paper.getRed() << 16 | paper.getGreen() << 8 | paper.getBlue());
    rendering.coloured(showsSlice.getSelection() ? slice : List.of(), colours);
    rendering.coloured(showsSection.getSelection() ? section : List.of(), colours);
    rendering.shaded(showsIsosurface.getSelection() ? isosurface : List.of());
    var data = new ImageData(width, height, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
    data.setPixels(0, 0, width * height, rendering.pixels(), 0);
    var image = new Image(canvas.getDisplay(), data);
    gc.drawImage(image, 0, 0);
    image.dispose();
    paintColourBar(gc, width, height);
    paintLabels(gc, projection, height);
  }

  private void paintColourBar(GC gc, int left, int height) {
    int line = gc.getFontMetrics().getHeight();
    int top = 2 * line;
    int length = height - 4 * line;
    var unit = new ColourScale("", 0, length, false);
    for (int i = 0; i < length; i++) {
      int rgb = unit.rgb(length - i);
      gc.setBackground(new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF));
      gc.fillRectangle(left, top + i, BAR_WIDTH, 1);
    }
    gc.setForeground(Widgets.QUIET);
    gc.drawString("Vs (m/s)", left - MARGIN, line / 3, true);
    double middle =
        colours.logarithmic()
            ? Math.sqrt(colours.min() * colours.max())
            : (colours.min() + colours.max()) / 2;
    for (double vs : new double[] {colours.min(), middle, colours.max()}) {
      gc.drawString(
          Numbers.rounded(vs, 3),
          left + BAR_WIDTH + MARGIN / 2,
          (int) (top + length * (1 - colours.fraction(vs))) - line / 2,
          true);
    }
  }

  private void paintLabels(GC gc, Projection projection, int height) {
    Plan plan = subject.block.plan();
    double bottom = subject.block.top(subject.levels);
    gc.setForeground(Widgets.themed(0x222222, 0xE0E0E0));
    label(gc, "NW", projection.of(plan.west(), plan.north(), 0));
    label(gc, "NE", projection.of(plan.east(), plan.north(), 0));

    if (showsSection.getSelection()) {
      label(gc, "A", projection.of(subject.line.fromX(), subject.line.fromY(), 0));
      label(gc, "B", projection.of(subject.line.toX(), subject.line.toY(), 0));
    }
    gc.setForeground(Widgets.QUIET);
    gc.drawString(
        Numbers.rounded(plan.east() - plan.west(), 3)
            + " \u00D7 "
            + Numbers.rounded(plan.north() - plan.south(), 3)
            + " m, "
            + Numbers.rounded(bottom, 3)
            + " m deep (\u00D7 "
            + Numbers.rounded(projection.stretch(), 2)
            + ")",
        MARGIN,
        height - gc.getFontMetrics().getHeight() - 2,
        true);
    if (showsIsosurface.getSelection()) {
      gc.drawString("Isosurface: " + Numbers.rounded(subject.isoVs, 3) + " m/s", MARGIN, 2, true);
    }
  }

  private static void label(GC gc, String text, Spot spot) {
    Point size = gc.stringExtent(text);
    gc.drawString(text, (int) spot.across() - size.x / 2, (int) spot.down() - size.y, true);
  }

  @Override
  public void setFocus() {
    canvas.setFocus();
  }
}
