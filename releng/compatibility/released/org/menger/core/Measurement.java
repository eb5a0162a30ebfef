// Written by releng/compatibility/record.
package org.menger.core;

public record Measurement(
    org.menger.core.MeasurementKind kind,
    int first,
    int second,
    double lower,
    double upper,
    double weight,
    org.menger.core.Measurement.Repeats repeats,
    int clock) {
  public static final int NO_CLOCK = (int) 0;

  public double lower() {
    throw null;
  }

  public double upper() {
    throw null;
  }

  public double weight() {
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

  public int clock() {
    throw null;
  }

  public int first() {
    throw null;
  }

  public int second() {
    throw null;
  }

  public org.menger.core.Measurement withValue(double arg0, double arg1) {
    throw null;
  }

  public org.menger.core.Measurement.Repeats repeats() {
    throw null;
  }

  public org.menger.core.MeasurementKind kind() {
    throw null;
  }

  public record Repeats(int count, double spread) {
    public static final org.menger.core.Measurement.Repeats NONE =
        (org.menger.core.Measurement.Repeats) null;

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

    public int count() {
      throw null;
    }
  }
}
