// Written by releng/compatibility/record.
package org.menger.nmr;

public final class FoldOptions {
  private FoldOptions() {}

  public boolean equals(java.lang.Object arg0) {
    throw null;
  }

  public boolean robust() {
    throw null;
  }

  public int hashCode() {
    throw null;
  }

  public int keep() {
    throw null;
  }

  public int threads() {
    throw null;
  }

  public java.util.Optional<java.time.Duration> timeLimit() {
    throw null;
  }

  public java.util.OptionalInt conformers() {
    throw null;
  }

  public long seed() {
    throw null;
  }

  public org.menger.nmr.FoldOptions with(org.menger.core.Setting arg0) {
    throw null;
  }

  public org.menger.nmr.FoldOptions withConformers(int arg0) {
    throw null;
  }

  public org.menger.nmr.FoldOptions withKeep(int arg0) {
    throw null;
  }

  public org.menger.nmr.FoldOptions withRobust(boolean arg0) {
    throw null;
  }

  public org.menger.nmr.FoldOptions withSeed(long arg0) {
    throw null;
  }

  public org.menger.nmr.FoldOptions withThreads(int arg0) {
    throw null;
  }

  public org.menger.nmr.FoldOptions withTimeLimit(java.time.Duration arg0) {
    throw null;
  }

  public static org.menger.nmr.FoldOptions defaults() {
    throw null;
  }
}
