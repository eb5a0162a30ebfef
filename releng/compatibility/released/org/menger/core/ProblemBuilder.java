// Written by releng/compatibility/record.
package org.menger.core;

public final class ProblemBuilder {
  private ProblemBuilder() {}

  public int measurementCount() {
    throw null;
  }

  public int point(java.lang.String arg0) {
    throw null;
  }

  public org.menger.core.Problem build() {
    throw null;
  }

  public org.menger.core.ProblemBuilder arrival(int arg0, int arg1, double arg2, double arg3) {
    throw null;
  }

  public org.menger.core.ProblemBuilder bounds(
      java.lang.String arg0, java.lang.String arg1, double arg2, double arg3) {
    throw null;
  }

  public org.menger.core.ProblemBuilder difference(
      int arg0, int arg1, int arg2, double arg3, double arg4) {
    throw null;
  }

  public org.menger.core.ProblemBuilder distance(
      java.lang.String arg0, java.lang.String arg1, double arg2) {
    throw null;
  }

  public org.menger.core.ProblemBuilder distance(
      java.lang.String arg0, java.lang.String arg1, double arg2, double arg3) {
    throw null;
  }

  public org.menger.core.ProblemBuilder expecting(int arg0) {
    throw null;
  }

  public org.menger.core.ProblemBuilder matrix(
      java.util.List<java.lang.String> arg0, double[][] arg1) {
    throw null;
  }

  public org.menger.core.ProblemBuilder pair(
      int arg0, int arg1, double arg2, double arg3, double arg4) {
    throw null;
  }

  public org.menger.core.ProblemBuilder pairs(
      java.util.List<java.lang.String> arg0, int[] arg1, int[] arg2, double[] arg3, double[] arg4) {
    throw null;
  }

  public org.menger.core.ProblemBuilder signalStrength(int arg0, int arg1, double arg2) {
    throw null;
  }

  public org.menger.core.ProblemBuilder signalStrength(
      java.lang.String arg0, java.lang.String arg1, double arg2) {
    throw null;
  }

  public org.menger.core.ProblemBuilder weightsAreInverseSigmas() {
    throw null;
  }
}
