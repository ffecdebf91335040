package org.undertone.core.internal;

/** Keeps errors and warnings readable, however much of a user's text they quote. */
public final class Messages {
  private static final int LONGEST = 1900;
  private static final int KEPT_OF_START = 400;
  private static final int KEPT_OF_END = 800;

  private Messages() {}

  /** A long message loses its middle, since it begins with the place and ends with the mend. */
  public static String bounded(String message) {
    return message == null || message.length() <= LONGEST
        ? message
        : message.substring(0, KEPT_OF_START)
            + " ... "
            + message.substring(message.length() - KEPT_OF_END);
  }

  /** As {@link #bounded}, for a message that may quote a damaged file. */
  public static String oneLine(String message) {
    return bounded(message).replaceAll("\\p{Cntrl}", " ");
  }
}
