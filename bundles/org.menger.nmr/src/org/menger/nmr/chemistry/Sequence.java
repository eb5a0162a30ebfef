package org.menger.nmr.chemistry;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.menger.pdb.Residue;
import org.menger.text.TextFormat;

/**
 * What a molecule is made of.
 *
 * @param monomers its residues, chain after chain
 * @param links its further bonds
 */
public record Sequence(List<Monomer> monomers, List<Link> links) {
  /** The most residues of a molecule, far beyond what NMR can fold. */
  public static final int MOST_RESIDUES = 5000;

  /** Refuses a sequence that is too long, or has two residues under one number. */
  public Sequence {
    monomers = List.copyOf(monomers);
    links = List.copyOf(links);
    requireRoom(monomers);
    Set<String> seen = new HashSet<>();
    for (Monomer monomer : monomers) {
      String label = monomer.residue().label();
      if (!seen.add(label)) {
        throw monomer.place().error("The sequence has the residue %s twice.", label);
      }
    }
  }

  /** Refuses more residues than a molecule may have. */
  public static void requireRoom(List<Monomer> monomers) {
    if (monomers.size() > MOST_RESIDUES) {
      String most = TextFormat.count(MOST_RESIDUES, "residue");
      throw monomers.get(MOST_RESIDUES).place().error("The sequence has more than %s.", most);
    }
  }

  /** Returns the indices of the residues that pass a test. */
  public static int[] find(List<Monomer> monomers, Predicate<Residue> test) {
    return IntStream.range(0, monomers.size())
        .filter(at -> test.test(monomers.get(at).residue()))
        .toArray();
  }

  /** Returns the first of A to Z, A1, B1 and so on that no residue has as its chain. */
  public static String freeChain(List<Monomer> monomers) {
    Set<String> taken =
        monomers.stream().map(monomer -> monomer.residue().chain()).collect(Collectors.toSet());
    return IntStream.rangeClosed(0, taken.size())
        .mapToObj(at -> Character.toString('A' + at % 26) + (at < 26 ? "" : at / 26))
        .filter(chain -> !taken.contains(chain))
        .findFirst()
        .orElseThrow();
  }

  /** Returns whether a number follows another. Many skip 0, and an insertion keeps its number. */
  public static boolean follows(int before, int after) {
    return after == before + 1 || after == before || before == -1 && after == 1;
  }

  /** Returns the residues' identities. */
  public List<Residue> residues() {
    return monomers.stream().map(Monomer::residue).toList();
  }
}
