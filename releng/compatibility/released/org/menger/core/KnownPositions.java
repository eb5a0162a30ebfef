// Written by releng/compatibility/record.
package org.menger.core;

public final class KnownPositions {
  public KnownPositions(
      java.util.List<java.lang.String> arg0, int arg1, double[] arg2, double[] arg3) {
    throw null;
  }

  public boolean equals(java.lang.Object arg0) {
    throw null;
  }

  public double get(int arg0, int arg1) {
    throw null;
  }

  public double sigma(int arg0, int arg1) {
    throw null;
  }

  public int dimension() {
    throw null;
  }

  public int hashCode() {
    throw null;
  }

  public int size() {
    throw null;
  }

  public java.util.List<java.lang.String> labels() {
    throw null;
  }

  public org.menger.core.Coordinates exact() {
    throw null;
  }

  public org.menger.core.KnownPositions select(int[] arg0) {
    throw null;
  }

  public static org.menger.core.KnownPositions of(org.menger.core.Coordinates arg0) {
    throw null;
  }
}
