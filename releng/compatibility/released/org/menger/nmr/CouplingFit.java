// Written by releng/compatibility/record.
package org.menger.nmr;

public record CouplingFit(
    java.lang.String list,
    double quality,
    double magnitude,
    double rhombicity,
    java.util.List<java.lang.Double> tensor,
    java.util.List<org.menger.nmr.CouplingFit.Row> rows) {
  public double magnitude() {
    throw null;
  }

  public double quality() {
    throw null;
  }

  public double rhombicity() {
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

  public java.lang.String list() {
    throw null;
  }

  public java.util.List<java.lang.Double> tensor() {
    throw null;
  }

  public java.util.List<org.menger.nmr.CouplingFit.Row> rows() {
    throw null;
  }

  public record Row(
      java.lang.String file,
      int line,
      java.util.List<java.lang.String> atoms,
      double measured,
      double fitted) {
    public double fitted() {
      throw null;
    }

    public double measured() {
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

    public java.lang.String file() {
      throw null;
    }

    public java.util.List<java.lang.String> atoms() {
      throw null;
    }
  }
}
