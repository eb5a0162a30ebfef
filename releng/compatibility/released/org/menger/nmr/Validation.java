// Written by releng/compatibility/record.
package org.menger.nmr;

public interface Validation {
  public default java.util.List<java.lang.String> warnings() {
    throw null;
  }

  public default java.util.List<org.menger.nmr.CouplingFit> couplings() {
    throw null;
  }

  public default java.util.Optional<org.menger.nmr.Assignment> assignment() {
    throw null;
  }

  public default java.util.Optional<org.menger.nmr.ContactFit> contacts() {
    throw null;
  }

  public default java.util.OptionalDouble accuracy() {
    throw null;
  }

  public abstract double backboneOutliers();

  public abstract double clashScore();

  public abstract double violationsPerModel();

  public abstract java.lang.String headline();

  public abstract java.util.List<org.menger.api.Finding> findings();

  public abstract java.util.List<org.menger.nmr.ResidueFit> residues();

  public abstract java.util.List<org.menger.nmr.RestraintFit> fits();

  public abstract java.util.List<org.menger.nmr.Validation.Bin> dihedralBins();

  public abstract java.util.List<org.menger.nmr.Validation.Bin> distanceBins();

  public abstract java.util.List<org.menger.nmr.Validation.Part> parts();

  public abstract org.menger.nmr.Ensemble ensemble();

  public abstract org.menger.nmr.Restraints restraints();

  public abstract org.menger.nmr.Validation.Agreement compare(java.nio.file.Path arg0);

  public record Agreement(double rmsd, int atoms, boolean wellDefined) {
    public boolean wellDefined() {
      throw null;
    }

    public double rmsd() {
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

    public int atoms() {
      throw null;
    }
  }

  public record Bin(double above, double upTo, double perModel, double largest) {
    public double above() {
      throw null;
    }

    public double largest() {
      throw null;
    }

    public double perModel() {
      throw null;
    }

    public double upTo() {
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
  }

  public record Part(java.util.List<java.lang.String> residues, double spread) {
    public double spread() {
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

    public java.util.List<java.lang.String> residues() {
      throw null;
    }
  }
}
