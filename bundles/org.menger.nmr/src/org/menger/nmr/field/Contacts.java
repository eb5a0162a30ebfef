package org.menger.nmr.field;

import java.util.Arrays;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.menger.nmr.model.AtomPair;
import org.menger.nmr.model.DistanceRestraint;
import org.menger.nmr.model.Experiment;
import org.menger.nmr.model.Topology;

/** How the atoms of one molecule repel and attract each other. */
final class Contacts {
  private static final Kind[] KINDS = Kind.values();
  private static final double SCALE = Tune.get("radii", 1);

  private final Topology topology;
  private final int[] kinds;
  private final int[][] exempt;
  private final int[][] thirds;

  /** The kinds of atom, with their radii with and without their hydrogens. */
  private enum Kind {
    HYDROGEN(Tune.get("rh", 1.17), 0),
    AMIDE_HYDROGEN(1.0, 0),
    POLAR_HYDROGEN(1.0, 0),
    CARBON(1.7, Tune.get("rc", 1.9)),
    APOLAR_CARBON(1.7, Tune.get("rc", 1.9)),
    FLAT_CARBON(1.6, 1.6),
    RING_CARBON(1.7, 1.75),
    NITROGEN(1.5, 1.5),
    RING_ACCEPTOR(1.5, 1.45),
    CARBONYL(1.45, 1.35),
    OXYGEN(1.4, 1.35),
    SULFUR(1.8, 1.8),
    ION(0.55, 0.55);

    final double radius;
    final double united;

    Kind(double radius, double united) {
      this.radius = radius;
      this.united = united;
    }

    boolean donates() {
      return this == AMIDE_HYDROGEN || this == POLAR_HYDROGEN;
    }

    boolean accepts() {
      return this == CARBONYL || this == OXYGEN || this == RING_ACCEPTOR;
    }

    boolean packs() {
      return this == APOLAR_CARBON || this == RING_CARBON;
    }
  }

  Contacts(Experiment experiment) {
    topology = experiment.topology();
    kinds = IntStream.range(0, topology.size()).map(atom -> kindOf(atom).ordinal()).toArray();
    exempt =
        IntStream.range(0, topology.size())
            .mapToObj(atom -> topology.within(atom, 2))
            .toArray(int[][]::new);
    thirds =
        IntStream.range(0, topology.size())
            .mapToObj(atom -> topology.within(atom, 3))
            .toArray(int[][]::new);
    // A restraint that stands for an undeclared bond must not be fought by the contact.
    for (DistanceRestraint restraint : experiment.distances()) {
      for (AtomPair pair : restraint.pairs()) {
        if (restraint.upper()
                < contact(KINDS[kinds[pair.first()]], KINDS[kinds[pair.second()]]) - 0.6
            && !topology.atom(pair.first()).isHydrogen()
            && !topology.atom(pair.second()).isHydrogen()) {
          exempt(pair.first(), pair.second());
          exempt(pair.second(), pair.first());
        }
      }
    }
  }

  private void exempt(int atom, int other) {
    exempt[atom] =
        IntStream.concat(
                Arrays.stream(exempt[atom]),
                IntStream.concat(IntStream.of(other), topology.neighbours(other)))
            .distinct()
            .toArray();
    topology
        .neighbours(other)
        .forEach(
            next ->
                exempt[next] =
                    IntStream.concat(Arrays.stream(exempt[next]), IntStream.of(atom))
                        .distinct()
                        .toArray());
  }

  private Kind kindOf(int atom) {
    String name = topology.atom(atom).name();
    boolean polar =
        topology
            .neighbours(atom)
            .anyMatch(
                other ->
                    topology.atom(other).element().equals("N")
                        || topology.atom(other).element().equals("O"));
    return switch (topology.atom(atom).element()) {
      case "H" ->
          !polar ? Kind.HYDROGEN : name.equals("H") ? Kind.AMIDE_HYDROGEN : Kind.POLAR_HYDROGEN;
      case "C" ->
          topology.degree(atom) == 4
              ? polar ? Kind.CARBON : Kind.APOLAR_CARBON
              : topology
                      .neighbours(atom)
                      .anyMatch(
                          other ->
                              topology.degree(other) == 1 && !topology.atom(other).isHydrogen())
                  ? Kind.FLAT_CARBON
                  : Kind.RING_CARBON;
      case "N" -> topology.degree(atom) == 2 ? Kind.RING_ACCEPTOR : Kind.NITROGEN;
      case "O" -> name.equals("O") ? Kind.CARBONYL : Kind.OXYGEN;
      case "S", "P", "SE", "CL" -> Kind.SULFUR;
      default -> Kind.ION;
    };
  }

