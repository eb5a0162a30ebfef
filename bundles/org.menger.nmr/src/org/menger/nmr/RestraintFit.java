package org.menger.nmr;

import java.util.List;

/**
 * How an ensemble meets one restraint. Distances are in ångströms and angles in degrees.
 *
 * @param file the file that has it
 * @param line its line there
 * @param atoms the labels of its two or four atoms; of an ambiguous distance, the pair that is
 *     nearest in the first model
 * @param kind what it restrains
 * @param lower its lower limit, or 0 for a distance without one
 * @param upper its upper limit, or infinity for a distance without one
 * @param values its distance or angle in each model, after the best swaps of prochiral pairs
 * @param violations how far outside the limits it is in each model, or 0
 */
public record RestraintFit(
    String file,
    int line,
    List<String> atoms,
    Kind kind,
    double lower,
    double upper,
    List<Double> values,
    List<Double> violations) {
  /**
   * What a restraint holds, as the wwPDB sorts them. An ambiguous one goes by its nearest residues.
   */
  public enum Kind {
    /** A distance within a residue. */
    INTRA_RESIDUE,
    /** A distance between neighbouring residues. */
    SEQUENTIAL,
    /** A distance between residues that are 2 to 4 apart. */
    MEDIUM_RANGE,
    /** A distance between residues of a chain that are 5 or more apart. */
    LONG_RANGE,
    /** A distance between chains. */
    INTER_CHAIN,
    /** A dihedral angle. */
    DIHEDRAL
  }

  /** Copies the lists. */
  public RestraintFit {
    atoms = List.copyOf(atoms);
    values = List.copyOf(values);
    violations = List.copyOf(violations);
  }

  /** Returns how many models break it by more than a length or an angle. */
  public int modelsOver(double size) {
    return (int) violations.stream().filter(violation -> violation > size).count();
  }

  /** Returns its largest violation in any model. */
  public double largestViolation() {
    return violations.stream().mapToDouble(Double::doubleValue).max().orElse(0);
  }

  /** Returns its mean violation over all models. */
  public double meanViolation() {
    return violations.stream().mapToDouble(Double::doubleValue).average().orElse(0);
  }
}
