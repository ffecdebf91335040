package org.undertone.ui.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.undertone.model.survey.Item;

/**
 * The workbench's icons. A kind of item has the one named after its class, or its nearest
 * superclass.
 */
public final class Icons {
  private Icons() {}

  public static ImageDescriptor named(String name) {
    return find(name).orElseThrow();
  }

  public static ImageDescriptor of(Item item) {
    List<EClass> kinds = new ArrayList<>(item.eClass().getEAllSuperTypes());
    kinds.add(item.eClass());
    Collections.reverse(kinds);
    return kinds.stream().flatMap(kind -> find(kind.getName()).stream()).findFirst().orElseThrow();
  }

  /** By the name of a class of item. */
  static ImageDescriptor ofKind(String className) {
    return find(className).orElseGet(() -> named("Item"));
  }

  private static Optional<ImageDescriptor> find(String name) {
    return ResourceLocator.imageDescriptorFromBundle(Icons.class, "icons/" + name + ".svg");
  }
}
