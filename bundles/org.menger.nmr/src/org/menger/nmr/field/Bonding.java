package org.menger.nmr.field;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.menger.nmr.model.AtomPair;

/**
 * Says quickly how closely two atoms are bonded. Nearly all that are lie near each other in the
 * list of atoms too, so each atom has two bits for each of the next 64.
 */
final class Bonding {
  /** The answers: free of each other, three bonds apart, and exempt from any contact. */
  private static final int FREE = 0;

  private static final int THIRD = 1;
  private static final int EXEMPT = 2;

  private final long[] thirds;
  private final long[] exempt;

  /** Which atoms have partners beyond those bits, and the answers for such pairs. */
  private final boolean[] linked;

  private final Map<AtomPair, Integer> links = new HashMap<>();

  /** Takes each atom's partners that are at most three bonds away, and those that are exempt. */
  Bonding(int[][] within, List<Set<Integer>> exemptions) {
    thirds = new long[within.length];
    exempt = new long[within.length];
    linked = new boolean[within.length];
    for (int atom = 0; atom < within.length; atom++) {
      for (int other : within[atom]) {
        if (!exemptions.get(atom).contains(other)) {
          put(atom, other, thirds, THIRD);
        }
      }
      for (int other : exemptions.get(atom)) {
        put(atom, other, exempt, EXEMPT);
      }
    }
  }

  private void put(int atom, int other, long[] bits, int answer) {
    if (other - atom >= Long.SIZE) {
      linked[atom] = true;
      links.put(new AtomPair(atom, other), answer);
    } else if (other > atom) {
      bits[atom] |= 1L << other - atom;
    }
  }

  /** Returns 0 for two free atoms, 1 if they are three bonds apart and 2 if they are exempt. */
  int of(int one, int other) {
    int first = Math.min(one, other);
    int gap = Math.abs(one - other);
    if (linked[first] && gap >= Long.SIZE) {
      return links.getOrDefault(AtomPair.sorted(one, other), FREE);
    }
    int answer = (int) (thirds[first] >>> gap & 1) + EXEMPT * (int) (exempt[first] >>> gap & 1);
    return answer & gap - Long.SIZE >> Integer.SIZE - 1;
  }
}
