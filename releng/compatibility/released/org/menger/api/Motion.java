// Written by releng/compatibility/record.
package org.menger.api;

public interface Motion {
  public abstract double acceleration();

  public abstract double speed(int arg0);

  public abstract double velocity(int arg0, int arg1);

  public abstract double verticalAcceleration();

  public abstract org.menger.api.Motion.Errors errors();

  public record Errors(
      org.menger.api.Motion.Width open,
      org.menger.api.Motion.Width blocked,
      double blockedShare,
      double length,
      double correlation) {
    public double blockedShare() {
      throw null;
    }

    public double correlation() {
      throw null;
    }

    public double length() {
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

    public org.menger.api.Motion.Width blocked() {
      throw null;
    }

    public org.menger.api.Motion.Width open() {
      throw null;
    }
  }

  public record Width(double size, double growth) {
    public double growth() {
      throw null;
    }

    public double size() {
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
