// Written by releng/compatibility/record.
package org.menger.nmr;

public record ContactFit(
    int likely,
    double expected,
    int met,
    int starts,
    int agreeing,
    double agreement,
    java.util.List<java.lang.Double> confidence,
    java.lang.String secondary) {
  public double agreement() {
    throw null;
  }

  public double expected() {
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

  public int agreeing() {
    throw null;
  }

  public int likely() {
    throw null;
  }

  public int met() {
    throw null;
  }

  public int starts() {
    throw null;
  }

  public java.lang.String secondary() {
    throw null;
  }

  public java.util.List<java.lang.Double> confidence() {
    throw null;
  }
}
