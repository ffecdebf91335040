package org.undertone.core.setting;

import java.util.List;

/** A contribution with settings of its own. */
public interface Configurable {
  /**
   * In the order of the form. A solver's or an algorithm's settings join those of each operation
   * that can use it, so a plug-in must start their names with its id and a hyphen.
   */
  default List<Setting<?>> settings() {
    return List.of();
  }
}
