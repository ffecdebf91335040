package org.undertone.core;

import org.undertone.core.internal.Messages;

/**
 * A fault in what the user gave. The message says where it is and how to mend it, and is shown as
 * it stands, with no stack trace. One of more than a page loses its middle.
 */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(Messages.bounded(message));
  }

  public InputException(String message, Throwable cause) {
    super(Messages.bounded(message), cause);
  }
}
