package org.undertone.core;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;

/** One contribution to an extension point. Its class is loaded only when it is first needed. */
public final class Extension<T> {
  private final IConfigurationElement element;
  private final Class<T> type;
  private T instance;

  Extension(IConfigurationElement element, Class<T> type) {
    this.element = element;
    this.type = type;
  }

  public String id() {
    return attribute("id");
  }

  public String label() {
    return attribute("label");
  }

  public String description() {
    return attribute("description");
  }

  /** An attribute of the declaration; empty if it is missing. */
  public String attribute(String name) {
    String value = element.getAttribute(name);
    return value == null ? "" : value;
  }

  /** The symbolic name of the bundle that contributes it. */
  public String plugin() {
    return element.getContributor().getName();
  }

  public String pluginVersion() {
    return Platform.getBundle(plugin()).getVersion().toString();
  }

  /** The one instance of the contributed class. */
  public synchronized T get() {
    if (instance == null) {
      try {
        instance = type.cast(element.createExecutableExtension("class"));
      } catch (CoreException | ClassCastException e) {
        throw new IllegalStateException(
            "Plug-in " + plugin() + " cannot load '" + id() + "': " + e.getMessage(), e);
      }
    }
    return instance;
  }
}
