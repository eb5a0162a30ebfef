package org.menger.nmr.judge;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.menger.core.internal.geometry.Points;
import org.menger.nmr.Similarity;
import org.menger.nmr.chemistry.ModernNames;
import org.menger.nmr.chemistry.SequenceMatch;
import org.menger.nmr.model.TraceScores;
import org.menger.pdb.Atom;
import org.menger.pdb.Molecule;
import org.menger.pdb.Residue;

/**
 * Compares two proteins by the scores of structure prediction, with residues matched by sequence.
 */
public final class Resemblance {
  private Resemblance() {}

  /**
   * Returns the scores of a model against a reference, unless fewer than three amino acids match.
   */
  public static Optional<Similarity> of(Molecule model, Molecule reference) {
    Molecule ours = alphas(model);
    Molecule theirs = alphas(reference);
    List<Residue> residues = residues(theirs);
    int[] partners = SequenceMatch.partners(residues(ours), residues);
    int[] here = IntStream.range(0, partners.length).filter(at -> partners[at] >= 0).toArray();
    int[] there = Arrays.stream(here).map(at -> partners[at]).toArray();
    if (here.length < 3) {
      return Optional.empty();
    }
    Set<String> chains =
        Arrays.stream(there).mapToObj(at -> residues.get(at).chain()).collect(Collectors.toSet());
    int length =
        (int) residues.stream().filter(residue -> chains.contains(residue.chain())).count();
    Map<Residue, Residue> matched = new HashMap<>();
    IntStream.range(0, here.length)
        .forEach(at -> matched.put(residues.get(there[at]), ours.atoms().get(here[at]).residue()));
    return Optional.of(
        TraceScores.of(
            Points.select(ours.positions().toArray(), 3, here),
            Points.select(theirs.positions().toArray(), 3, there),
            length,
            AllAtomLddt.of(renamed(model), renamed(reference), matched)));
  }

  /** Gives atoms today's names, in the residues that they were in. */
  private static Molecule renamed(Molecule molecule) {
    ModernNames names = ModernNames.of(molecule.atoms());
    List<Atom> atoms =
        IntStream.range(0, names.atoms().size())
            .mapToObj(
                at -> {
                  Atom old = molecule.atoms().get(names.origins()[at]);
                  return new Atom(
                      old.residue(), names.atoms().get(at).name(), old.element(), old.hetero());
                })
            .toList();
    return new Molecule(atoms, molecule.select(names.origins()).positions());
  }

  private static Molecule alphas(Molecule molecule) {
    List<Atom> atoms = molecule.atoms();
    return molecule.select(
        IntStream.range(0, atoms.size())
            .filter(at -> atoms.get(at).name().equals("CA") && atoms.get(at).element().equals("C"))
            .toArray());
  }

  private static List<Residue> residues(Molecule alphas) {
    return alphas.atoms().stream().map(Atom::residue).toList();
  }

  /** Returns the scores as the end of a sentence. */
  public static String words(Similarity scores) {
    return String.format(
            Locale.ROOT,
            "TM-score %.3f, GDT-TS %.3f, lDDT %.3f and RMSD %.2f Å, over the CA atoms of %d of %d residues.",
            scores.tmScore(),
            scores.gdtTs(),
            scores.lddt(),
            scores.rmsd(),
            scores.matched(),
            scores.length())
        + scores.allAtomLddt().stream()
            .mapToObj(
                own ->
                    String.format(Locale.ROOT, " Over all their heavy atoms, lDDT is %.3f.", own))
            .findFirst()
            .orElse("");
  }
}
