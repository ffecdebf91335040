package org.undertone.core.io;

import org.undertone.core.InputException;

/** A file that can be read in more than one way, until the user gives one of its settings. */
public final class AmbiguousInputException extends InputException {
  private static final long serialVersionUID = 1L;

  private final String doubt;
  private final ReadOption option;

  AmbiguousInputException(String doubt, String mend, ReadOption option) {
    super(doubt + " " + mend);
    this.doubt = doubt;
    this.option = option;
  }

  /** The message, less how the setting is typed on the command line. */
  public String doubt() {
    return doubt;
  }

  /** The setting that settles it. */
  public ReadOption option() {
    return option;
  }
}
