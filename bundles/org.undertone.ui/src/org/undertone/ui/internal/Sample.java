package org.undertone.ui.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.resource.ImageDescriptor;
import org.undertone.core.Extension;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.operation.Invocation;
import org.undertone.core.operation.Operation;
import org.undertone.core.project.Project;
import org.undertone.core.setting.Settings;

/** An operation that makes its own data, offered on the welcome page: the {@code samples} point. */
public record Sample(
    Extension<Operation> operation, String label, String description, ImageDescriptor icon) {
  public static List<Sample> all() {
    return Arrays.stream(
            Platform.getExtensionRegistry().getConfigurationElementsFor("org.undertone.ui.samples"))
        .sorted((a, b) -> rank(a).compareTo(rank(b)))
        .flatMap(
            element ->
                ExtensionPoint.OPERATIONS.find(element.getAttribute("operation")).stream()
                    .map(
                        operation ->
                            new Sample(
                                operation,
                                element.getAttribute("label"),
                                element.getAttribute("description"),
                                Icons.ofKind(element.getAttribute("kind")))))
        .toList();
  }

  private static String rank(IConfigurationElement element) {
    return element.getAttribute("rank") + element.getAttribute("label");
  }

  /** Computes it in a new project, in the perspective where its results show. */
  public void open() {
    Session session = Session.get();
    if (session.files().mayClose()) {
      session.replace(new Project());
      Homes.opener(operation).run();
      session
          .runs()
          .start(
              operation.label(),
              new Invocation(operation, Map.of(), Settings.DEFAULTS),
              run -> {
                boolean untouched = session.project().undoLabel().isEmpty();
                session.runs().deliver(run);
                if (untouched) {
                  session.project().forgetEdits();
                }
              });
    }
  }
}
