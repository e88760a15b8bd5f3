package org.groupeval;

/** Input that groupeval cannot work with. The message names the cause and the fix. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** An error with a message for the user. */
  public InputException(String message) {
    super(message);
  }

  /** An error with a message for the user, and what led to it. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
