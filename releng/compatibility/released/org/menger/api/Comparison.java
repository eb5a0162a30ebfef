// Written by releng/compatibility/record.
package org.menger.api;

public final class Comparison {
  private Comparison() {}

  public boolean mirrored() {
    throw null;
  }

  public double rmsd() {
    throw null;
  }

  public double[] errors() {
    throw null;
  }

  public double[] truth() {
    throw null;
  }

  public int matched() {
    throw null;
  }

  public static int[] requireSharedLabels(
      java.util.List<java.lang.String> arg0, org.menger.core.Coordinates arg1) {
    throw null;
  }

  public static org.menger.api.Comparison of(
      org.menger.core.Coordinates arg0,
      org.menger.core.Coordinates arg1,
      org.menger.api.Comparison.Superposition arg2) {
    throw null;
  }

  public static org.menger.api.Comparison of(
      org.menger.core.Coordinates arg0,
      org.menger.core.Coordinates arg1,
      org.menger.api.Comparison.Superposition arg2,
      java.util.function.IntPredicate arg3) {
    throw null;
  }

  public enum Superposition {
    NONE,
    ROTATION,
    REFLECTION;
  }
}
