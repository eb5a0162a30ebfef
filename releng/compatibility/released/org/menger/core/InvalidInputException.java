// Written by releng/compatibility/record.
package org.menger.core;

public class InvalidInputException extends java.lang.IllegalArgumentException {
  public InvalidInputException(java.lang.String arg0) {
    throw null;
  }

  public InvalidInputException(java.lang.String arg0, java.lang.Throwable arg1) {
    throw null;
  }

  public org.menger.core.Message explanation() {
    throw null;
  }

  public static org.menger.core.InvalidInputException of(
      java.lang.String arg0, org.menger.core.Remedy... arg1) {
    throw null;
  }

  public static org.menger.core.InvalidInputException of(org.menger.core.Message arg0) {
    throw null;
  }
}
