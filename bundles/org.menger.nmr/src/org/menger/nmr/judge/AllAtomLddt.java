package org.menger.nmr.judge;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.menger.core.internal.geometry.NeighbourSearch;
import org.menger.core.internal.geometry.Points;
import org.menger.nmr.chemistry.ResidueName;
import org.menger.nmr.model.TraceScores;
import org.menger.pdb.Atom;
import org.menger.pdb.Molecule;
import org.menger.pdb.Residue;

/**
 * lDDT over all heavy atoms (Mariani and others, 2013), without its check of stereochemistry. An
 * atom that the model lacks keeps none of its distances.
 */
final class AllAtomLddt {
  /** The share of the reference's atoms that a model must have. */
  private static final double COMPLETE = 0.9;

  /** The atoms whose names may be exchanged, two by two and all of a residue at once. */
  private static final Map<String, List<String>> EXCHANGED =
      ResidueName.table(
          "ASP: OD1 OD2; GLU: OE1 OE2; ARG: NH1 NH2; LEU: CD1 CD2; VAL: CG1 CG2; PHE TYR: CD1 CD2 CE1 CE2");

  private final double[] model;
  private final double[] reference;
  private final List<Residue> residues;

  /** For each atom of the reference, the model's of its name and of the exchanged one, or -1. */
  private final int[] plain;

  private final int[] exchanged;

  private AllAtomLddt(Molecule ours, Molecule theirs, Map<Residue, Residue> partners) {
    model = ours.positions().toArray();
    reference = theirs.positions().toArray();
    residues = theirs.atoms().stream().map(Atom::residue).toList();
    Map<List<Object>, Integer> found = new HashMap<>();
    for (int at = 0; at < ours.atoms().size(); at++) {
      found.putIfAbsent(List.of(ours.atoms().get(at).residue(), ours.atoms().get(at).name()), at);
    }
    Function<Function<Atom, String>, int[]> under =
        name ->
            theirs.atoms().stream()
                .mapToInt(
                    atom ->
                        found.getOrDefault(
                            List.of(partners.get(atom.residue()), name.apply(atom)), -1))
                .toArray();
    plain = under.apply(Atom::name);
    exchanged =
        under.apply(
            atom -> {
              List<String> names = EXCHANGED.getOrDefault(atom.residue().name(), List.of());
              return names.contains(atom.name())
                  ? names.get(names.indexOf(atom.name()) ^ 1)
                  : atom.name();
            });
  }

  /**
   * Returns the score over the reference's residues that have a partner, if both have side chains.
   */
  static OptionalDouble of(Molecule ours, Molecule reference, Map<Residue, Residue> partners) {
    List<Atom> all = reference.atoms();
    Molecule theirs =
        reference.select(
            IntStream.range(0, all.size())
                .filter(
                    at -> !all.get(at).isHydrogen() && partners.containsKey(all.get(at).residue()))
                .toArray());
    AllAtomLddt score = new AllAtomLddt(ours, theirs, partners);
    boolean whole =
        theirs.atoms().stream().anyMatch(atom -> atom.name().matches(".G\\d?"))
            && Arrays.stream(score.plain).filter(at -> at >= 0).count()
                >= COMPLETE * score.plain.length;
    return whole ? OptionalDouble.of(score.value()) : OptionalDouble.empty();
  }

  /** Each residue takes the names under which it best keeps its distances to unambiguous atoms. */
  private double value() {
    Map<Residue, Double> gains = new HashMap<>();
    forEachPair(
        (one, other, distance) -> {
          int open = plain[one] == exchanged[one] ? other : one;
          int sure = one + other - open;
          if (plain[open] != exchanged[open] && plain[sure] == exchanged[sure]) {
            gains.merge(
                residues.get(open),
                kept(exchanged[open], plain[sure], distance)
                    - kept(plain[open], plain[sure], distance),
                Double::sum);
          }
        });
    int[] chosen =
        IntStream.range(0, plain.length)
            .map(at -> gains.getOrDefault(residues.get(at), 0.0) > 0 ? exchanged[at] : plain[at])
            .toArray();
    DoubleSummaryStatistics shares = new DoubleSummaryStatistics();
    forEachPair(
        (one, other, distance) -> shares.accept(kept(chosen[one], chosen[other], distance)));
    return shares.getAverage();
  }

  private void forEachPair(NeighbourSearch.Visitor visitor) {
    new NeighbourSearch(reference, 3, TraceScores.INCLUSION)
        .forEachPair(
            (one, other, distance) -> {
              if (!residues.get(one).equals(residues.get(other))) {
                visitor.visit(one, other, distance);
              }
            });
  }

  private double kept(int one, int other, double distance) {
    return one < 0 || other < 0
        ? 0
        : TraceScores.kept(Points.distance(model, 3, one, other) - distance);
  }
}
