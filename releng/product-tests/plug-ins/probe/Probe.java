import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/**
 * Once a project is open, writes the window's title, its menus and the example's view to seen.txt.
 */
public class Probe implements IStartup {
  private final List<String> seen = new ArrayList<>();

  @Override
  public void earlyStartup() {
    Display.getDefault().asyncExec(this::look);
  }

  private void look() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    if (!window.getShell().getText().contains(".undertone")) {
      Display.getDefault().timerExec(100, this::look);
      return;
    }
    seen.add(window.getShell().getText());
    open(window.getShell().getMenuBar());
    try {
      Object view = window.getActivePage().showView("org.example.quarterwave.period");
      seen.add("view: " + view.getClass().getSimpleName());
      Files.move(Files.write(Path.of("seen.tmp"), seen), Path.of("seen.txt"));
    } catch (PartInitException | IOException e) {
      System.err.println(e);
      Runtime.getRuntime().halt(1);
    }
  }

  private void open(Menu menu) {
    menu.notifyListeners(SWT.Show, new Event());
    for (MenuItem item : menu.getItems()) {
      seen.add("menu: " + item.getText().replace("&", ""));
      if (item.getMenu() != null) {
        open(item.getMenu());
      }
    }
  }
}
