package org.menger.nmr.chemistry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.menger.pdb.chemistry.Backbone;
import org.menger.pdb.chemistry.ResidueDefinition;
import org.menger.pdb.chemistry.Tetrad;

/** What the definition of a modified residue or a ligand implies. */
final class Components {
  /** In degrees: a flat bond that is twisted further in the ideal geometry is not held flat. */
  private static final double FLAT_WITHIN = 25;

  private Components() {}

  private static boolean is(ResidueDefinition definition, String atom, String elements) {
    return definition.element(atom).filter(element -> element.matches(elements)).isPresent();
  }

  private static Set<String> heavy(ResidueDefinition definition, String atom) {
    return definition.neighbours(atom).stream()
        .filter(other -> !is(definition, other, "H"))
        .collect(Collectors.toSet());
  }

  /**
   * Returns whether its N is a primary amine under the usual names, as in a standard amino acid.
   */
  static boolean hasPlainAmine(ResidueDefinition definition) {
    return is(definition, "N", "N")
        && definition.neighbours("N").contains("H")
        && definition.neighbours("N").size() == 3
        && heavy(definition, "N").size() == 1
        && is(definition, "CA", "C")
        && is(definition, "OXT", "O")
        && Stream.of("H1", "H2", "H3", "HN2")
            .allMatch(
                name ->
                    definition.element(name).isEmpty() || definition.neighbours("N").contains(name))
        && Set.of("H", "H2", "HN2")
            .containsAll(
                definition.neighbours("N").stream()
                    .filter(atom -> is(definition, atom, "H"))
                    .toList());
  }

  /** Returns the protons of its carboxylic, phosphoric and sulfuric acids. */
  static List<String> acidicProtons(ResidueDefinition definition) {
    Predicate<String> acid =
        centre -> is(definition, centre, "[CPS]") && hasDoubleBond(definition, centre, "O");
    return definition.atoms().stream()
        .filter(
            atom -> is(definition, atom, "O") && heavy(definition, atom).stream().anyMatch(acid))
        .flatMap(oxygen -> definition.neighbours(oxygen).stream())
        .filter(atom -> is(definition, atom, "H"))
        .toList();
  }

  private static boolean hasDoubleBond(
      ResidueDefinition definition, String centre, String elements) {
    return definition.neighbours(centre).stream()
        .anyMatch(end -> is(definition, end, elements) && definition.isMultiple(centre, end));
  }

  /** Returns the first neighbour of an atom that is marked as leaving, and all that hangs on it. */
  static List<String> leaving(ResidueDefinition definition, String atom) {
    return definition.neighbours(atom).stream()
        .filter(definition::isLeaving)
        .min(Comparator.comparing(other -> is(definition, other, "H")))
        .map(first -> beyond(definition, atom, first))
        .filter(group -> !group.contains(atom))
        .orElse(List.of());
  }

  /** Returns the atoms that one end of a bond reaches without crossing it. */
  private static List<String> beyond(ResidueDefinition definition, String start, String end) {
    List<String> reached = new ArrayList<>(List.of(end));
    for (int at = 0; at < reached.size(); at++) {
      for (String next : definition.neighbours(reached.get(at))) {
        if (!reached.contains(next) && (at > 0 || !next.equals(start))) {
          reached.add(next);
        }
      }
    }
    return reached;
  }

  /**
   * Returns whether a bond between two flat atoms cannot turn: a double one, an amide or in a ring.
   */
  static boolean isRigid(ResidueDefinition definition, String one, String other) {
    boolean amide =
        Stream.of(List.of(one, other), List.of(other, one))
            .anyMatch(
                ends ->
                    is(definition, ends.get(0), "N")
                        && definition.neighbours(ends.get(1)).stream()
                            .anyMatch(
                                end ->
                                    definition.isMultiple(ends.get(1), end)
                                        && is(definition, end, "[NOS]")));
    List<String> four = new ArrayList<>(List.of(one, other));
    definition.neighbours(one).stream()
        .filter(atom -> !atom.equals(other))
        .findFirst()
        .ifPresent(atom -> four.add(0, atom));
    definition.neighbours(other).stream()
        .filter(atom -> !atom.equals(one))
        .findFirst()
        .ifPresent(four::add);
    boolean flat =
        four.size() < 4
            || Math.abs(
                    Math.IEEEremainder(
                        Tetrad.torsion(
                            four.stream().map(definition::idealPosition).toArray(double[][]::new)),
                        180))
                < FLAT_WITHIN;
    return definition.isMultiple(one, other)
        || amide
        || flat && beyond(definition, one, other).contains(one);
  }

  /**
   * Returns 1 for an L amino acid or a glycine, -1 for a D one, and 0 if its CA has no hydrogen.
   */
  static int alphaHand(ResidueDefinition definition) {
    if (!is(definition, "CA", "C")
        || definition.neighbours("CA").size() != 4
        || !heavy(definition, "CA").containsAll(Set.of("N", "C"))) {
      return 0;
    }
    List<String> side =
        heavy(definition, "CA").stream().filter(atom -> !atom.matches("N|C")).toList();
    if (side.size() != 1) {
      return side.isEmpty() ? 1 : 0;
    }
    ResidueDefinition alanine = ResidueDefinition.of("ALA").orElseThrow();
    return (int) Math.signum(volume(definition, side.get(0)) * volume(alanine, "CB"));
  }

  private static double volume(ResidueDefinition definition, String side) {
    return Tetrad.volume(
        Stream.of("CA", "N", "C", side).map(definition::idealPosition).toArray(double[][]::new));
  }

  /** Returns the standard residues in which some of its atoms are bonded as they are here. */
  static List<String> relatives(ResidueDefinition definition, List<String> atoms) {
    List<String> all = new ArrayList<>();
    if (definition.backbone().equals(Optional.of(Backbone.NUCLEIC))) {
      definition.parent().ifPresent(all::add);
      all.add(is(definition, "O2'", "O") ? "G" : "DG");
    } else if (definition.backbone().isPresent()) {
      // The torsions of a standard residue are those of its L form.
      boolean ring = is(definition, "N", "N") && heavy(definition, "N").contains("CD");
      (ring ? Optional.of("PRO") : definition.parent())
          .filter(any -> alphaHand(definition) > 0)
          .ifPresent(all::add);
      all.addAll(List.of("ALA", "GLY"));
    }
    all.removeIf(
        name ->
            !Standards.knows(name)
                || !atoms.stream()
                    .allMatch(
                        atom ->
                            isAlike(definition, ResidueDefinition.of(name).orElseThrow(), atom)));
    return all;
  }

  private static boolean isAlike(ResidueDefinition own, ResidueDefinition standard, String atom) {
    return own.element(atom).isEmpty()
        || own.element(atom).equals(standard.element(atom))
            && own.neighbours(atom).size() == standard.neighbours(atom).size()
            && heavy(own, atom).equals(heavy(standard, atom));
  }
}
