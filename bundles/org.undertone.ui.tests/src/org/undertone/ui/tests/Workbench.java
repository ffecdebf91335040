package org.undertone.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.undertone.figures.Figure;
import org.undertone.ui.internal.InversionPerspective;
import org.undertone.ui.internal.views.FigureCanvas;
import org.undertone.ui.internal.views.FigureView;

/** Works the real window through its menus and controls. */
final class Workbench {
  /** Only stops a test that would hang; it measures nothing. The property is in seconds. */
  private static final long PATIENCE_NS = 1_000_000_000L * Long.getLong("undertone.patience", 180);

  private Workbench() {}

  static void returnToInversion() {
    window()
        .getActivePage()
        .setPerspective(
            PlatformUI.getWorkbench()
                .getPerspectiveRegistry()
                .findPerspectiveWithId(InversionPerspective.ID));
  }

  static IWorkbenchWindow window() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
  }

  static Shell shell() {
    return window().getShell();
  }

  static IViewPart view(String id) {
    try {
      return window().getActivePage().showView(id);
    } catch (PartInitException e) {
      throw new AssertionError(e);
    }
  }

  static List<Figure> figures(String viewId) {
    return ((FigureView) window().getActivePage().findView(viewId)).canvas().drawn();
  }

  /** Runs the event loop until something is so. */
  static void await(String what, BooleanSupplier condition) {
    long start = System.nanoTime();
    Display display = Display.getCurrent();
    while (!condition.getAsBoolean()) {
      assertTrue(System.nanoTime() - start < PATIENCE_NS, "Never saw " + what);
      if (!display.readAndDispatch()) {
        display.timerExec(20, () -> {});
        display.sleep();
      }
    }
  }

  /** The entry of a menu in the bar whose text starts as given. */
  static MenuItem menu(String title, String entry) {
    return item(item(shell().getMenuBar(), title).getMenu(), entry);
  }

  static MenuItem item(Menu menu, String text) {
    return entries(menu)
        .sorted(Comparator.comparing(item -> item.getMenu() != null))
        .filter(item -> LegacyActionTools.removeMnemonics(item.getText()).startsWith(text))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No menu entry " + text));
  }

  /** Its own first, and then those of its submenus, unless it is the bar. */
  private static Stream<MenuItem> entries(Menu menu) {
    menu.notifyListeners(SWT.Show, new Event());
    List<MenuItem> own = List.of(menu.getItems());
    return Stream.concat(
        own.stream(),
        own.stream()
            .filter(item -> item.getMenu() != null && (menu.getStyle() & SWT.BAR) == 0)
            .flatMap(item -> entries(item.getMenu())));
  }

  static void pick(String title, String entry) {
    MenuItem item = menu(title, entry);
    assertTrue(item.isEnabled(), entry + " is disabled");
    item.notifyListeners(SWT.Selection, new Event());
  }

  static <T extends Control> Optional<T> find(Class<T> type, Predicate<T> wanted) {
    return descendants(
            Stream.of(shell().getShells()).filter(Shell::isVisible).findFirst().orElse(shell()))
        .filter(type::isInstance)
        .map(type::cast)
        .filter(wanted)
        .findFirst();
  }

  private static Stream<Control> descendants(Control control) {
    Stream<Control> children =
        control instanceof Composite parent ? Arrays.stream(parent.getChildren()) : Stream.empty();
    return Stream.concat(Stream.of(control), children.flatMap(Workbench::descendants));
  }

  /** The editor of a setting or a property, from the advanced ones if need be. */
  static <T extends Control> T field(Class<T> type, String name) {
    if (find(type, control -> name.equals(control.getData())).isEmpty()) {
      find(Composite.class, fold -> "Advanced".equals(fold.getData()))
          .ifPresent(fold -> fold.notifyListeners(SWT.Show, new Event()));
    }
    return find(type, control -> name.equals(control.getData()))
        .orElseThrow(() -> new AssertionError("No field " + name));
  }

  static Button button(String text) {
    return find(Button.class, button -> button.getText().equals(text))
        .orElseThrow(() -> new AssertionError("No button " + text));
  }

  static void press(String text) {
    Button button = button(text);
    assertTrue(button.isEnabled(), text + " is disabled");
    button.setSelection(!button.getSelection());
    button.notifyListeners(SWT.Selection, new Event());
  }

  /** Clicks the link whose text starts as given. */
  static void follow(String text) {
    Predicate<Link> wanted = link -> link.isVisible() && link.getText().startsWith("<a>" + text);
    await("the link " + text, () -> find(Link.class, wanted).isPresent());
    var event = new Event();
    find(Link.class, wanted).orElseThrow().notifyListeners(SWT.Selection, event);
    var followed = new AtomicBoolean();
    event.display.asyncExec(() -> followed.set(true));
    await("its work", followed::get);
  }

  static void mouse(Control control, int type, Point place, int count) {
    var event = new Event();
    event.x = place.x;
    event.y = place.y;
    event.button = 1;
    event.count = count;
    event.stateMask = type == SWT.MouseMove || type == SWT.MouseUp ? SWT.BUTTON1 : 0;
    control.notifyListeners(type, event);
  }

  static void click(Control control, Point place) {
    mouse(control, SWT.MouseDown, place, 1);
    mouse(control, SWT.MouseUp, place, 1);
  }

  static FigureCanvas plot(String view, String title) {
    FigureCanvas canvas = ((FigureView) Workbench.view(view)).canvas();
    await(view, () -> !canvas.drawn().isEmpty() && canvas.drawn().get(0).title().startsWith(title));
    return canvas;
  }

  static void drag(Control control, Point from, Point to) {
    mouse(control, SWT.MouseDown, from, 1);
    mouse(control, SWT.MouseMove, to, 0);
    mouse(control, SWT.MouseUp, to, 1);
  }

  static boolean shows(String text) {
    return find(Label.class, label -> label.isVisible() && label.getText().contains(text))
        .isPresent();
  }
}
