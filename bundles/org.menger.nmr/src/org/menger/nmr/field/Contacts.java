package org.menger.nmr.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.nmr.chemistry.Elements;
import org.menger.nmr.model.AtomPair;
import org.menger.nmr.model.DistanceRestraint;
import org.menger.nmr.model.Experiment;
import org.menger.nmr.model.Topology;
import org.menger.refine.objective.Term;

/** How the atoms of one molecule repel and attract each other. */
final class Contacts {
  private static final Kind[] KINDS = Kind.values();

  /** The distances in a hydrogen bond, from the acceptor to the hydrogen and to its nitrogen. */
  private static final double TO_HYDROGEN = 1.85;

  private static final double TO_DONOR = 2.8;

  /** The depth of a hydrogen bond in the backbone. Others compete with water, and count less. */
  private static final double BACKBONE_BOND = 2;

  private static final double OTHER_BOND = 0.7;
  private static final double BOND_FLAT_WITHIN = 1.9;
  private static final double BOND_REACH = 3.2;

  /** The depth of a contact of two apolar carbons. A buried one has about a dozen. */
  private static final double PACKING = 0.15;

  /** The same for two atoms of nucleotides' bases, which makes them stack. */
  private static final double STACKING = 0.05;

  private static final double PACKING_FLAT_WITHIN = 3.8;
  private static final double PACKING_REACH = 6;

  /** A restraint this far within a contact stands for a bond. */
  private static final double BONDING = 0.6;

  private final Topology topology;
  private final int[] kinds;
  private final List<Set<Integer>> exempt = new ArrayList<>();
  private final Bonding bonding;
  private final Map<Bulk, ContactRule> overlaps = new EnumMap<>(Bulk.class);
  private final List<AttractionTerm.Well> wells;

  /** The kinds of atom, with their radii with and without their hydrogens. */
  private enum Kind {
    HYDROGEN(1.17, 0),
    AMIDE_HYDROGEN(1.0, 0),
    POLAR_HYDROGEN(1.0, 0),
    CARBON(1.7, 1.9),
    APOLAR_CARBON(1.7, 1.9),
    FLAT_CARBON(1.6, 1.6),
    RING_CARBON(1.7, 1.75),
    NITROGEN(1.5, 1.5),
    RING_ACCEPTOR(1.5, 1.45),
    CARBONYL(1.45, 1.35),
    OXYGEN(1.4, 1.35),
    FLUORINE(1.4, 1.35),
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

  /** Prepares the rules of a molecule that was built from its sequence. */
  Contacts(Experiment experiment) {
    topology = experiment.topology();
    kinds = new int[topology.size()];
    int[][] thirds = new int[kinds.length][];
    for (int atom = 0; atom < kinds.length; atom++) {
      kinds[atom] = classify(atom).ordinal();
      thirds[atom] = topology.within(atom, 3);
      exempt.add(new HashSet<>(Arrays.stream(topology.within(atom, 2)).boxed().toList()));
    }
    // A restraint that stands for an undeclared bond must not be fought by the contact.
    Set<AtomPair> bonds = Set.copyOf(topology.bonds());
    for (DistanceRestraint restraint : experiment.distances()) {
      boolean bonded =
          restraint.pairs().stream()
              .anyMatch(pair -> bonds.contains(AtomPair.sorted(pair.first(), pair.second())));
      for (AtomPair pair : bonded ? List.<AtomPair>of() : restraint.pairs()) {
        if (restraint.upper() < contact(kind(pair.first()), kind(pair.second())) - BONDING
            && pair.atoms().noneMatch(topology::isHydrogen)) {
          exempt(pair.first(), pair.second());
          exempt(pair.second(), pair.first());
        }
      }
    }
    bonding = new Bonding(thirds, exempt);
    Stream.of(Bulk.values()).forEach(bulk -> overlaps.put(bulk, clashes(bulk)));
    wells =
        List.of(
            hydrogenBonds(),
            plainWell(atom -> kind(atom).packs(), PACKING),
            plainWell(this::isInBase, STACKING));
  }

  /** Returns the term that keeps atoms apart. */
  Term repulsion(Bulk bulk, int width, double strength) {
    return new ClashTerm(overlaps.get(bulk), width, strength);
  }

  /** Returns the terms of hydrogen bonds and of packing, in three dimensions. */
  List<Term> attractions(double strength) {
    return wells.stream()
        .filter(well -> well.rule().atoms().length > 0)
        .<Term>map(well -> new AttractionTerm(well, strength))
        .toList();
  }

  private void exempt(int atom, int other) {
    exempt.get(atom).add(other);
    for (int next : topology.neighbours(other).toArray()) {
      exempt.get(atom).add(next);
      exempt.get(next).add(atom);
    }
  }

  private Kind kind(int atom) {
    return KINDS[kinds[atom]];
  }

