// Written by releng/compatibility/record.
package org.menger.api;

public interface Calibration {
  public abstract double predicted(int arg0, int arg1, double arg2);

  public abstract java.util.Map<java.lang.String, org.menger.api.Calibration.Parameter>
      deviceOffsets();

  public abstract java.util.Optional<org.menger.api.Calibration.Parameter> offset();

  public abstract java.util.Optional<org.menger.api.Calibration.Parameter> pathLossExponent();

  public abstract java.util.Optional<org.menger.api.Calibration.Parameter> referenceStrength();

  public abstract java.util.Optional<org.menger.api.Calibration.Parameter> scale();

  public abstract java.util.OptionalDouble deviceSpread();

  public record Parameter(double value, double error) {
    public double error() {
      throw null;
    }

    public double value() {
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
  }
}
