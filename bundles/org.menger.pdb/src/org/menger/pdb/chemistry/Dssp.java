package org.menger.pdb.chemistry;

import java.util.Arrays;
import java.util.List;
import org.biojava.nbio.structure.AminoAcidImpl;
import org.biojava.nbio.structure.AtomImpl;
import org.biojava.nbio.structure.Chain;
import org.biojava.nbio.structure.ChainImpl;
import org.biojava.nbio.structure.Group;
import org.biojava.nbio.structure.StructureException;
import org.biojava.nbio.structure.StructureImpl;
import org.biojava.nbio.structure.secstruc.SecStrucCalc;
import org.biojava.nbio.structure.secstruc.SecStrucState;
import org.menger.core.Coordinates;
import org.menger.core.InvalidInputException;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.linear.Vectors;
import org.menger.pdb.Atom;
import org.menger.text.TextFormat;

/**
 * Secondary structure from the hydrogen bonds of the backbone, by BioJava's version of DSSP (Kabsch
 * and Sander, Biopolymers 22, 2577-2637, 1983).
 */
public final class Dssp {
  private static final List<String> NEEDED = List.of("N", "CA", "C", "O");

  /** BioJava refuses fewer residues, which could not close one turn of a helix. */
  private static final int FEWEST_RESIDUES = 5;

  /**
   * BioJava allocates every 9 Å cell of the bounding box: 37 million at this width in ångströms.
   */
  private static final int WIDEST = 3000;

  private Dssp() {}

  /**
   * Returns DSSP's letter for the residue of each atom. It is a space for a coil, and for a residue
   * that lacks any of N, CA, C and O.
   */
  public static String letters(List<Atom> atoms, Coordinates positions) {
    List<ResidueAtoms> residues =
        ResidueAtoms.gather(atoms).stream()
            .filter(residue -> NEEDED.stream().allMatch(residue::has))
            .toList();
    char[] letters = " ".repeat(atoms.size()).toCharArray();
    if (residues.size() >= FEWEST_RESIDUES) {
      requireCompact(residues, positions.toArray());
      List<SecStrucState> states = calculate(residues, positions.toArray());
      for (int at = 0; at < residues.size(); at++) {
        for (int atom : residues.get(at).indices()) {
          letters[atom] = states.get(at).getType().type;
        }
      }
    }
    return new String(letters);
  }

  private static void requireCompact(List<ResidueAtoms> residues, double[] positions) {
    int[] alphas = residues.stream().mapToInt(residue -> residue.indexOf("CA")).toArray();
    double[] trace = Points.select(positions, 3, alphas);
    double[] spans = Points.greatest(trace, 3);
    Vectors.add(spans, -1, Points.least(trace, 3));
    if (Arrays.stream(spans).anyMatch(span -> span > WIDEST)) {
      throw new InvalidInputException(
          "Secondary structure is found only in molecules up to %s Å wide. Check that the positions are in ångströms."
              .formatted(TextFormat.whole(WIDEST)));
    }
  }

  /**
   * Gives BioJava one chain with running numbers, and distinct serials, by which it tells them
   * apart.
   */
  private static List<SecStrucState> calculate(List<ResidueAtoms> residues, double[] positions) {
    Chain chain = new ChainImpl();
    chain.setId("A");
    chain.setName("A");
    for (ResidueAtoms residue : residues) {
      Group group = new AminoAcidImpl();
      group.setPDBName(residue.residue().name());
      group.setResidueNumber("A", chain.getAtomLength() + 1, null);
      for (String name : NEEDED) {
        AtomImpl atom = new AtomImpl();
        atom.setName(name);
        atom.setPDBserial(residue.indexOf(name));
        atom.setCoords(Tetrad.positions(positions, residue.indexOf(name))[0]);
        group.addAtom(atom);
      }
      chain.addGroup(group);
    }
    try {
      return new SecStrucCalc().calculate(new StructureImpl(chain), false);
    } catch (StructureException failure) {
      throw new IllegalStateException("BioJava refused a whole backbone.", failure);
    }
  }
}
