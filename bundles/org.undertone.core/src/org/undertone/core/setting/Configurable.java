package org.undertone.core.setting;

import java.util.List;

/** A contribution with settings of its own. */
public interface Configurable {
  /**
   * In the order of the form. A solver's or an algorithm's settings join those of each operation
   * that can use it, so their names should start with its id.
   */
  default List<Setting<?>> settings() {
    return List.of();
  }
}
