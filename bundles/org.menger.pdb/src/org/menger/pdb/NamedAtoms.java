package org.menger.pdb;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.menger.io.internal.formats.AtomName;
import org.menger.io.internal.formats.DistanceFile;

/** Recovers atoms from a file of distances. */
public final class NamedAtoms {
  private NamedAtoms() {}

  /** Returns each point's atom if the file names them or labels them as we do; otherwise none. */
  public static List<Atom> of(DistanceFile file) {
    List<String> labels = file.content().labels();
    if (!file.atoms().isEmpty()) {
      return numbered(labels, file.atoms());
    }
    List<Atom> atoms =
        labels.stream()
            .map(Atom::parse)
            .takeWhile(Optional::isPresent)
            .map(Optional::orElseThrow)
            .toList();
    return atoms.size() == labels.size() ? atoms : List.of();
  }

  /** Without residue numbers, a new residue begins where its name changes or an atom's repeats. */
  private static List<Atom> numbered(List<String> labels, List<AtomName> names) {
    Atom[] atoms = new Atom[labels.size()];
    Set<String> inResidue = new HashSet<>();
    Residue residue = new Residue("A", "", 0, "");
    for (int point : inListOrder(labels)) {
      AtomName name = names.get(point);
      if (name.group().matches("-?\\d{1,9}")) {
        residue = new Residue("A", name.residue(), Integer.parseInt(name.group()), "");
      } else if (!name.residue().equals(residue.name()) || inResidue.contains(name.name())) {
        residue = new Residue("A", name.residue(), residue.number() + 1, "");
        inResidue.clear();
      }
      inResidue.add(name.name());
      atoms[point] = Atom.named(residue, name.name());
    }
    return List.of(atoms);
  }

  /** Returns the points by their numbers, which a list may first mention in any order. */
  private static int[] inListOrder(List<String> labels) {
    return IntStream.range(0, labels.size())
        .boxed()
        .sorted(
            Comparator.comparing(
                labels::get,
                Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder())))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Returns the order in which atoms are written: as they are, unless residues are scattered. */
  public static int[] writingOrder(List<Atom> atoms) {
    long runs =
        IntStream.range(0, atoms.size())
            .filter(
                index ->
                    index == 0
                        || !atoms.get(index).residue().equals(atoms.get(index - 1).residue()))
            .count();
    IntStream order = IntStream.range(0, atoms.size());
    if (runs == atoms.stream().map(Atom::residue).distinct().count()) {
      return order.toArray();
    }
    Comparator<Residue> inSequence =
        Comparator.comparing(Residue::chain)
            .thenComparingInt(Residue::number)
            .thenComparing(Residue::insertion);
    return order
        .boxed()
        .sorted(Comparator.comparing(index -> atoms.get(index).residue(), inSequence))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
