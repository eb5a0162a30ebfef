package org.menger.nmr.model;

import java.util.List;
import java.util.stream.IntStream;

/**
 * All that contact lists, maps and distograms say of a protein.
 *
 * @param base the molecule, with any restraints on its atoms
 * @param contacts those that are listed or that a map implies, the likeliest first
 * @param ranges the distances of maps, and that pairs which are not listed lie apart
 * @param profiles the distributions of distograms
 * @param secondary H, E or C for each residue of the molecule, or a blank where nothing is stated
 */
public record ResidueEvidence(
    Experiment base,
    List<ResidueContact> contacts,
    List<Proximity> ranges,
    List<Profile> profiles,
    String secondary) {
  /** Nearer in the chain than this, residues are in contact whatever the fold. */
  public static final int LEAST_SEPARATION = 6;

  /**
   * Returns the contacts by which a fold is judged: as many of the likeliest distant ones as are
   * expected to be true.
   */
  public List<ResidueContact> likely() {
    List<ResidueContact> distant =
        contacts.stream()
            .filter(contact -> base.topology().residuesApart(contact.atoms()) >= LEAST_SEPARATION)
            .toList();
    long expected = (long) Math.ceil(distant.stream().mapToDouble(ResidueContact::chance).sum());
    return distant.stream()
        .limit(
            Math.max(expected, distant.stream().filter(contact -> contact.chance() >= 0.5).count()))
        .toList();
  }

  /** Returns the molecule with the likely contacts among its restraints. */
  public Experiment judged() {
    return base.plus(likely().stream().map(ResidueContact::restraint).toList());
  }

  /** Returns the CA atom of each amino acid. */
  public int[] alphas() {
    return aminoAcids(base.topology())
        .map(residue -> base.topology().find(residue, "CA"))
        .toArray();
  }

  /** Returns the residues of a molecule that are amino acids. */
  public static IntStream aminoAcids(Topology topology) {
    return IntStream.range(0, topology.residues().size())
        .filter(
            residue ->
                topology.find(residue, "CA") >= 0
                    && topology.element(topology.find(residue, "CA")).equals("C"));
  }
}
