// Written by releng/compatibility/record.
package org.menger.nmr;

public record Unused(
    java.lang.String file,
    int line,
    int count,
    org.menger.nmr.Unused.Cause cause,
    java.lang.String reason) {
  public final boolean equals(java.lang.Object arg0) {
    throw null;
  }

  public final int hashCode() {
    throw null;
  }

  public final java.lang.String toString() {
    throw null;
  }

  public int count() {
    throw null;
  }

  public int line() {
    throw null;
  }

  public java.lang.String file() {
    throw null;
  }

  public java.lang.String reason() {
    throw null;
  }

  public org.menger.nmr.Unused.Cause cause() {
    throw null;
  }

  public enum Cause {
    OTHER_DATA,
    UNSUPPORTED,
    SWITCHED_OFF,
    REPEATED,
    UNMATCHED,
    CONTRADICTORY,
    UNREADABLE;
  }
}
