package org.undertone.core;

/**
 * A fault in what the user gave. The message says where it is and how to mend it, and is shown as
 * it stands, with no stack trace.
 */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
