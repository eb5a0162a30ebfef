package org.menger.core;

/** The data or an option cannot be used. The message is a sentence for the user. */
public class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Creates an exception whose message names the place, the cause and, if known, the remedy. */
  public InvalidInputException(String message) {
    super(message);
  }

  /** Creates an exception that explains a lower-level failure. */
  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