  /** The atoms of a hydrogen bond come nearer than their radii allow. */
  private static double contact(Kind one, Kind other) {
    if (one.donates() && other.accepts() || one.accepts() && other.donates()) {
      return 1.85;
    }
    return one.accepts() && other == Kind.NITROGEN || other.accepts() && one == Kind.NITROGEN
        ? 2.8
        : SCALE * (one.radius + other.radius);
  }

  /** Returns the rule of overlaps. Atoms three bonds apart come nearer than others. */
  ContactRule clashes(Bulk bulk) {
    return switch (bulk) {
      case SKELETON ->
          rule(
              atom -> topology.atom(atom).name().matches("CA|CG|CZ|P|C1'|C5|C2"),
              (one, other) -> 1.6 * (one.radius + other.radius),
              0);
      case HEAVY ->
          rule(
              atom -> !topology.atom(atom).isHydrogen(),
              (one, other) -> one.united + other.united,
              0.76);
      case ALL -> rule(atom -> true, Contacts::contact, Tune.get("third", 0.85));
    };
  }

  /** Returns hydrogen bonds. Those of side chains compete with water, and count for less. */
  AttractionTerm.Well hydrogenBonds() {
    double main = Tune.get("hb", 2);
    double side = Tune.get("hbside", 0.7);
    ToDoubleBiFunction<Kind, Kind> directed =
        (one, other) ->
            !one.donates() || !other.accepts()
                ? 0
                : one == Kind.AMIDE_HYDROGEN && other == Kind.CARBONYL ? main : side;
    ToDoubleBiFunction<Kind, Kind> depth =
        (one, other) -> directed.applyAsDouble(one, other) + directed.applyAsDouble(other, one);
    int[] stems =
        IntStream.range(0, kinds.length)
            .map(
                atom ->
                    KINDS[kinds[atom]].donates()
                        ? topology.neighbours(atom).findFirst().orElseThrow()
                        : -1)
            .toArray();
    ContactRule rule =
        rule(
            atom -> KINDS[kinds[atom]].donates() || KINDS[kinds[atom]].accepts(),
            (one, other) -> depth.applyAsDouble(one, other) > 0 ? Tune.get("hbreach", 3.2) : 0,
            0);
    return new AttractionTerm.Well(
        rule, Tune.get("hbinner", 1.9), table(depth, 0), stems, main * rule.atoms().length / 2);
  }

  /** Returns the attraction of apolar atoms, which stands for what water does. */
  AttractionTerm.Well packing() {
    double depth = Tune.get("pack", 0.15);
    ContactRule rule =
        rule(atom -> KINDS[kinds[atom]].packs(), (one, other) -> Tune.get("packreach", 6), 0);
    int[] stems = new int[kinds.length];
    Arrays.fill(stems, -1);
    return new AttractionTerm.Well(
        rule,
        Tune.get("packinner", 3.8),
        table((one, other) -> depth, 0),
        stems,
        6 * depth * rule.atoms().length);
  }

  private ContactRule rule(
      IntPredicate takesPart, ToDoubleBiFunction<Kind, Kind> reach, double thirdShare) {
    int[] atoms = IntStream.range(0, kinds.length).filter(takesPart).toArray();
    Set<Kind> present =
        Arrays.stream(atoms).mapToObj(atom -> KINDS[kinds[atom]]).collect(Collectors.toSet());
    return new ContactRule(
        atoms,
        kinds,
        table(
            (one, other) ->
                present.contains(one) && present.contains(other)
                    ? reach.applyAsDouble(one, other)
                    : 0,
            thirdShare),
        KINDS.length,
        exempt,
        thirds);
  }

  private static double[] table(ToDoubleBiFunction<Kind, Kind> entry, double thirdShare) {
    int half = KINDS.length * KINDS.length;
    double[] table = new double[2 * half];
    Arrays.setAll(
        table,
        at ->
            (at < half ? 1 : thirdShare)
                * entry.applyAsDouble(KINDS[at % half / KINDS.length], KINDS[at % KINDS.length]));
    return table;
  }
}
