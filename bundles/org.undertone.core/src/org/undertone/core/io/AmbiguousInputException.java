package org.undertone.core.io;

import java.util.List;
import org.undertone.core.InputException;

/** A file that can be read in more than one way, until the user gives one of its settings. */
public final class AmbiguousInputException extends InputException {
  private static final long serialVersionUID = 1L;

  private final String doubt;
  private final ReadOption option;
  private final String[] values;

  AmbiguousInputException(String doubt, String mend, ReadOption option, String... values) {
    super(doubt + " " + mend);
    this.doubt = doubt;
    this.option = option;
    this.values = values.clone();
  }

  /** The message, less how the setting is typed on the command line. */
  public String doubt() {
    return doubt;
  }

  /** Values of the setting that would settle it, the likeliest first. */
  public List<String> values() {
    return List.of(values);
  }

  /** The setting that settles it. */
  public ReadOption option() {
    return option;
  }
}
