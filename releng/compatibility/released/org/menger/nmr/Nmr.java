// Written by releng/compatibility/record.
package org.menger.nmr;

public final class Nmr {
  private Nmr() {}

  public static org.menger.nmr.Folding fold(
      org.menger.nmr.Restraints arg0, org.menger.nmr.FoldOptions arg1) {
    throw null;
  }

  public static org.menger.nmr.Folding fold(
      org.menger.nmr.Restraints arg0,
      org.menger.nmr.FoldOptions arg1,
      org.menger.nmr.FoldListener arg2) {
    throw null;
  }

  public static org.menger.nmr.Restraints read(
      java.util.List<java.nio.file.Path> arg0, org.menger.nmr.RestraintOptions arg1) {
    throw null;
  }

  public static org.menger.nmr.Similarity compare(
      java.nio.file.Path arg0, java.nio.file.Path arg1) {
    throw null;
  }

  public static org.menger.nmr.Validation validate(
      java.nio.file.Path arg0,
      java.util.List<java.nio.file.Path> arg1,
      org.menger.nmr.RestraintOptions arg2) {
    throw null;
  }
}
