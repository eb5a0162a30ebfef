package org.menger.study.molecule;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.RigidMotion;
import org.menger.core.internal.linear.Vectors;
import org.menger.nmr.chemistry.SequenceMatch;
import org.menger.pdb.Residue;

/**
 * Another structure, to be drawn over a molecule.
 *
 * @param molecule its one model, in the frame of the molecule
 * @param partners for the residues that the two share, the molecule's own
 */
public record Overlay(String name, Conformations molecule, Map<Residue, Residue> partners) {
  /** Returns other positions of a molecule's own atoms, as they lie. */
  public static Overlay of(String name, Conformations molecule, double[] positions) {
    Map<Residue, Residue> same = new HashMap<>();
    molecule.atoms().forEach(atom -> same.put(atom.residue(), atom.residue()));
    return new Overlay(name, molecule.with(List.of(positions)), same);
  }

  /**
   * Turns and shifts the first model of another structure onto the mean of a molecule's models, by
   * the central atoms of the residues that match by sequence. Of those it takes the well-defined
   * ones if there are three. Returns nothing if fewer than three match.
   */
  public static Optional<Overlay> fitted(
      String name, Conformations other, Conformations molecule, BitSet wellDefined) {
    List<Residue> theirs = residues(other);
    List<Residue> ours = residues(molecule);
    int[] matches = SequenceMatch.partners(theirs, ours);
    int[] shared = IntStream.range(0, matches.length).filter(at -> matches[at] >= 0).toArray();
    int[] core = Arrays.stream(shared).filter(at -> wellDefined.get(matches[at])).toArray();
    int[] used = core.length < 3 ? shared : core;
    if (used.length < 3) {
      return Optional.empty();
    }
    double[] mean = new double[3 * ours.size()];
    molecule
        .models()
        .forEach(
            model -> Vectors.add(mean, 1.0 / molecule.models().size(), molecule.centres(model)));
    double[] model = other.models().get(0);
    double[] target = Points.select(mean, 3, Arrays.stream(used).map(at -> matches[at]).toArray());
    double[] moved =
        RigidMotion.fit(Points.select(other.centres(model), 3, used), target, 3, false)
            .apply(model);
    // Ligands are matched by their names.
    Map<String, Residue> ligands = new HashMap<>();
    ligands(molecule).forEach(residue -> ligands.put(residue.name(), residue));
    Map<Residue, Residue> partners = new HashMap<>();
    ligands(other)
        .filter(residue -> ligands.containsKey(residue.name()))
        .forEach(residue -> partners.put(residue, ligands.get(residue.name())));
    Arrays.stream(shared).forEach(at -> partners.put(theirs.get(at), ours.get(matches[at])));
    return Optional.of(new Overlay(name, other.with(List.of(moved)), partners));
  }

  private static List<Residue> residues(Conformations molecule) {
    return IntStream.range(0, molecule.polymer().size())
        .mapToObj(molecule.polymer()::residue)
        .toList();
  }

  private static Stream<Residue> ligands(Conformations molecule) {
    return IntStream.range(0, molecule.atoms().size())
        .filter(atom -> molecule.polymer().residueOf(atom) < 0)
        .mapToObj(atom -> molecule.atoms().get(atom).residue());
  }
}
