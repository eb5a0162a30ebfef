package org.menger.pdb;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.io.internal.formats.DistanceFile;
import org.menger.io.internal.table.AtomName;

/** Recovers atoms from a file of distances. */
public final class NamedAtoms {
  private NamedAtoms() {}

  /** Returns each point's atom if the file names them or labels them as we do; otherwise none. */
  public static List<Atom> of(DistanceFile file) {
    List<String> labels = file.content().labels();
    if (!file.atoms().isEmpty()) {
      return numbered(labels, file.atoms());
    }
    Stream<Optional<Atom>> parsed = labels.stream().map(Atom::parse).takeWhile(Optional::isPresent);
    List<Atom> atoms = parsed.flatMap(Optional::stream).toList();
    return atoms.size() == labels.size() ? atoms : List.of();
  }

  /** Without residue numbers, a new residue begins where its name changes or an atom's repeats. */
  private static List<Atom> numbered(List<String> labels, List<AtomName> names) {
    Atom[] atoms = new Atom[labels.size()];
    Set<String> inResidue = new HashSet<>();
    Residue residue = new Residue("A", "", 0, "");
    // The points go by their numbers, which a list may first mention in any order.
    for (int point :
        order(labels, Comparator.comparing(String::length).thenComparing(String::compareTo))) {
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

  private static <T> int[] order(List<T> items, Comparator<T> by) {
    Stream<Integer> all = IntStream.range(0, items.size()).boxed();
    return all.sorted(Comparator.comparing(items::get, by)).mapToInt(Integer::intValue).toArray();
  }

  /** Returns the order in which atoms are written: as they are, unless residues are scattered. */
  public static int[] writingOrder(List<Atom> atoms) {
    List<Residue> residues = atoms.stream().map(Atom::residue).toList();
    IntPredicate begins = at -> at == 0 || !residues.get(at).equals(residues.get(at - 1));
    if (IntStream.range(0, atoms.size()).filter(begins).count() == Set.copyOf(residues).size()) {
      return IntStream.range(0, atoms.size()).toArray();
    }
    Comparator<Residue> byChain = Comparator.comparing(Residue::chain);
    return order(
        residues, byChain.thenComparingInt(Residue::number).thenComparing(Residue::insertion));
  }
}
