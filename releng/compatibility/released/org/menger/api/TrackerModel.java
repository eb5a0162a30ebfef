// Written by releng/compatibility/record.
package org.menger.api;

public record TrackerModel(
    boolean signals,
    double scale,
    double offset,
    java.util.Map<java.lang.String, java.lang.Double> deviceOffsets,
    java.util.Optional<org.menger.api.Motion.Errors> errors,
    double acceleration,
    double verticalAcceleration) {
  public static final org.menger.api.TrackerModel UNCALIBRATED = (org.menger.api.TrackerModel) null;

  public boolean signals() {
    throw null;
  }

  public double acceleration() {
    throw null;
  }

  public double offset() {
    throw null;
  }

  public double scale() {
    throw null;
  }

  public double verticalAcceleration() {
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

  public java.util.Map<java.lang.String, java.lang.Double> deviceOffsets() {
    throw null;
  }

  public java.util.Optional<org.menger.api.Motion.Errors> errors() {
    throw null;
  }

  public static org.menger.api.TrackerModel of(org.menger.api.Result arg0) {
    throw null;
  }
}
