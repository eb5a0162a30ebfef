package org.menger.study.source;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.menger.core.Coordinates;
import org.menger.core.Problem;
import org.menger.pdb.Atom;
import org.menger.text.TextFormat;

/**
 * A problem, with what else is known of its points. The solver sees the problem alone.
 *
 * @param problem the distances and anchors
 * @param atoms each point's atom; empty if the points are not atoms
 * @param truth true positions to compare with
 * @param sampled whether the distances were made from the truth
 * @param notes how the data was read or made
 */
public record Dataset(
    Problem problem,
    List<Atom> atoms,
    Optional<Coordinates> truth,
    boolean sampled,
    List<String> notes) {
  /** Copies the lists. */
  public Dataset {
    atoms = List.copyOf(atoms);
    notes = List.copyOf(notes);
  }

  /** Returns whether the points are atoms. */
  public boolean isMolecule() {
    return !atoms.isEmpty();
  }

  /** Returns the unit of length with a space before it, if it is known. */
  public String unit() {
    return isMolecule() ? " Å" : "";
  }

  /** Returns the counts as a phrase: "121 points, 7,260 pairs (100% of all)". */
  public String counts() {
    return TextFormat.count(problem.pointCount(), isMolecule() ? "atom" : "point")
        + ", "
        + TextFormat.count(problem.pairCount(), "pair")
        + " ("
        + TextFormat.percent(problem.density())
        + " of all)"
        + problem
            .anchors()
            .map(anchors -> ", " + TextFormat.count(anchors.size(), "anchor"))
            .orElse("");
  }

  /** Returns the same points with another problem. */
  public Dataset with(Problem other) {
    return new Dataset(other, atoms, truth, sampled, notes);
  }

  /** Returns this with further notes after its own. */
  public Dataset noting(List<String> more) {
    return new Dataset(
        problem, atoms, truth, sampled, Stream.concat(notes.stream(), more.stream()).toList());
  }
}
