package org.menger.study.molecule;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.menger.core.Coordinates;
import org.menger.core.InvalidInputException;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.RigidMotion;
import org.menger.pdb.Atom;
import org.menger.pdb.Models;
import org.menger.pdb.Molecule;
import org.menger.pdb.chemistry.CovalentBonds;
import org.menger.pdb.chemistry.Dssp;
import org.menger.structure.SecondaryStructure;
import org.menger.study.source.Dataset;

/**
 * One or more models of a molecule, with what all its pictures share.
 *
 * @param labels their labels as points
 * @param models x, y and z of each atom in turn, superposed
 * @param bonds the covalent bonds, each as two atoms
 * @param folds each residue's secondary structure, as most models have it
 */
public record Conformations(
    List<Atom> atoms,
    List<String> labels,
    List<double[]> models,
    int[] bonds,
    Polymer polymer,
    List<SecondaryStructure> folds) {
  /** The secondary structure is put to the vote among so many models at most. */
  private static final int MOST_VOTERS = 9;

  /**
   * Looks at some models.
   *
   * @param bonded the positions that show the bonds, which noise may have stretched in the models
   */
  public static Conformations of(
      List<Atom> atoms, List<String> labels, List<double[]> models, double[] bonded) {
    Polymer polymer = new Polymer(atoms, labels, bonded);
    List<String> letters =
        models.stream()
            .limit(MOST_VOTERS)
            .flatMap(model -> letters(atoms, new Coordinates(labels, 3, model)).stream())
            .toList();
    List<SecondaryStructure> folds =
        IntStream.range(0, polymer.size())
            .mapToObj(at -> vote(letters, polymer.centre(at)))
            .toList();
    return new Conformations(
        atoms, labels, models, CovalentBonds.of(atoms, bonded), polymer, folds);
  }

  /** Looks at an ensemble that is superposed already. */
  public static Conformations of(Models models) {
    List<String> labels = models.model(0).positions().labels();
    return of(models.atoms(), labels, models.positions(), models.positions().get(0));
  }

  /** Looks at one structure. */
  public static Conformations of(Molecule molecule) {
    double[] positions = molecule.positions().toArray();
    return of(molecule.atoms(), molecule.positions().labels(), List.of(positions), positions);
  }

  /** Looks at a molecule at some positions in space. */
  public static Conformations of(Dataset dataset, Coordinates points) {
    Coordinates bonded = dataset.sampled() ? dataset.truth().orElseThrow() : points;
    return of(dataset.atoms(), points.labels(), List.of(points.toArray()), bonded.toArray());
  }

  /**
   * Turns conformers to lie over a guide by their central atoms, and takes the secondary structure
   * of the first.
   */
  public static Conformations laidOver(List<Coordinates> conformers, double[] guide) {
    List<Atom> atoms =
        conformers.get(0).labels().stream().map(label -> Atom.parse(label).orElseThrow()).toList();
    Conformations first = of(atoms, conformers.get(0).labels(), List.of(guide), guide);
    UnaryOperator<double[]> chosen =
        first.polymer.size() < 3 ? UnaryOperator.identity() : first::centres;
    double[] target = chosen.apply(guide);
    return first.with(
        conformers.stream()
            .map(Coordinates::toArray)
            .map(model -> RigidMotion.fit(chosen.apply(model), target, 3, false).apply(model))
            .toList());
  }

  /** Returns the same molecule with other models. */
  public Conformations with(List<double[]> others) {
    return new Conformations(atoms, labels, others, bonds, polymer, folds);
  }

  /** Returns the same molecule as if it had no secondary structure. */
  public Conformations withoutFolds() {
    List<SecondaryStructure> none = Collections.nCopies(folds.size(), SecondaryStructure.OTHER);
    return new Conformations(atoms, labels, models, bonds, polymer, none);
  }

  /** Returns the bonds between some of the atoms, each as its two ends. */
  public int[] bondsAmong(IntPredicate chosen) {
    return IntStream.range(0, bonds.length)
        .filter(end -> chosen.test(bonds[end]) && chosen.test(bonds[end ^ 1]))
        .map(end -> bonds[end])
        .toArray();
  }

  /** Returns the label of a residue's central atom, by which the residue is selected. */
  public String label(int residue) {
    return labels.get(polymer.centre(residue));
  }

  /** Returns the positions of a model's central atoms. */
  public double[] centres(double[] model) {
    return Points.select(
        model, 3, IntStream.range(0, polymer.size()).map(polymer::centre).toArray());
  }

  /** Returns the mean distance of two residues' central atoms. */
  public double distance(int one, int other) {
    double sum = 0;
    for (double[] model : models) {
      sum += Points.distance(model, 3, polymer.centre(one), polymer.centre(other));
    }
    return sum / models.size();
  }

  /** A layout that is not in ångströms has no secondary structure. */
  private static Optional<String> letters(List<Atom> atoms, Coordinates positions) {
    try {
      return Optional.of(Dssp.letters(atoms, positions));
    } catch (InvalidInputException tooWide) {
      return Optional.empty();
    }
  }

  private static SecondaryStructure vote(List<String> letters, int atom) {
    Predicate<String> most =
        kinds ->
            2 * letters.stream().filter(model -> kinds.indexOf(model.charAt(atom)) >= 0).count()
                > letters.size();
    return most.test("HGI")
        ? SecondaryStructure.HELIX
        : most.test("E") ? SecondaryStructure.STRAND : SecondaryStructure.OTHER;
  }
}
