package org.menger.study.picture;

import java.util.List;
import org.menger.core.internal.collections.IntList;
import org.menger.core.internal.geometry.NeighbourSearch;
import org.menger.core.internal.geometry.Points;
import org.menger.pdb.Atom;
import org.menger.pdb.NamedAtoms;

/** The lines by which a molecule is drawn. Each is two atoms' indices, one after the other. */
public final class Bonds {
  /** Covalent bonds are at most this long in ångströms, or the next to hydrogen or to sulphur. */
  private static final double USUAL = 1.9;

  private static final double TO_HYDROGEN = 1.3;
  private static final double LONGEST = 2.2;

  /** Consecutive α carbons are 3.8 Å apart and phosphates about 7; more is a gap in the chain. */
  private static final double LONGEST_STEP = 8;

  private Bonds() {}

  /** Returns the pairs near enough to be bonded, in the same or in neighbouring residues. */
  public static int[] covalent(List<Atom> atoms, double[] positions) {
    IntList ends = new IntList();
    new NeighbourSearch(positions, 3, LONGEST)
        .forEachPair(
            (first, second, distance) -> {
              Atom one = atoms.get(first);
              Atom other = atoms.get(second);
              boolean sulphur = one.element().equals("S") || other.element().equals("S");
              double limit =
                  one.isHydrogen() || other.isHydrogen() ? TO_HYDROGEN : sulphur ? LONGEST : USUAL;
              if (distance <= limit
                  && (sulphur
                      || Math.abs(one.residue().number() - other.residue().number()) <= 1)) {
                ends.add(first);
                ends.add(second);
              }
            });
    return ends.toArray();
  }

  /** Returns the steps from each residue's α carbon or phosphorus to the next one's. */
  public static int[] trace(List<Atom> atoms, double[] positions) {
    IntList ends = new IntList();
    int previous = -1;
    for (int atom : NamedAtoms.writingOrder(atoms)) {
      String name = atoms.get(atom).name();
      if (name.equals("P") || name.equals("CA") && atoms.get(atom).element().equals("C")) {
        if (previous >= 0
            && atoms.get(previous).residue().chain().equals(atoms.get(atom).residue().chain())
            && Points.distance(positions, 3, previous, atom) < LONGEST_STEP) {
          ends.add(previous);
          ends.add(atom);
        }
        previous = atom;
      }
    }
    return ends.toArray();
  }
}
