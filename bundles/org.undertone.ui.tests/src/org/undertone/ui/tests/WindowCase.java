package org.undertone.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.undertone.ui.tests.Workbench.await;
import static org.undertone.ui.tests.Workbench.button;
import static org.undertone.ui.tests.Workbench.pick;
import static org.undertone.ui.tests.Workbench.press;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.undertone.model.survey.Run;
import org.undertone.ui.internal.Session;

/**
 * A test in which no step may log an error or show a message, and that leaves the window as it was.
 */
abstract class WindowCase {
  final Session session = Session.get();
  final ScriptedUser user = new ScriptedUser();
  @TempDir Path folder;

  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener log = (status, plugin) -> logged.add(status);

  @BeforeEach
  void listen() {
    Platform.addLogListener(log);
    session.setPrompts(user);
    Workbench.returnToInversion();
  }

  @AfterEach
  void tidyAndCheckTheLog() {
    pick("File", "New");
    Workbench.returnToInversion();
    Platform.removeLogListener(log);
    assertEquals(
        List.of(), logged.stream().filter(status -> status.matches(IStatus.ERROR)).toList());
    assertEquals(List.of(), user.messages);
  }

  Run runForm() {
    press("Run");
    await("the run's end", () -> button("Run").isEnabled());
    assertEquals(List.of(), user.messages);
    return (Run) session.selection().get(0);
  }

  Run runAgain(Run run) {
    session.select(List.of(run));
    Workbench.item(
            Workbench.find(Tree.class, tree -> true).orElseThrow().getMenu(),
            "Change and Run Again")
        .notifyListeners(SWT.Selection, new Event());
    return runForm();
  }
}
