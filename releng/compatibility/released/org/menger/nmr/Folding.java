// Written by releng/compatibility/record.
package org.menger.nmr;

public record Folding(
    org.menger.nmr.Validation validation,
    org.menger.nmr.FoldOptions options,
    org.menger.core.StopReason stopReason,
    int starts,
    int converged,
    java.util.List<org.menger.nmr.RestraintFit> outliers,
    java.util.List<java.lang.String> cisProlines) {
  public final boolean equals(java.lang.Object arg0) {
    throw null;
  }

  public final int hashCode() {
    throw null;
  }

  public final java.lang.String toString() {
    throw null;
  }

  public int converged() {
    throw null;
  }

  public int starts() {
    throw null;
  }

  public java.util.List<java.lang.String> cisProlines() {
    throw null;
  }

  public java.util.List<org.menger.nmr.RestraintFit> outliers() {
    throw null;
  }

  public org.menger.core.StopReason stopReason() {
    throw null;
  }

  public org.menger.nmr.FoldOptions options() {
    throw null;
  }

  public org.menger.nmr.Validation validation() {
    throw null;
  }
}
