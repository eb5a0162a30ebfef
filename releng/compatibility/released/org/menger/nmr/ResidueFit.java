// Written by releng/compatibility/record.
package org.menger.nmr;

public record ResidueFit(
    java.lang.String label,
    java.lang.String name,
    java.util.Map<org.menger.nmr.RestraintFit.Kind, java.lang.Integer> restraints,
    double distanceViolations,
    double dihedralViolations,
    double clashes,
    double backboneOutliers,
    double spread) {
  public double backboneOutliers() {
    throw null;
  }

  public double clashes() {
    throw null;
  }

  public double dihedralViolations() {
    throw null;
  }

  public double distanceViolations() {
    throw null;
  }

  public double spread() {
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

  public java.lang.String label() {
    throw null;
  }

  public java.lang.String name() {
    throw null;
  }

  public java.util.Map<org.menger.nmr.RestraintFit.Kind, java.lang.Integer> restraints() {
    throw null;
  }
}
