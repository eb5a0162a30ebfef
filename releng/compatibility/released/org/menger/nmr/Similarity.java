// Written by releng/compatibility/record.
package org.menger.nmr;

public record Similarity(
    double tmScore,
    double gdtTs,
    double lddt,
    double rmsd,
    int matched,
    int length,
    java.util.OptionalDouble allAtomLddt) {
  public double gdtTs() {
    throw null;
  }

  public double lddt() {
    throw null;
  }

  public double rmsd() {
    throw null;
  }

  public double tmScore() {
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

  public int length() {
    throw null;
  }

  public int matched() {
    throw null;
  }

  public java.util.OptionalDouble allAtomLddt() {
    throw null;
  }
}
