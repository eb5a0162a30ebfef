// Written by releng/compatibility/record.
package org.menger.nmr;

public record RestraintFit(
    java.lang.String file,
    int line,
    java.util.List<java.lang.String> atoms,
    org.menger.nmr.RestraintFit.Kind kind,
    double lower,
    double upper,
    java.util.List<java.lang.Double> values,
    java.util.List<java.lang.Double> violations) {
  public double largestViolation() {
    throw null;
  }

  public double lower() {
    throw null;
  }

  public double meanViolation() {
    throw null;
  }

  public double upper() {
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

  public int line() {
    throw null;
  }

  public int modelsOver(double arg0) {
    throw null;
  }

  public java.lang.String file() {
    throw null;
  }

  public java.util.List<java.lang.Double> values() {
    throw null;
  }

  public java.util.List<java.lang.Double> violations() {
    throw null;
  }

  public java.util.List<java.lang.String> atoms() {
    throw null;
  }

  public org.menger.nmr.RestraintFit.Kind kind() {
    throw null;
  }

  public enum Kind {
    INTRA_RESIDUE,
    SEQUENTIAL,
    MEDIUM_RANGE,
    LONG_RANGE,
    INTER_CHAIN,
    DIHEDRAL;
  }
}
