package org.undertone.core;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.Version;
import org.undertone.core.internal.plugins.AddedPlugins;
import org.undertone.core.internal.plugins.Guard;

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
    // A plug-in's own tests run without a framework.
    Bundle bundle = Platform.getBundle(plugin());
    return (bundle == null ? Version.emptyVersion : bundle.getVersion()).toString();
  }

  /** Whether it comes from a plug-in that is not part of the product. */
  boolean isAdded() {
    return AddedPlugins.includes(Platform.getBundle(plugin()));
  }

  /** The one instance of the contributed class. */
  public synchronized T get() {
    if (instance == null) {
      try {
        T made = type.cast(element.createExecutableExtension("class"));
        instance = isAdded() ? Guard.around(made, type, this) : made;
      } catch (CoreException | ClassCastException e) {
        throw new IllegalStateException(
            "Plug-in " + plugin() + " cannot load '" + id() + "': " + e.getMessage(), e);
      }
    }
    return instance;
  }
}
