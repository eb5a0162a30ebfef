package org.menger.nmr.chemistry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.menger.nmr.model.Arc;
import org.menger.nmr.model.AtomPair;
import org.menger.nmr.model.Dihedral;
import org.menger.nmr.model.Topology;

/**
 * What is known of a molecule's torsions before any measurement.
 *
 * @param amides the flat bonds between residues, each as a range of no width at 0 or 180°
 * @param rotors the single bonds, φ and ψ aside
 */
public record Torsions(List<Arc> amides, List<Rotor> rotors) {
  /** In kT: a third of ethane's barrier, since the hydrogens' contacts give some of it too. */
  private static final double STAGGER = 1.2;

  /**
   * A bond that turns.
   *
   * @param dihedral its angle θ
   * @param series the negative logarithm of θ's density, as the factors of cos θ, sin θ, cos 2θ and
   *     so on to sin 3θ
   */
  public record Rotor(Dihedral dihedral, double[] series) {}

  /** Returns the torsions of a molecule that {@link TopologyBuilder} has built. */
  public static Torsions of(Topology topology) {
    LocalGeometry local = new LocalGeometry(topology);
    Map<AtomPair, Rotor> rotors = tabulated(topology, local);
    List<Arc> amides = new ArrayList<>();
    for (AtomPair bond : topology.bonds()) {
      int start = bond.first();
      int end = bond.second();
      // No torsion is defined about the bond of a straight atom, as in an alkyne.
      if (bond.atoms()
          .allMatch(atom -> topology.degree(atom) > (topology.element(atom).equals("C") ? 2 : 1))) {
        Dihedral dihedral =
            new Dihedral(local.chainward(start, end), start, end, local.chainward(end, start));
        boolean flat = local.isRigid(start, end);
        if (flat && topology.residueOf(start) != topology.residueOf(end)) {
          boolean cis = local.isCis(dihedral.first(), start, end, dihedral.fourth());
          amides.add(new Arc(dihedral, cis ? 0 : 180, 0));
        } else if (!flat) {
          byRule(topology, local, bond)
              .ifPresent(series -> rotors.putIfAbsent(bond, new Rotor(dihedral, series)));
        }
      }
    }
    return new Torsions(amides, List.copyOf(rotors.values()));
  }

  /**
   * Disulfides stand at right angles, a hydroxyl lies in the plane beside it, and other end groups
   * stagger.
   */
  private static Optional<double[]> byRule(Topology topology, LocalGeometry local, AtomPair bond) {
    int[] ends = {bond.first(), bond.second()};
    if (Arrays.stream(ends).allMatch(atom -> topology.element(atom).startsWith("S"))) {
      return Optional.of(new double[] {0, 0, 2 * STAGGER, 0, 0, 0});
    }
    if (Arrays.stream(ends).noneMatch(atom -> topology.heavyNeighbours(atom).count() == 1)) {
      return ofForeign(topology, local, bond);
    }
    if (Arrays.stream(ends).noneMatch(local::isFlat)) {
      return Optional.of(new double[] {0, 0, 0, 0, STAGGER, 0});
    }
    return Optional.of(new double[] {0, 0, -2 * STAGGER, 0, 0, 0})
        .filter(series -> Arrays.stream(ends).anyMatch(atom -> topology.degree(atom) == 2));
  }

  /** Where no statistics are known, saturated bonds stagger and conjugated ones lie flat. */
  private static Optional<double[]> ofForeign(
      Topology topology, LocalGeometry local, AtomPair bond) {
    if (bond.atoms().anyMatch(atom -> local.template(atom).foreign().isEmpty())
        || topology.residuesApart(bond) > 0) {
      return Optional.empty();
    }
    if (bond.atoms().noneMatch(local::isFlat)) {
      return Optional.of(new double[] {0, 0, 0, 0, STAGGER, 0});
    }
    return Optional.of(new double[] {0, 0, -STAGGER, 0, 0, 0})
        .filter(
            series ->
                bond.atoms()
                    .allMatch(atom -> local.isFlat(atom) || topology.element(atom).equals("O")));
  }

  private static Map<AtomPair, Rotor> tabulated(Topology topology, LocalGeometry local) {
    Map<AtomPair, Rotor> rotors = new LinkedHashMap<>();
    for (int residue = 0; residue < topology.residues().size(); residue++) {
      Template template = local.template(topology.atomsIn(residue).min().orElseThrow());
      for (String relative : template.relatives(List.of())) {
        for (List<String> row : Standards.rows("torsion", relative)) {
          double[] series = Standards.numbers(row, 4);
          for (int at = 1; at < series.length && template.isMirrored(); at += 2) {
            series[at] = -series[at];
          }
          Dihedral four = along(topology, residue, row);
          if (four.first() >= 0
              && four.fourth() >= 0
              && template.relatives(row.subList(1, 3)).contains(relative)) {
            rotors.putIfAbsent(
                AtomPair.sorted(four.second(), four.third()), new Rotor(four, series));
          }
        }
      }
    }
    return rotors;
  }

  /** Follows four names along bonds, from the second in the given residue. A lost atom is -1. */
  private static Dihedral along(Topology topology, int residue, List<String> names) {
    IntFunction<String> plain = at -> names.get(at).replace("+", "").replace("-", "");
    int second = topology.find(residue, plain.apply(1));
    int third = topology.neighbour(second, plain.apply(2));
    int first = topology.neighbour(second, plain.apply(0));
    return new Dihedral(first, second, third, topology.neighbour(third, plain.apply(3)));
  }
}
