// Written by releng/compatibility/record.
package org.menger.core;

public final class Coordinates {
  public Coordinates(java.util.List<java.lang.String> arg0, int arg1, double[] arg2) {
    throw null;
  }

  public boolean equals(java.lang.Object arg0) {
    throw null;
  }

  public double distance(int arg0, int arg1) {
    throw null;
  }

  public double get(int arg0, int arg1) {
    throw null;
  }

  public double[] position(java.lang.String arg0) {
    throw null;
  }

  public double[] toArray() {
    throw null;
  }

  public double[][] toMatrix() {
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

  public int[] indicesOf(java.util.List<java.lang.String> arg0) {
    throw null;
  }

  public java.util.List<java.lang.String> labels() {
    throw null;
  }

  public org.menger.core.Coordinates select(int[] arg0) {
    throw null;
  }

  public org.menger.core.Coordinates withValues(double[] arg0) {
    throw null;
  }
}
