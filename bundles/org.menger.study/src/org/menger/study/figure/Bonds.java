package org.menger.study.figure;

import java.util.List;
import org.menger.core.internal.collections.IntList;
import org.menger.core.internal.geometry.Points;
import org.menger.pdb.Atom;
import org.menger.pdb.NamedAtoms;

/**
 * The line by which a map draws a molecule. Each step is two atoms' indices, one after the other.
 */
public final class Bonds {

  /** Consecutive α carbons are 3.8 Å apart and phosphates about 7; more is a gap in the chain. */
  private static final double LONGEST_STEP = 8;

  private Bonds() {}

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
