// Written by releng/compatibility/record.
package org.menger.nmr;

public interface FoldListener {
  public static final org.menger.nmr.FoldListener NONE = (org.menger.nmr.FoldListener) null;

  public default void begin(org.menger.nmr.FoldListener.Cycle arg0) {
    throw null;
  }

  public abstract boolean proceed(org.menger.nmr.FoldListener.Progress arg0);

  public record Cycle(
      int number,
      int count,
      org.menger.nmr.Assignment.CycleFit figures,
      java.util.List<org.menger.core.Coordinates> drafts) {
    public final boolean equals(java.lang.Object arg0) {
      throw null;
    }

    public final int hashCode() {
      throw null;
    }

    public final java.lang.String toString() {
      throw null;
    }

    public int count() {
      throw null;
    }

    public int number() {
      throw null;
    }

    public java.util.List<org.menger.core.Coordinates> drafts() {
      throw null;
    }

    public org.menger.nmr.Assignment.CycleFit figures() {
      throw null;
    }
  }

  public record Progress(
      int annealed,
      int converged,
      int wanted,
      java.util.function.Supplier<java.util.List<org.menger.core.Coordinates>> conformers) {
    public final boolean equals(java.lang.Object arg0) {
      throw null;
    }

    public final int hashCode() {
      throw null;
    }

    public final java.lang.String toString() {
      throw null;
    }

    public int annealed() {
      throw null;
    }

    public int converged() {
      throw null;
    }

    public int wanted() {
      throw null;
    }

    public java.util.function.Supplier<java.util.List<org.menger.core.Coordinates>> conformers() {
      throw null;
    }
  }
}
