package org.undertone.ui.internal;

import java.util.Optional;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.undertone.model.survey.Item;

/** The workbench's icons. A kind of item has the one named after its class. */
public final class Icons {
  private Icons() {}

  public static ImageDescriptor named(String name) {
    return find(name).orElseThrow();
  }

  public static ImageDescriptor of(Item item) {
    return find(item.eClass().getName()).orElseGet(() -> named("Item"));
  }

  private static Optional<ImageDescriptor> find(String name) {
    return ResourceLocator.imageDescriptorFromBundle(Icons.class, "icons/" + name + ".svg");
  }
}
