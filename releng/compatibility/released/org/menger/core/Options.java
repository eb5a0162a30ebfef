// Written by releng/compatibility/record.
package org.menger.core;

public final class Options {
  public static final int MAXIMUM_DIMENSION = (int) 0;

  private Options() {}

  public boolean auto() {
    throw null;
  }

  public boolean equals(java.lang.Object arg0) {
    throw null;
  }

  public boolean fitScale() {
    throw null;
  }

  public boolean nlos() {
    throw null;
  }

  public boolean ordinal() {
    throw null;
  }

  public boolean refine() {
    throw null;
  }

  public boolean robust() {
    throw null;
  }

  public boolean smooth() {
    throw null;
  }

  public boolean uncertainty() {
    throw null;
  }

  public double spreading() {
    throw null;
  }

  public int hashCode() {
    throw null;
  }

  public int threads() {
    throw null;
  }

  public java.util.Optional<java.time.Duration> timeLimit() {
    throw null;
  }

  public java.util.Optional<org.menger.core.Frame> frame() {
    throw null;
  }

  public java.util.OptionalDouble above() {
    throw null;
  }

  public java.util.OptionalDouble below() {
    throw null;
  }

  public java.util.OptionalDouble height() {
    throw null;
  }

  public java.util.OptionalDouble radioRange() {
    throw null;
  }

  public java.util.OptionalInt dimension() {
    throw null;
  }

  public long seed() {
    throw null;
  }

  public org.menger.core.Method method() {
    throw null;
  }

  public org.menger.core.NoiseModel noise() {
    throw null;
  }

  public org.menger.core.OffsetModel offset() {
    throw null;
  }

  public org.menger.core.Options with(org.menger.core.Setting arg0) {
    throw null;
  }

  public org.menger.core.Options withAbove(double arg0) {
    throw null;
  }

  public org.menger.core.Options withAuto(boolean arg0) {
    throw null;
  }

  public org.menger.core.Options withBelow(double arg0) {
    throw null;
  }

  public org.menger.core.Options withDimension(int arg0) {
    throw null;
  }

  public org.menger.core.Options withFitScale(boolean arg0) {
    throw null;
  }

  public org.menger.core.Options withFrame(org.menger.core.Frame arg0) {
    throw null;
  }

  public org.menger.core.Options withHeight(double arg0) {
    throw null;
  }

  public org.menger.core.Options withMethod(org.menger.core.Method arg0) {
    throw null;
  }

  public org.menger.core.Options withNlos(boolean arg0) {
    throw null;
  }

  public org.menger.core.Options withNoise(org.menger.core.NoiseModel arg0) {
    throw null;
  }

  public org.menger.core.Options withOffset(org.menger.core.OffsetModel arg0) {
    throw null;
  }

  public org.menger.core.Options withOrdinal(boolean arg0) {
    throw null;
  }

  public org.menger.core.Options withRadioRange(double arg0) {
    throw null;
  }

  public org.menger.core.Options withRefine(boolean arg0) {
    throw null;
  }

  public org.menger.core.Options withRobust(boolean arg0) {
    throw null;
  }

  public org.menger.core.Options withSeed(long arg0) {
    throw null;
  }

  public org.menger.core.Options withSmooth(boolean arg0) {
    throw null;
  }

  public org.menger.core.Options withSpreading(double arg0) {
    throw null;
  }

  public org.menger.core.Options withThreads(int arg0) {
    throw null;
  }

  public org.menger.core.Options withTimeLimit(java.time.Duration arg0) {
    throw null;
  }

  public org.menger.core.Options withUncertainty(boolean arg0) {
    throw null;
  }

  public org.menger.core.Options withoutAbove() {
    throw null;
  }

  public org.menger.core.Options withoutBelow() {
    throw null;
  }

  public org.menger.core.Options withoutDimension() {
    throw null;
  }

  public org.menger.core.Options withoutFrame() {
    throw null;
  }

  public org.menger.core.Options withoutHeight() {
    throw null;
  }

  public org.menger.core.Options withoutRadioRange() {
    throw null;
  }

  public org.menger.core.Options withoutTimeLimit() {
    throw null;
  }

  public static org.menger.core.Options defaults() {
    throw null;
  }
}
