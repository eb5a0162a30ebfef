// Written by releng/compatibility/record.
package org.menger.core;

public final class Problem {
  private Problem() {}

  public boolean hasBounds() {
    throw null;
  }

  public boolean hasNoisyBounds() {
    throw null;
  }

  public boolean hasSigmas() {
    throw null;
  }

  public boolean isSignalStrength() {
    throw null;
  }

  public double density() {
    throw null;
  }

  public double lower(int arg0) {
    throw null;
  }

  public double repeatSpread(int arg0) {
    throw null;
  }

  public double upper(int arg0) {
    throw null;
  }

  public double weight(int arg0) {
    throw null;
  }

  public int first(int arg0) {
    throw null;
  }

  public int pairCount() {
    throw null;
  }

  public int pointCount() {
    throw null;
  }

  public int repeatCount(int arg0) {
    throw null;
  }

  public int second(int arg0) {
    throw null;
  }

  public java.util.List<java.lang.String> labels() {
    throw null;
  }

  public java.util.List<org.menger.core.Track> tracks() {
    throw null;
  }

  public java.util.Optional<java.lang.String> unit() {
    throw null;
  }

  public java.util.Optional<org.menger.core.Coordinates> anchors() {
    throw null;
  }

  public java.util.Optional<org.menger.core.KnownPositions> knownPositions() {
    throw null;
  }

  public java.util.Optional<org.menger.core.Surface> surface() {
    throw null;
  }

  public java.util.Set<org.menger.core.MeasurementKind> kinds() {
    throw null;
  }

  public org.menger.core.Measurement measurement(int arg0) {
    throw null;
  }

  public org.menger.core.MeasurementKind kind(int arg0) {
    throw null;
  }

  public org.menger.core.Problem keepingPairs(java.util.function.IntPredicate arg0) {
    throw null;
  }

  public org.menger.core.Problem withAnchors(org.menger.core.Coordinates arg0) {
    throw null;
  }

  public org.menger.core.Problem withKnownPositions(org.menger.core.KnownPositions arg0) {
    throw null;
  }

  public org.menger.core.Problem withMeasurements(
      int arg0, java.util.function.IntFunction<org.menger.core.Measurement> arg1) {
    throw null;
  }

  public org.menger.core.Problem withNoisyBounds(boolean arg0) {
    throw null;
  }

  public org.menger.core.Problem withSurface(org.menger.core.Surface arg0) {
    throw null;
  }

  public org.menger.core.Problem withTracks(java.util.List<org.menger.core.Track> arg0) {
    throw null;
  }

  public org.menger.core.Problem withUnit(java.lang.String arg0) {
    throw null;
  }

  public static org.menger.core.Problem ofMatrix(double[][] arg0) {
    throw null;
  }

  public static org.menger.core.Problem ofPairs(int arg0, int[] arg1, int[] arg2, double[] arg3) {
    throw null;
  }

  public static org.menger.core.ProblemBuilder builder() {
    throw null;
  }
}
