package org.menger.nmr;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.menger.api.Finding;
import org.menger.api.Severity;

/**
 * How an ensemble meets its restraints, and how far it can be trusted. Immutable. Later releases
 * may add methods, so do not implement this interface.
 */
public interface Validation {
  /**
   * Residues that keep one arrangement across the ensemble.
   *
   * @param residues their chains and numbers, as in A:12
   * @param spread the root mean square distance of their backbone atoms from the mean, in
   *     ångströms, when superposed on these
   */
  record Part(List<String> residues, double spread) {
    /** Copies the list. */
    public Part {
      residues = List.copyOf(residues);
    }
  }

  /**
   * The violations of one size. The wwPDB parts them at 0.1, 0.2 and 0.5 Å, and at 1, 10 and 20°.
   *
   * @param above the size that they exceed
   * @param upTo the size that they do not; infinite for the last
   * @param perModel their mean number in a model
   * @param largest the largest of them, or 0
   */
  record Bin(double above, double upTo, double perModel, double largest) {}

  /**
   * How near an ensemble is to a reference.
   *
   * @param rmsd between the means of the two, in ångströms, after a rotation and a shift
   * @param atoms how many backbone atoms were compared
   * @param wellDefined whether those are of the well-defined part, and not of the whole
   */
  record Agreement(double rmsd, int atoms, boolean wellDefined) {}

  /** Returns the verdict in one sentence. If the restraints do not fix the fold, it says so. */
  String headline();

  /** Returns what the user should know, the most serious first. */
  List<Finding> findings();

  /** Returns the sentences of the findings that cast doubt. */
  default List<String> warnings() {
    return findings().stream()
        .filter(finding -> finding.severity() != Severity.NOTE)
        .map(Finding::toString)
        .toList();
  }

  /** Returns the molecule and how its restraints were read. */
  Restraints restraints();

  /** Returns the models. */
  Ensemble ensemble();

  /** Returns every restraint that is used, distances before angles. */
  List<RestraintFit> fits();

  /** Returns the figures along the sequence. */
  List<ResidueFit> residues();

  /**
   * Returns the mean number of upper limits that a model exceeds by more than 0.5 Å, after the best
   * swaps of prochiral pairs.
   */
  double violationsPerModel();

  /** Returns the violations of distances by size. */
  List<Bin> distanceBins();

  /** Returns the violations of angles by size. */
  List<Bin> dihedralBins();

  /** Returns the well-defined parts, the largest first. A single model has none. */
  List<Part> parts();

  /**
   * Returns the overlaps of 0.4 Å or more for each 1,000 atoms, hydrogen bonds aside. It is not the
   * wwPDB's clashscore, which is two to four times lower for the same models.
   */
  double clashScore();

  /**
   * Returns the share of amino acids whose φ and ψ are rare: of the well-defined ones, if there are
   * any.
   */
  double backboneOutliers();

  /**
   * Returns an estimate of the RMSD between the mean and the true structure, over the well-defined
   * backbone and in ångströms. Only a fold that ran to its end, with three models or more, has one.
   */
  default OptionalDouble accuracy() {
    return OptionalDouble.empty();
  }

  /** Returns how each list of dipolar couplings is met. */
  default List<CouplingFit> couplings() {
    return List.of();
  }

  /** Returns how the models meet a list of contacts, a map or a distogram, if one was given. */
  default Optional<ContactFit> contacts() {
    return Optional.empty();
  }

  /** Returns what became of the NOESY peaks, if the ensemble was folded from any. */
  default Optional<Assignment> assignment() {
    return Optional.empty();
  }

  /**
   * Compares the ensemble with the models of a PDB or mmCIF file. Residues are matched by sequence.
   *
   * @throws org.menger.core.InvalidInputException if the file cannot be read, or is of another
   *     molecule
   */
  Agreement compare(Path reference);
}
