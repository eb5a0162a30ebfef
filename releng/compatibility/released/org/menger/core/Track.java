// Written by releng/compatibility/record.
package org.menger.core;

public final class Track {
  public Track(java.lang.String arg0, java.util.List<java.lang.String> arg1, double[] arg2) {
    throw null;
  }

  public boolean equals(java.lang.Object arg0) {
    throw null;
  }

  public double time(int arg0) {
    throw null;
  }

  public int hashCode() {
    throw null;
  }

  public java.lang.String name() {
    throw null;
  }

  public java.util.List<java.lang.String> labels() {
    throw null;
  }
}
