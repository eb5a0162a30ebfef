// Written by releng/compatibility/record.
package org.menger.core;

public record Remedy(java.lang.String action, java.util.List<org.menger.core.Setting> settings) {
  public final boolean equals(java.lang.Object arg0) {
    throw null;
  }

  public final int hashCode() {
    throw null;
  }

  public java.lang.String action() {
    throw null;
  }

  public java.lang.String toString() {
    throw null;
  }

  public java.lang.String words(
      java.util.function.Function<java.util.List<org.menger.core.Setting>, java.lang.String> arg0) {
    throw null;
  }

  public java.util.List<org.menger.core.Setting> settings() {
    throw null;
  }

  public static org.menger.core.Remedy of(java.lang.String arg0, org.menger.core.Setting... arg1) {
    throw null;
  }
}
