// Written by releng/compatibility/record.
package org.menger.core;

public record Frame(java.util.List<java.lang.String> labels) {
  public final boolean equals(java.lang.Object arg0) {
    throw null;
  }

  public final int hashCode() {
    throw null;
  }

  public final java.lang.String toString() {
    throw null;
  }

  public java.util.List<java.lang.String> labels() {
    throw null;
  }
}
