// Written by releng/compatibility/record.
package org.menger.nmr;

public final class RestraintOptions {
  private RestraintOptions() {}

  public boolean equals(java.lang.Object arg0) {
    throw null;
  }

  public int hashCode() {
    throw null;
  }

  public int shift() {
    throw null;
  }

  public java.util.List<java.lang.String> cisPeptides() {
    throw null;
  }

  public java.util.List<java.lang.String> excluded() {
    throw null;
  }

  public java.util.List<java.lang.String> links() {
    throw null;
  }

  public org.menger.nmr.RestraintOptions withCisPeptides(java.util.List<java.lang.String> arg0) {
    throw null;
  }

  public org.menger.nmr.RestraintOptions withExcluded(java.util.List<java.lang.String> arg0) {
    throw null;
  }

  public org.menger.nmr.RestraintOptions withLinks(java.util.List<java.lang.String> arg0) {
    throw null;
  }

  public org.menger.nmr.RestraintOptions withShift(int arg0) {
    throw null;
  }

  public static org.menger.nmr.RestraintOptions defaults() {
    throw null;
  }
}
