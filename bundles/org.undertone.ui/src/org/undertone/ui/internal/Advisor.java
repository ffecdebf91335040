package org.undertone.ui.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** Sets up the workbench and its window. */
final class Advisor extends WorkbenchAdvisor {
  private final Optional<Path> firstProject;

  Advisor(Optional<Path> firstProject) {
    this.firstProject = firstProject;
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return WelcomePerspective.ID;
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
  }

  @Override
  public void postStartup() {
    Homes.switchTo(WelcomePerspective.ID);
    Display.getCurrent()
        .asyncExec(
            () -> {
              if (!Session.get().autosave().offerRecovery()) {
                firstProject.ifPresent(Session.get().files()::open);
              }
            });
  }

  @Override
  public boolean preShutdown() {
    boolean closing = Session.get().files().mayClose();
    if (closing) {
      Session.get().autosave().finish();
    }
    return closing;
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    return new WorkbenchWindowAdvisor(window) {
      @Override
      public void preWindowOpen() {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(
            new Point(Math.min(1600, screen.width), Math.min(1000, screen.height)));
        window.setShowCoolBar(true);
        window.setShowPerspectiveBar(true);
        window.setShowStatusLine(false);
      }

      @Override
      public void postWindowOpen() {
        Session session = Session.get();
        Runnable retitle =
            () ->
                window.setTitle(
                    (session.project().hasUnsavedChanges() ? "*" : "")
                        + session.files().projectName()
                        + " - Undertone");
        session.listen(Session.Change.SURVEY, window.getWindow().getShell(), retitle);
        retitle.run();
        session.autosave().start(window.getWindow().getShell());
        session.listen(
            Session.Change.SURVEY,
            window.getWindow().getShell(),
            () -> session.project().file().ifPresent(UserPreferences::remember));
        window
            .getWindow()
            .getSelectionService()
            .addSelectionListener((part, selection) -> session.follow(selection));
      }

      @Override
      public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
        return new Menus(bars);
      }
    };
  }
}
