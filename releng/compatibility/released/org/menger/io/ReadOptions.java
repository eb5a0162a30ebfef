// Written by releng/compatibility/record.
package org.menger.io;

public final class ReadOptions {
  private ReadOptions() {}

  public boolean equals(java.lang.Object arg0) {
    throw null;
  }

  public boolean negativesAsZero() {
    throw null;
  }

  public boolean noisyBounds() {
    throw null;
  }

  public boolean screenRepeats() {
    throw null;
  }

  public boolean squared() {
    throw null;
  }

  public double rate() {
    throw null;
  }

  public double timeWindow() {
    throw null;
  }

  public int hashCode() {
    throw null;
  }

  public int skippedLines() {
    throw null;
  }

  public java.util.List<org.menger.io.Column> columns() {
    throw null;
  }

  public java.util.Optional<java.lang.String> distanceColumn() {
    throw null;
  }

  public java.util.Optional<java.lang.String> sheet() {
    throw null;
  }

  public java.util.Optional<java.lang.String> timeColumn() {
    throw null;
  }

  public java.util.Optional<java.lang.String> variable() {
    throw null;
  }

  public java.util.Optional<java.nio.charset.Charset> encoding() {
    throw null;
  }

  public java.util.OptionalDouble speed() {
    throw null;
  }

  public org.menger.io.Diagonal diagonal() {
    throw null;
  }

  public org.menger.io.Layout layout() {
    throw null;
  }

  public org.menger.io.ReadOptions with(org.menger.core.Setting arg0) {
    throw null;
  }

  public org.menger.io.ReadOptions withColumns(java.util.List<org.menger.io.Column> arg0) {
    throw null;
  }

  public org.menger.io.ReadOptions withDecimal(org.menger.io.ReadOptions.Decimal arg0) {
    throw null;
  }

  public org.menger.io.ReadOptions withDelimiter(org.menger.io.ReadOptions.Delimiter arg0) {
    throw null;
  }

  public org.menger.io.ReadOptions withDiagonal(org.menger.io.Diagonal arg0) {
    throw null;
  }

  public org.menger.io.ReadOptions withDistanceColumn(java.lang.String arg0) {
    throw null;
  }

  public org.menger.io.ReadOptions withEncoding(java.nio.charset.Charset arg0) {
    throw null;
  }

  public org.menger.io.ReadOptions withHeader(org.menger.io.ReadOptions.Header arg0) {
    throw null;
  }

  public org.menger.io.ReadOptions withLayout(org.menger.io.Layout arg0) {
    throw null;
  }

  public org.menger.io.ReadOptions withNegativesAsZero(boolean arg0) {
    throw null;
  }

  public org.menger.io.ReadOptions withNoisyBounds(boolean arg0) {
    throw null;
  }

  public org.menger.io.ReadOptions withRate(double arg0) {
    throw null;
  }

  public org.menger.io.ReadOptions withRowLabels(org.menger.io.ReadOptions.Header arg0) {
    throw null;
  }

  public org.menger.io.ReadOptions withScreenRepeats(boolean arg0) {
    throw null;
  }

  public org.menger.io.ReadOptions withSheet(java.lang.String arg0) {
    throw null;
  }

  public org.menger.io.ReadOptions withSkippedLines(int arg0) {
    throw null;
  }

  public org.menger.io.ReadOptions withSpeed(double arg0) {
    throw null;
  }

  public org.menger.io.ReadOptions withSquared(boolean arg0) {
    throw null;
  }

  public org.menger.io.ReadOptions withTimeColumn(java.lang.String arg0) {
    throw null;
  }

  public org.menger.io.ReadOptions withTimeUnit(org.menger.io.ReadOptions.TimeUnit arg0) {
    throw null;
  }

  public org.menger.io.ReadOptions withTimeWindow(double arg0) {
    throw null;
  }

  public org.menger.io.ReadOptions withTriangle(org.menger.io.Triangle arg0) {
    throw null;
  }

  public org.menger.io.ReadOptions withValues(org.menger.io.ReadOptions.Values arg0) {
    throw null;
  }

  public org.menger.io.ReadOptions withVariable(java.lang.String arg0) {
    throw null;
  }

  public org.menger.io.ReadOptions withZeros(org.menger.io.ReadOptions.Zeros arg0) {
    throw null;
  }

  public org.menger.io.ReadOptions withoutDistanceColumn() {
    throw null;
  }

  public org.menger.io.ReadOptions withoutSheet() {
    throw null;
  }

  public org.menger.io.ReadOptions withoutTimeColumn() {
    throw null;
  }

  public org.menger.io.ReadOptions withoutVariable() {
    throw null;
  }

  public org.menger.io.ReadOptions.Decimal decimal() {
    throw null;
  }

  public org.menger.io.ReadOptions.Delimiter delimiter() {
    throw null;
  }

  public org.menger.io.ReadOptions.Header header() {
    throw null;
  }

  public org.menger.io.ReadOptions.Header rowLabels() {
    throw null;
  }

  public org.menger.io.ReadOptions.TimeUnit timeUnit() {
    throw null;
  }

  public org.menger.io.ReadOptions.Values values() {
    throw null;
  }

  public org.menger.io.ReadOptions.Zeros zeros() {
    throw null;
  }

  public org.menger.io.Triangle triangle() {
    throw null;
  }

  public static org.menger.io.ReadOptions defaults() {
    throw null;
  }

  public enum Decimal {
    AUTO,
    POINT,
    COMMA;
  }

  public enum Delimiter {
    AUTO,
    TAB,
    SEMICOLON,
    COMMA,
    BAR,
    SPACE;
  }

  public enum Header {
    AUTO,
    YES,
    NO;
  }

  public enum TimeUnit {
    AUTO,
    S,
    MS,
    US,
    NS;
  }

  public enum Values {
    DISTANCE,
    RSSI,
    SIMILARITY,
    CORRELATION,
    ARRIVAL,
    DIFFERENCE;
  }

  public enum Zeros {
    AUTO,
    MISSING,
    DISTANCE;
  }
}
