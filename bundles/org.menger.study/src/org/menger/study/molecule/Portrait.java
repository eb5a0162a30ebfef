package org.menger.study.molecule;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.menger.structure.SecondaryStructure;
import org.menger.study.figure.Panel;
import org.menger.text.TextFormat;

/**
 * A molecule with what its job knows about each residue, and about pairs of them.
 *
 * @param molecule its models and residues
 * @param panels the figures along its polymer
 * @param wellDefined the labels of the residues that keep one arrangement
 * @param contactName what the contacts are, as a heading
 * @param contacts one for each measured distance
 * @param reference the structure that an ensemble is compared with, where its file has it
 */
public record Portrait(
    Conformations molecule,
    List<Panel> panels,
    List<String> wellDefined,
    String contactName,
    List<Contact> contacts,
    Optional<Conformations> reference) {
  /**
   * A measured distance between two residues.
   *
   * @param one a residue's place in the polymer, or -1 if it has none
   * @param other the same of the other
   * @param violation how far the worst model breaks its limits, or the first model a predicted
   *     contact, in ångströms
   */
  public record Contact(int one, int other, double violation) {}

  /** Returns the molecule's residues. */
  public Polymer polymer() {
    return molecule.polymer();
  }

  /** Returns what a residue's secondary structure is called. */
  public static String word(SecondaryStructure fold) {
    return fold == SecondaryStructure.OTHER ? "loop" : TextFormat.name(fold);
  }

  /** Returns the residues that some labels of atoms or residues touch. */
  public BitSet residues(List<String> labels) {
    BitSet residues = new BitSet();
    labels.stream()
        .mapToInt(molecule.polymer()::find)
        .filter(residue -> residue >= 0)
        .forEach(residues::set);
    return residues;
  }
}
