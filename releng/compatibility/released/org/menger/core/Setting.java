// Written by releng/compatibility/record.
package org.menger.core;

public record Setting(java.lang.String option, java.lang.String value) {
  public final boolean equals(java.lang.Object arg0) {
    throw null;
  }

  public final int hashCode() {
    throw null;
  }

  public java.lang.String option() {
    throw null;
  }

  public java.lang.String toString() {
    throw null;
  }

  public java.lang.String value() {
    throw null;
  }

  public static org.menger.core.Setting of(java.lang.String arg0) {
    throw null;
  }

  public static org.menger.core.Setting of(java.lang.String arg0, boolean arg1) {
    throw null;
  }

  public static org.menger.core.Setting of(java.lang.String arg0, java.lang.Enum<?> arg1) {
    throw null;
  }
}
