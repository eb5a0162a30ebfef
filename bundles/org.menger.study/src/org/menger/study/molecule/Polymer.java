package org.menger.study.molecule;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.menger.core.internal.geometry.Points;
import org.menger.nmr.chemistry.Template;
import org.menger.pdb.Atom;
import org.menger.pdb.NamedAtoms;
import org.menger.pdb.Residue;
import org.menger.pdb.chemistry.Subchain;

/**
 * The amino acids and nucleotides of a molecule, in order. Each is known by one central atom: its α
 * carbon, or its C4'.
 */
public final class Polymer {
  private static final List<String> AMINO_ACIDS =
      List.of(
          "ALA CYS ASP GLU PHE GLY HIS ILE LYS LEU MET ASN PRO GLN ARG SER THR VAL TRP TYR"
              .split(" "));
  private static final String LETTERS = "ACDEFGHIKLMNPQRSTVWY";

  /**
   * Consecutive α carbons are 3.8 Å apart and sugars about 6; beyond these lengths the chain has a
   * gap.
   */
  private static final double LONGEST_PEPTIDE_STEP = 5.5;

  private static final double LONGEST_NUCLEIC_STEP = 9;

  private final List<Atom> atoms;
  private final int[] centres;
  private final int[] residueOf;
  private final Map<String, Integer> byLabel = new HashMap<>();

  /**
   * Finds the residues among atoms, which have the given labels as points, and positions that show
   * their bonds.
   */
  public Polymer(List<Atom> atoms, List<String> labels, double[] positions) {
    this.atoms = atoms;
    Map<Residue, Integer> central = new LinkedHashMap<>();
    for (int atom : NamedAtoms.writingOrder(atoms)) {
      if (atoms.get(atom).element().equals("C")
          && atoms.get(atom).standardName().matches("CA|C4'")) {
        central.putIfAbsent(atoms.get(atom).residue(), atom);
      }
    }
    // A ligand may have an atom of such a name too.
    Subchain.of(atoms, positions).stream()
        .filter(subchain -> subchain.kind() != Subchain.Kind.POLYMER)
        .flatMap(subchain -> subchain.residues().stream())
        .map(members -> atoms.get(members.get(0)))
        .filter(Atom::hetero)
        .forEach(atom -> central.remove(atom.residue()));
    centres = central.values().stream().mapToInt(Integer::intValue).toArray();
    Map<Residue, Integer> places = new HashMap<>();
    central.keySet().forEach(residue -> places.put(residue, places.size()));
    places.forEach((residue, place) -> byLabel.put(residue.label(), place));
    residueOf = atoms.stream().mapToInt(atom -> places.getOrDefault(atom.residue(), -1)).toArray();
    IntStream.range(0, residueOf.length)
        .filter(atom -> residueOf[atom] >= 0)
        .forEach(atom -> byLabel.put(labels.get(atom), residueOf[atom]));
  }

  /** Returns the number of residues. */
  public int size() {
    return centres.length;
  }

  /** Returns a residue's identity. */
  public Residue residue(int residue) {
    return atoms.get(centres[residue]).residue();
  }

  /** Returns a residue as in "LYS A:12". */
  public String title(int residue) {
    return residue(residue).name() + " " + number(residue);
  }

  /** Returns a residue's number for an axis, after the name of its chain if that has one. */
  public String number(int residue) {
    return residue(residue).chain().isBlank() ? residue(residue).code() : residue(residue).label();
  }

  /** Returns a residue's central atom. */
  public int centre(int residue) {
    return centres[residue];
  }

  /** Returns an atom's residue, or -1 if it is in none of these. */
  public int residueOf(int atom) {
    return residueOf[atom];
  }

  /** Returns the residue that an atom's or a residue's label belongs to, or -1. */
  public int find(String label) {
    return byLabel.getOrDefault(label, -1);
  }

  /** Returns whether a residue is a nucleotide. */
  public boolean isNucleic(int residue) {
    return !atoms.get(centres[residue]).name().equals("CA");
  }

  /** Returns whether a residue is an amino acid other than the twenty. */
  public boolean isModified(int residue) {
    return !isNucleic(residue) && !AMINO_ACIDS.contains(residue(residue).name());
  }

  /** Returns whether a residue is the first of its chain. */
  public boolean beginsChain(int residue) {
    return residue == 0 || !residue(residue).chain().equals(residue(residue - 1).chain());
  }

  /** Returns whether, in a model, a residue follows the one before it without a gap. */
  public boolean isJoined(int residue, double[] positions) {
    return !beginsChain(residue)
        && Points.distance(positions, 3, centres[residue - 1], centres[residue])
            < (isNucleic(residue) ? LONGEST_NUCLEIC_STEP : LONGEST_PEPTIDE_STEP);
  }

  /** Returns a residue's one-letter code; X if it has none. */
  public char letter(int residue) {
    String name = residue(residue).name();
    String parent = Template.of(name).map(Template::parent).orElse(name);
    return AMINO_ACIDS.contains(parent)
        ? LETTERS.charAt(AMINO_ACIDS.indexOf(parent))
        : parent.matches("D?[ACGTUI]") ? parent.charAt(parent.length() - 1) : 'X';
  }
}
