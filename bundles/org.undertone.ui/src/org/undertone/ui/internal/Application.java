package org.undertone.ui.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.undertone.core.project.ProjectFile;

/** Starts the workbench, on the project that the command line names if it names one. */
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    Optional<Path> project =
        Arrays.stream((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS))
            .filter(argument -> argument.endsWith("." + ProjectFile.EXTENSION))
            .map(Path::of)
            .findFirst();
    Display display = PlatformUI.createDisplay();
    Theme.chosen().apply();
    try {
      PlatformUI.createAndRunWorkbench(display, new Advisor(project));
      return EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  @Override
  public void stop() {
    // The user closes the window, which asks about unsaved work.
  }
}
