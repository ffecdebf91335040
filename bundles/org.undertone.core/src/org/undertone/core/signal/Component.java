package org.undertone.core.signal;

/** The direction that a channel measures. */
public enum Component {
  VERTICAL,
  NORTH,
  EAST,
  /** A horizontal that need not point north. */
  FIRST,
  /** The horizontal 90 degrees clockwise from the first. */
  SECOND,
  UNKNOWN;

  /** From the last character of a channel's code: Z, V or U; N or Y; E or X; 1; 2. */
  public static Component ofCode(String code) {
    return switch (code.isEmpty() ? ' ' : Character.toUpperCase(code.charAt(code.length() - 1))) {
      case 'Z', 'V', 'U' -> VERTICAL;
      case 'N', 'Y' -> NORTH;
      case 'E', 'X' -> EAST;
      case '1' -> FIRST;
      case '2' -> SECOND;
      default -> UNKNOWN;
    };
  }
}
