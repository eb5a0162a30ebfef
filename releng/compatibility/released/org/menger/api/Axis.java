// Written by releng/compatibility/record.
package org.menger.api;

public record Axis(double eigenvalue, double share) {
  public double eigenvalue() {
    throw null;
  }

  public double share() {
    throw null;
  }

  public final boolean equals(java.lang.Object arg0) {
    throw null;
  }

  public final int hashCode() {
    throw null;
  }

  public final java.lang.String toString() {
    throw null;
  }
}
