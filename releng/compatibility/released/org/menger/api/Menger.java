// Written by releng/compatibility/record.
package org.menger.api;

public final class Menger {
  private Menger() {}

  public static double[] spectrum(org.menger.core.Problem arg0) {
    throw null;
  }

  public static org.menger.api.Result solve(
      org.menger.core.Problem arg0, org.menger.core.Options arg1) {
    throw null;
  }

  public static org.menger.api.Result solve(
      org.menger.core.Problem arg0,
      org.menger.core.Options arg1,
      org.menger.core.ProgressListener arg2) {
    throw null;
  }

  public static org.menger.api.Result solveFrom(
      org.menger.core.Coordinates arg0,
      org.menger.core.Problem arg1,
      org.menger.core.Options arg2,
      org.menger.core.ProgressListener arg3) {
    throw null;
  }
}
