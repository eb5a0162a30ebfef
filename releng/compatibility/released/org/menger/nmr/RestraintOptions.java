// Written by releng/compatibility/record.
package org.menger.nmr;

public final class RestraintOptions {
  private RestraintOptions() {}

  public boolean assign() {
    throw null;
  }

  public boolean asymmetric() {
    throw null;
  }

  public boolean equals(java.lang.Object arg0) {
    throw null;
  }

  public double falseShare() {
    throw null;
  }

  public double missing() {
    throw null;
  }

  public int hashCode() {
    throw null;
  }

  public int shift() {
    throw null;
  }

  public java.util.List<java.lang.String> cisPeptides() {
    throw null;
  }

  public java.util.List<java.lang.String> excluded() {
    throw null;
  }

  public java.util.List<java.lang.String> ignored() {
    throw null;
  }

  public java.util.List<java.lang.String> links() {
    throw null;
  }

  public java.util.List<java.lang.String> overrules() {
    throw null;
  }

  public java.util.List<java.lang.String> sweeps() {
    throw null;
  }

  public java.util.Optional<java.lang.Double> ownMap() {
    throw null;
  }

  public long mapSeed() {
    throw null;
  }

  public org.menger.nmr.ContactAtom atom() {
    throw null;
  }

  public org.menger.nmr.RestraintOptions with(org.menger.core.Setting arg0) {
    throw null;
  }

  public org.menger.nmr.RestraintOptions withAssign(boolean arg0) {
    throw null;
  }

  public org.menger.nmr.RestraintOptions withAsymmetric(boolean arg0) {
    throw null;
  }

  public org.menger.nmr.RestraintOptions withAtom(org.menger.nmr.ContactAtom arg0) {
    throw null;
  }

  public org.menger.nmr.RestraintOptions withCisPeptides(java.util.List<java.lang.String> arg0) {
    throw null;
  }

  public org.menger.nmr.RestraintOptions withExcluded(java.util.List<java.lang.String> arg0) {
    throw null;
  }

  public org.menger.nmr.RestraintOptions withFalseShare(double arg0) {
    throw null;
  }

  public org.menger.nmr.RestraintOptions withIgnored(java.util.List<java.lang.String> arg0) {
    throw null;
  }

  public org.menger.nmr.RestraintOptions withLinks(java.util.List<java.lang.String> arg0) {
    throw null;
  }

  public org.menger.nmr.RestraintOptions withMapSeed(long arg0) {
    throw null;
  }

  public org.menger.nmr.RestraintOptions withMissing(double arg0) {
    throw null;
  }

  public org.menger.nmr.RestraintOptions withOverrules(java.util.List<java.lang.String> arg0) {
    throw null;
  }

  public org.menger.nmr.RestraintOptions withOwnMap(double arg0) {
    throw null;
  }

  public org.menger.nmr.RestraintOptions withShift(int arg0) {
    throw null;
  }

  public org.menger.nmr.RestraintOptions withSweeps(java.util.List<java.lang.String> arg0) {
    throw null;
  }

  public static org.menger.nmr.RestraintOptions defaults() {
    throw null;
  }
}
