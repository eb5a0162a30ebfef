// Written by releng/compatibility/record.
package org.menger.api;

public final class Observation {
  private Observation() {}

  public org.menger.api.Observation withLabel(java.lang.String arg0) {
    throw null;
  }

  public org.menger.api.Observation withWeight(double arg0) {
    throw null;
  }

  public static org.menger.api.Observation arrival(
      double arg0, java.lang.String arg1, java.lang.String arg2, double arg3) {
    throw null;
  }

  public static org.menger.api.Observation difference(
      double arg0,
      java.lang.String arg1,
      java.lang.String arg2,
      java.lang.String arg3,
      double arg4) {
    throw null;
  }

  public static org.menger.api.Observation range(
      double arg0, java.lang.String arg1, java.lang.String arg2, double arg3) {
    throw null;
  }

  public static org.menger.api.Observation signalStrength(
      double arg0, java.lang.String arg1, java.lang.String arg2, double arg3) {
    throw null;
  }
}
