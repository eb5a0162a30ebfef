// Written by releng/compatibility/record.
package org.menger.structure;

public final class Structure {
  private Structure() {}

  public boolean isHetero(int arg0) {
    throw null;
  }

  public int modelCount() {
    throw null;
  }

  public int residueNumber(int arg0) {
    throw null;
  }

  public int size() {
    throw null;
  }

  public java.lang.String atomName(int arg0) {
    throw null;
  }

  public java.lang.String chain(int arg0) {
    throw null;
  }

  public java.lang.String element(int arg0) {
    throw null;
  }

  public java.lang.String insertionCode(int arg0) {
    throw null;
  }

  public java.lang.String residueName(int arg0) {
    throw null;
  }

  public java.util.List<java.lang.String> notes() {
    throw null;
  }

  public java.util.List<org.menger.structure.SecondaryStructure> secondaryStructure() {
    throw null;
  }

  public org.menger.core.Coordinates positions() {
    throw null;
  }

  public org.menger.structure.Structure inNaturalHand() {
    throw null;
  }

  public org.menger.structure.Structure select(java.util.function.IntPredicate arg0) {
    throw null;
  }

  public org.menger.structure.Structure withPositions(org.menger.core.Coordinates arg0) {
    throw null;
  }

  public static org.menger.structure.Structure read(java.nio.file.Path arg0) {
    throw null;
  }

  public static org.menger.structure.Structure read(java.nio.file.Path arg0, int arg1) {
    throw null;
  }

  public void write(java.nio.file.Path arg0) throws java.io.IOException {
    throw null;
  }
}
