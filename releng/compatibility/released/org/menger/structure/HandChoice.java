// Written by releng/compatibility/record.
package org.menger.structure;

public record HandChoice(org.menger.api.Result result, boolean decided) {
  public boolean decided() {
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

  public org.menger.api.Result result() {
    throw null;
  }

  public static org.menger.structure.HandChoice of(org.menger.api.Result arg0) {
    throw null;
  }
}
