package org.menger.study.fold;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.menger.core.Coordinates;
import org.menger.nmr.chemistry.SequenceMatch;
import org.menger.nmr.judge.Resemblance;
import org.menger.pdb.Atom;
import org.menger.pdb.Molecule;
import org.menger.pdb.Residue;
import org.menger.pdb.Selection;
import org.menger.study.source.PointFile;

/**
 * Two structures of a protein, matched by sequence.
 *
 * @param scores those of the first against the second, as a sentence
 * @param renamed for the label of each residue of the first that has a partner, that partner
 */
public record ProteinPair(String scores, Map<String, Residue> renamed) {
  /**
   * Compares the chosen atoms of two files, unless either is no structure or their amino acids do
   * not match.
   */
  public static Optional<ProteinPair> of(
      PointFile model, PointFile reference, Selection selection) {
    if (!model.isMolecule(selection) || !reference.isMolecule(selection)) {
      return Optional.empty();
    }
    PointFile.Content ours = model.read(selection);
    PointFile.Content theirs = reference.read(selection);
    return Resemblance.of(
            new Molecule(ours.atoms(), ours.points()),
            new Molecule(theirs.atoms(), theirs.points()))
        .map(
            scores ->
                new ProteinPair(Resemblance.words(scores), partners(ours.atoms(), theirs.atoms())));
  }

  private static Map<String, Residue> partners(List<Atom> ours, List<Atom> theirs) {
    List<Residue> first = ours.stream().map(Atom::residue).distinct().toList();
    List<Residue> second = theirs.stream().map(Atom::residue).distinct().toList();
    int[] partners = SequenceMatch.partners(first, second);
    Map<String, Residue> renamed = new HashMap<>();
    IntStream.range(0, partners.length)
        .filter(at -> partners[at] >= 0)
        .forEach(at -> renamed.putIfAbsent(first.get(at).label(), second.get(partners[at])));
    return renamed;
  }

  /** Returns the first's points under the second's labels, unless as many match under their own. */
  public Coordinates relabelled(Coordinates ours, Coordinates theirs) {
    Set<String> known = Set.copyOf(theirs.labels());
    List<String> labels = ours.labels().stream().map(this::translated).toList();
    boolean better =
        labels.stream().filter(known::contains).count()
            > ours.labels().stream().filter(known::contains).count();
    return better && Set.copyOf(labels).size() == labels.size()
        ? new Coordinates(labels, ours.dimension(), ours.toArray())
        : ours;
  }

  private String translated(String label) {
    return Atom.parse(label)
        .filter(atom -> renamed.containsKey(atom.residue().label()))
        .map(atom -> Atom.named(renamed.get(atom.residue().label()), atom.name()).label())
        .orElse("unmatched " + label);
  }
}
