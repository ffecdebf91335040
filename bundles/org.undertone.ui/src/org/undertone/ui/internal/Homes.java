package org.undertone.ui.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.action.IAction;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPreferenceConstants;
import org.eclipse.ui.PlatformUI;
import org.undertone.core.Extension;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.operation.Operation;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;
import org.undertone.ui.internal.views.OperationView;

/** Takes the window to the perspective in which some data can be seen: the {@code homes} point. */
public final class Homes {
  private static final String OPERATION = "operation";
  private static final String PERSPECTIVE = "perspective";

  private Homes() {}

  /** A menu entry that opens an operation's form where its results will show. */
  public static IAction opener(Extension<Operation> operation) {
    var action =
        new SimpleAction(
            operation.label() + "...",
            () -> {
              homeOf(operation.id()).ifPresentOrElse(Homes::goTo, Homes::leaveWelcome);
              OperationView.reveal().choose(operation);
            });
    action.setToolTipText(operation.description());
    return action;
  }

  /** For items that have just been imported or opened. */
  static void show(List<Item> items) {
    for (Item item : items) {
      Optional<IConfigurationElement> found =
          item instanceof Run run
              ? homeOf(run.getOperation())
              : homes(home -> isUsualFor(home, item)).findFirst();
      if (found.isPresent()) {
        if (goTo(found.get())) {
          ExtensionPoint.OPERATIONS
              .find(found.get().getAttribute(OPERATION))
              .ifPresent(OperationView.reveal()::choose);
        }
        return;
      }
    }
    if (!items.isEmpty()) {
      leaveWelcome();
    }
  }

  /** The operations by the name of their perspective, in the order of the perspective bar. */
  static Map<String, List<Extension<Operation>>> operationsByPerspective() {
    List<String> bar =
        List.of(
            PlatformUI.getPreferenceStore()
                .getString(IWorkbenchPreferenceConstants.PERSPECTIVE_BAR_EXTRAS)
                .split(","));
    return ExtensionPoint.OPERATIONS.all().stream()
        .sorted(
            Comparator.comparing(
                operation ->
                    perspectiveOf(operation)
                        .map(home -> bar.indexOf(home.getId()))
                        .filter(place -> place >= 0)
                        .orElse(bar.size())))
        .collect(
            Collectors.groupingBy(
                operation ->
                    perspectiveOf(operation).map(IPerspectiveDescriptor::getLabel).orElse("Other"),
                LinkedHashMap::new,
                Collectors.toList()));
  }

  /** Whether the present perspective shows the operation's results. */
  public static boolean isHere(Extension<Operation> operation) {
    return homeOf(operation.id())
        .map(home -> hasView(home) || home.getAttribute(PERSPECTIVE).equals(perspectiveId()))
        .orElse(false);
  }

  /** The operation with which work in the present perspective usually begins. */
  public static Optional<Extension<Operation>> firstHere() {
    return homes(home -> home.getAttribute(PERSPECTIVE).equals(perspectiveId()))
        .flatMap(home -> ExtensionPoint.OPERATIONS.find(home.getAttribute(OPERATION)).stream())
        .findFirst();
  }

  static boolean isUsualStep(Extension<Operation> operation, List<Item> items) {
    return homes(home -> operation.id().equals(home.getAttribute(OPERATION)))
        .anyMatch(home -> items.stream().anyMatch(item -> isUsualFor(home, item)));
  }

  private static boolean isUsualFor(IConfigurationElement home, Item item) {
    return Stream.concat(Stream.of(item.eClass()), item.eClass().getEAllSuperTypes().stream())
        .anyMatch(kind -> kind.getName().equals(home.getAttribute("nextStepFor")));
  }

  private static Optional<IPerspectiveDescriptor> perspectiveOf(Extension<Operation> operation) {
    return homeOf(operation.id()).map(home -> perspective(home.getAttribute(PERSPECTIVE)));
  }

  private static Optional<IConfigurationElement> homeOf(String operation) {
    return homes(home -> operation.equals(home.getAttribute(OPERATION))).findFirst();
  }

  private static Stream<IConfigurationElement> homes(Predicate<IConfigurationElement> wanted) {
    return Arrays.stream(
            Platform.getExtensionRegistry().getConfigurationElementsFor("org.undertone.ui.homes"))
        .filter(wanted);
  }

  private static boolean hasView(IConfigurationElement home) {
    return page() != null && page().findViewReference(home.getAttribute("view")) != null;
  }

  /** Brings the view to the front, and says whether the perspective had to change. */
  private static boolean goTo(IConfigurationElement home) {
    boolean elsewhere = !hasView(home);
    if (elsewhere) {
      switchTo(home.getAttribute(PERSPECTIVE));
    }
    IViewPart view = page().findView(home.getAttribute("view"));
    if (view != null) {
      page().bringToTop(view);
    }
    return elsewhere;
  }

  /** Goes to a perspective that has the survey and the form, if this one is the welcome page. */
  public static void leaveWelcome() {
    if (WelcomePerspective.ID.equals(perspectiveId())) {
      switchTo(InversionPerspective.ID);
    }
  }

  public static void switchTo(String perspectiveId) {
    page().setPerspective(perspective(perspectiveId));
  }

  private static IPerspectiveDescriptor perspective(String id) {
    return PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(id);
  }

  private static String perspectiveId() {
    return page() == null || page().getPerspective() == null ? "" : page().getPerspective().getId();
  }

  /** Null while the window is being made. */
  private static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }
}
