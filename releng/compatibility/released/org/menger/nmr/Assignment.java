// Written by releng/compatibility/record.
package org.menger.nmr;

public record Assignment(
    double completeness,
    java.util.List<org.menger.nmr.Assignment.PeakCounts> spectra,
    java.util.List<org.menger.nmr.Assignment.CycleFit> cycles,
    java.util.List<org.menger.nmr.Assignment.PeakFit> fits,
    java.lang.String nef) {
  public double completeness() {
    throw null;
  }

  public double explained() {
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

  public int assigned() {
    throw null;
  }

  public int leftOver() {
    throw null;
  }

  public int peaks() {
    throw null;
  }

  public java.lang.String nef() {
    throw null;
  }

  public java.util.List<org.menger.nmr.Assignment.CycleFit> cycles() {
    throw null;
  }

  public java.util.List<org.menger.nmr.Assignment.PeakCounts> spectra() {
    throw null;
  }

  public java.util.List<org.menger.nmr.Assignment.PeakFit> fits() {
    throw null;
  }

  public java.util.List<org.menger.nmr.Assignment.PeakFit> unexplained() {
    throw null;
  }

  public enum Fate {
    ASSIGNED,
    GIVEN,
    SET_ASIDE,
    DIAGONAL,
    LEFT_OVER,
    UNEXPLAINED;
  }

  public record CycleFit(int assigned, int restraints, int longRange, double spread, double drift) {
    public double drift() {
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

    public int assigned() {
      throw null;
    }

    public int longRange() {
      throw null;
    }

    public int restraints() {
      throw null;
    }
  }

  public record PeakCounts(
      java.lang.String name,
      int peaks,
      int diagonal,
      int assigned,
      int given,
      java.util.List<java.lang.Double> offsets) {
    public final boolean equals(java.lang.Object arg0) {
      throw null;
    }

    public final int hashCode() {
      throw null;
    }

    public final java.lang.String toString() {
      throw null;
    }

    public int assigned() {
      throw null;
    }

    public int diagonal() {
      throw null;
    }

    public int given() {
      throw null;
    }

    public int peaks() {
      throw null;
    }

    public java.lang.String name() {
      throw null;
    }

    public java.util.List<java.lang.Double> offsets() {
      throw null;
    }
  }

  public record PeakFit(
      java.lang.String spectrum,
      java.lang.String peak,
      java.lang.String file,
      int line,
      java.util.List<java.lang.Double> position,
      double limit,
      int candidates,
      org.menger.nmr.Assignment.Fate fate,
      java.util.List<java.lang.String> pairs) {
    public double limit() {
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

    public int candidates() {
      throw null;
    }

    public int line() {
      throw null;
    }

    public java.lang.String file() {
      throw null;
    }

    public java.lang.String peak() {
      throw null;
    }

    public java.lang.String spectrum() {
      throw null;
    }

    public java.util.List<java.lang.Double> position() {
      throw null;
    }

    public java.util.List<java.lang.String> pairs() {
      throw null;
    }

    public org.menger.nmr.Assignment.Fate fate() {
      throw null;
    }
  }
}
