package org.undertone.ui.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.action.IAction;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.undertone.core.Extension;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.operation.Operation;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;
import org.undertone.ui.internal.views.OperationView;

/** Takes the window to the perspective in which some data can be seen: the {@code homes} point. */
public final class Homes {
  private Homes() {}

  /** A menu entry that opens an operation's form where its results will show. */
  public static IAction opener(Extension<Operation> operation) {
    IAction form = OperationView.opener(operation);
    return new SimpleAction(
        form.getText(),
        () -> {
          find(home -> operation.id().equals(home.getAttribute("operation")))
              .ifPresent(Homes::goTo);
          form.run();
        });
  }

  /** For items that have just been imported or opened. */
  static void show(List<Item> items) {
    for (Item item : items) {
      Optional<IConfigurationElement> found =
          item instanceof Run run
              ? find(home -> run.getOperation().equals(home.getAttribute("operation")))
              : find(home -> item.eClass().getName().equals(home.getAttribute("nextStepFor")));
      if (found.isPresent()) {
        if (goTo(found.get())) {
          ExtensionPoint.OPERATIONS
              .find(found.get().getAttribute("operation"))
              .ifPresent(OperationView.reveal()::choose);
        }
        return;
      }
    }
  }

  private static Optional<IConfigurationElement> find(Predicate<IConfigurationElement> wanted) {
    return Arrays.stream(
            Platform.getExtensionRegistry().getConfigurationElementsFor("org.undertone.ui.homes"))
        .filter(wanted)
        .findFirst();
  }

  /** Says whether the perspective had to change. */
  private static boolean goTo(IConfigurationElement home) {
    IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    boolean elsewhere = page.findViewReference(home.getAttribute("view")) == null;
    if (elsewhere) {
      page.setPerspective(
          PlatformUI.getWorkbench()
              .getPerspectiveRegistry()
              .findPerspectiveWithId(home.getAttribute("perspective")));
    }
    return elsewhere;
  }
}