  private Kind classify(int atom) {
    String name = topology.name(atom);
    boolean polar =
        topology.neighbours(atom).mapToObj(topology::element).anyMatch(Set.of("N", "O")::contains);
    Kind donor = name.equals("H") ? Kind.AMIDE_HYDROGEN : Kind.POLAR_HYDROGEN;
    Kind saturated = polar ? Kind.CARBON : Kind.APOLAR_CARBON;
    boolean carbonyl = topology.heavyNeighbours(atom).anyMatch(end -> topology.degree(end) == 1);
    Kind flat = carbonyl ? Kind.FLAT_CARBON : Kind.RING_CARBON;
    return switch (topology.element(atom)) {
      case "H" -> polar ? donor : Kind.HYDROGEN;
      case "C" -> topology.degree(atom) == 4 ? saturated : flat;
      case "N" -> topology.degree(atom) == 2 ? Kind.RING_ACCEPTOR : Kind.NITROGEN;
      case "O" -> name.equals("O") ? Kind.CARBONYL : Kind.OXYGEN;
      case "F" -> Kind.FLUORINE;
      default -> Elements.isMetal(topology.element(atom)) ? Kind.ION : Kind.SULFUR;
    };
  }

  /** The atoms of a hydrogen bond come nearer than their radii allow. */
  private static double contact(Kind one, Kind other) {
    if (bondDepth(one, other) > 0) {
      return TO_HYDROGEN;
    }
    return one.accepts() && other == Kind.NITROGEN || other.accepts() && one == Kind.NITROGEN
        ? TO_DONOR
        : one.radius + other.radius;
  }

  /** Returns the rule of overlaps. Atoms three bonds apart come nearer than others. */
  ContactRule clashes(Bulk bulk) {
    return switch (bulk) {
      case SKELETON ->
          rule(
              atom -> topology.name(atom).matches("CA|CG|CZ|P|C1'|C5|C2"),
              (one, other) -> 1.6 * (one.radius + other.radius),
              0);
      case HEAVY ->
          rule(atom -> !topology.isHydrogen(atom), (one, other) -> one.united + other.united, 0.76);
      case ALL -> rule(atom -> true, Contacts::contact, 0.85);
    };
  }

  private AttractionTerm.Well hydrogenBonds() {
    int[] stems = new int[kinds.length];
    Arrays.setAll(stems, at -> kind(at).donates() ? topology.neighbours(at).min().orElse(-1) : -1);
    ContactRule rule =
        rule(
            atom -> kind(atom).donates() || kind(atom).accepts(),
            (one, other) -> bondDepth(one, other) > 0 ? BOND_REACH : 0,
            0);
    double floor = BACKBONE_BOND * rule.atoms().length / 2;
    return new AttractionTerm.Well(
        rule, BOND_FLAT_WITHIN, table(Contacts::bondDepth, 0), stems, floor);
  }

  private static double bondDepth(Kind one, Kind other) {
    if (one.accepts() && other.donates()) {
      return bondDepth(other, one);
    }
    double depth =
        one == Kind.AMIDE_HYDROGEN && other == Kind.CARBONYL ? BACKBONE_BOND : OTHER_BOND;
    return one.donates() && other.accepts() ? depth : 0;
  }

  private boolean isInBase(int atom) {
    return topology.name(atom).matches("[CNO]\\d")
        && topology.find(topology.residueOf(atom), "C1'") >= 0;
  }

  /** Returns an attraction without a direction, which stands for what water does. */
  private AttractionTerm.Well plainWell(IntPredicate takesPart, double depth) {
    ContactRule rule = rule(takesPart, (one, other) -> PACKING_REACH, 0);
    int[] stems = new int[kinds.length];
    Arrays.fill(stems, -1);
    double[] depths = table((one, other) -> depth, 0);
    return new AttractionTerm.Well(
        rule, PACKING_FLAT_WITHIN, depths, stems, 6 * depth * rule.atoms().length);
  }

  private ContactRule rule(
      IntPredicate takesPart, ToDoubleBiFunction<Kind, Kind> reach, double thirdShare) {
    int[] atoms = IntStream.range(0, kinds.length).filter(takesPart).toArray();
    Set<Kind> present = Arrays.stream(atoms).mapToObj(this::kind).collect(Collectors.toSet());
    ToDoubleBiFunction<Kind, Kind> used =
        (one, other) ->
            present.containsAll(List.of(one, other)) ? reach.applyAsDouble(one, other) : 0;
    return new ContactRule(atoms, kinds, table(used, thirdShare), KINDS.length, bonding);
  }

  private static double[] table(ToDoubleBiFunction<Kind, Kind> entry, double thirdShare) {
    int half = KINDS.length * KINDS.length;
    double[] table = new double[2 * half];
    for (int at = 0; at < half; at++) {
      table[at] = entry.applyAsDouble(KINDS[at / KINDS.length], KINDS[at % KINDS.length]);
      table[half + at] = thirdShare * table[at];
    }
    return table;
  }
}
