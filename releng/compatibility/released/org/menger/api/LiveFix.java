// Written by releng/compatibility/record.
package org.menger.api;

public final class LiveFix {
  private LiveFix() {}

  public double covariance(int arg0, int arg1) {
    throw null;
  }

  public double sigma() {
    throw null;
  }

  public double speed() {
    throw null;
  }

  public double time() {
    throw null;
  }

  public double velocity(int arg0) {
    throw null;
  }

  public double[] position() {
    throw null;
  }

  public java.lang.String label() {
    throw null;
  }

  public java.lang.String tag() {
    throw null;
  }

  public org.menger.api.LiveFix.Status status() {
    throw null;
  }

  public enum Status {
    OK,
    WEAK,
    AMBIGUOUS;
  }
}
