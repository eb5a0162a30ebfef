package org.menger.nmr.contact;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.nmr.model.AtomPair;
import org.menger.nmr.model.DistanceRestraint;
import org.menger.nmr.model.Experiment;
import org.menger.nmr.model.Topology;
import org.menger.refine.objective.Term;

/** How the atoms of one molecule repel and attract each other. */
public final class Contacts {
  private static final Kind[] KINDS = Kind.values();

  /** The distances in a hydrogen bond, from the acceptor to the hydrogen and to its nitrogen. */
  private static final double TO_HYDROGEN = 1.85;

  private static final double TO_DONOR = 2.8;

  /**
   * The depth of a hydrogen bond within the backbone. Others compete with water, and count for
   * less.
   */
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
  private final int[][] exempt;
  private final int[][] thirds;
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
  public Contacts(Experiment experiment) {
    topology = experiment.topology();
    kinds = IntStream.range(0, topology.size()).map(atom -> kindOf(atom).ordinal()).toArray();
    exempt =
        IntStream.range(0, topology.size())
            .mapToObj(atom -> topology.within(atom, 2))
            .toArray(int[][]::new);
    thirds =
        IntStream.range(0, topology.size())
            .mapToObj(
                atom ->
                    Arrays.stream(topology.within(atom, 3))
                        .filter(other -> Arrays.binarySearch(exempt[atom], other) < 0)
                        .toArray())
            .toArray(int[][]::new);
    // A restraint that stands for an undeclared bond must not be fought by the contact.
    for (DistanceRestraint restraint : experiment.distances()) {
      for (AtomPair pair : restraint.pairs()) {
        if (restraint.upper()
                < contact(KINDS[kinds[pair.first()]], KINDS[kinds[pair.second()]]) - BONDING
            && !topology.atom(pair.first()).isHydrogen()
            && !topology.atom(pair.second()).isHydrogen()) {
          exempt(pair.first(), pair.second());
          exempt(pair.second(), pair.first());
        }
      }
    }
    Stream.of(Bulk.values()).forEach(bulk -> overlaps.put(bulk, clashes(bulk)));
    wells =
        Stream.of(
                hydrogenBonds(),
                plainWell(atom -> KINDS[kinds[atom]].packs(), PACKING),
                plainWell(this::isInBase, STACKING))
            .filter(well -> well.rule().atoms().length > 0)
            .toList();
  }

  /** Returns the term that keeps atoms apart. */
  public Term repulsion(Bulk bulk, int width, double strength) {
    return new ClashTerm(overlaps.get(bulk), width, strength);
  }

  /** Returns the terms of hydrogen bonds and of packing, in three dimensions. */
  public List<Term> attractions(double strength) {
    return wells.stream().<Term>map(well -> new AttractionTerm(well, strength)).toList();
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
              atom -> topology.atom(atom).name().matches("CA|CG|CZ|P|C1'|C5|C2"),
              (one, other) -> 1.6 * (one.radius + other.radius),
              0);
      case HEAVY ->
          rule(
              atom -> !topology.atom(atom).isHydrogen(),
              (one, other) -> one.united + other.united,
              0.76);
      case ALL -> rule(atom -> true, Contacts::contact, 0.85);
    };
  }

  /** Returns hydrogen bonds. */
  private AttractionTerm.Well hydrogenBonds() {
    ToDoubleBiFunction<Kind, Kind> directed =
        (one, other) ->
            !one.donates() || !other.accepts()
                ? 0
                : one == Kind.AMIDE_HYDROGEN && other == Kind.CARBONYL ? BACKBONE_BOND : OTHER_BOND;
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
            (one, other) -> depth.applyAsDouble(one, other) > 0 ? BOND_REACH : 0,
            0);
    return new AttractionTerm.Well(
        rule, BOND_FLAT_WITHIN, table(depth, 0), stems, BACKBONE_BOND * rule.atoms().length / 2);
  }

  private boolean isInBase(int atom) {
    return topology.atom(atom).name().matches("[CNO]\\d")
        && topology.find(topology.residueOf(atom), "C1'") >= 0;
  }

  /**
   * Returns an attraction among some atoms that has no direction, and stands for what water does.
   */
  private AttractionTerm.Well plainWell(IntPredicate takesPart, double depth) {
    ContactRule rule = rule(takesPart, (one, other) -> PACKING_REACH, 0);
    int[] stems = new int[kinds.length];
    Arrays.fill(stems, -1);
    return new AttractionTerm.Well(
        rule,
        PACKING_FLAT_WITHIN,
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
        among(atoms, exempt),
        among(atoms, thirds));
  }

  /** Returns the lists of some atoms, cut down to those atoms. The others get none. */
  private static int[][] among(int[] atoms, int[][] lists) {
    int[][] kept = new int[lists.length][];
    for (int atom : atoms) {
      kept[atom] =
          Arrays.stream(lists[atom])
              .filter(other -> Arrays.binarySearch(atoms, other) >= 0)
              .toArray();
    }
    return kept;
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
