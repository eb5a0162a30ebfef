// Written by releng/compatibility/record.
package org.menger.core;

public record Message(java.lang.String statement, java.util.List<org.menger.core.Remedy> remedies) {
  public final boolean equals(java.lang.Object arg0) {
    throw null;
  }

  public final int hashCode() {
    throw null;
  }

  public java.lang.String statement() {
    throw null;
  }

  public java.lang.String toString() {
    throw null;
  }

  public java.lang.String words(
      java.util.function.Function<java.util.List<org.menger.core.Setting>, java.lang.String> arg0) {
    throw null;
  }

  public java.util.List<org.menger.core.Remedy> remedies() {
    throw null;
  }

  public static org.menger.core.Message of(java.lang.String arg0, org.menger.core.Remedy... arg1) {
    throw null;
  }
}
