// Written by releng/compatibility/record.
package org.menger.core;

public class InvalidInputException extends java.lang.IllegalArgumentException {
  public InvalidInputException(java.lang.String arg0) {
    throw null;
  }

  public InvalidInputException(java.lang.String arg0, java.lang.Throwable arg1) {
    throw null;
  }
}
