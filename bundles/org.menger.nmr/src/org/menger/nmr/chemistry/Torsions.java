package org.menger.nmr.chemistry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.menger.nmr.model.Arc;
import org.menger.nmr.model.Bond;
import org.menger.nmr.model.Dihedral;
import org.menger.nmr.model.Topology;

/**
 * What is known of a molecule's torsions before any measurement.
 *
 * @param amides the flat bonds between residues
 * @param rotors the single bonds, φ and ψ aside
 */
public record Torsions(List<Amide> amides, List<Rotor> rotors) {
  /**
   * In kT: a third of ethane's barrier, since the contacts of the hydrogens give some of it too.
   */
  private static final double STAGGER = 1.2;

  /**
   * A peptide bond, or another amide between residues.
   *
   * @param omega the angle from carbon to carbon
   * @param cis whether that is near 0, and not near 180°
   */
  public record Amide(Dihedral omega, boolean cis) {
    /** Returns the angle at which it is flat, as a range of no width. */
    public Arc range() {
      return new Arc(omega, cis ? 0 : 180, 0);
    }
  }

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
    Map<Bond, Rotor> rotors = tabulated(topology, local);
    List<Amide> amides = new ArrayList<>();
    for (Bond bond : topology.bonds()) {
      int start = bond.first();
      int end = bond.second();
      if (topology.degree(start) > 1 && topology.degree(end) > 1) {
        Dihedral dihedral =
            new Dihedral(local.chainward(start, end), start, end, local.chainward(end, start));
        boolean flat = local.isFlat(start) && local.isFlat(end);
        if (flat && topology.residueOf(start) != topology.residueOf(end)) {
          amides.add(
              new Amide(dihedral, local.isCis(dihedral.first(), start, end, dihedral.fourth())));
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
  private static Optional<double[]> byRule(Topology topology, LocalGeometry local, Bond bond) {
    int[] ends = {bond.first(), bond.second()};
    if (Arrays.stream(ends).allMatch(atom -> topology.atom(atom).element().startsWith("S"))) {
      return Optional.of(new double[] {0, 0, 2 * STAGGER, 0, 0, 0});
    }
    if (Arrays.stream(ends).noneMatch(atom -> topology.heavyNeighbours(atom).count() == 1)) {
      return Optional.empty();
    }
    if (Arrays.stream(ends).noneMatch(local::isFlat)) {
      return Optional.of(new double[] {0, 0, 0, 0, STAGGER, 0});
    }
    return Optional.of(new double[] {0, 0, -2 * STAGGER, 0, 0, 0})
        .filter(series -> Arrays.stream(ends).anyMatch(atom -> topology.degree(atom) == 2));
  }

  private static Map<Bond, Rotor> tabulated(Topology topology, LocalGeometry local) {
    Map<Bond, Rotor> rotors = new LinkedHashMap<>();
    for (int residue = 0; residue < topology.residues().size(); residue++) {
      Template template = local.template(topology.atomsOf(residue).values().iterator().next());
      for (String relative : template.relatives()) {
        for (List<String> row : Standards.rows("torsion", relative)) {
          double[] series = Standards.numbers(row, 4);
          for (int at = 1; at < series.length && template.isMirrored(); at += 2) {
            series[at] = -series[at];
          }
          along(topology, residue, row)
              .ifPresent(
                  dihedral ->
                      rotors.putIfAbsent(
                          Bond.between(dihedral.second(), dihedral.third()),
                          new Rotor(dihedral, series)));
        }
      }
    }
    return rotors;
  }

  /** Follows four names along bonds. The second is in the given residue. */
  private static Optional<Dihedral> along(Topology topology, int residue, List<String> names) {
    List<String> plain =
        names.stream()
            .map(name -> name.startsWith("+") || name.startsWith("-") ? name.substring(1) : name)
            .toList();
    int second = topology.find(residue, plain.get(1));
    int first = topology.neighbour(second, plain.get(0));
    int third = topology.neighbour(second, plain.get(2));
    int fourth = topology.neighbour(third, plain.get(3));
    return first < 0 || fourth < 0
        ? Optional.empty()
        : Optional.of(new Dihedral(first, second, third, fourth));
  }
}
