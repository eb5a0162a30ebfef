package org.menger.nmr.chemistry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.menger.core.internal.geometry.Points;
import org.menger.nmr.model.Topology;
import org.menger.pdb.Atom;
import org.menger.pdb.chemistry.Tetrad;

/**
 * The standard lengths, angles, hands and sides around each atom of a built molecule. They come
 * from {@link Standards}; for rarer residues from the dictionary's ideal coordinates, which are
 * coarser; and for links from the elements. Hydrogens divide the room that the heavy atoms leave.
 */
final class LocalGeometry {
  private static final double TETRAHEDRAL = Math.acos(-1.0 / 3);
  private static final double METHYLENE = Math.toRadians(107.5);
  private static final double SULFUR_TO_HYDROGEN = Math.toRadians(96);
  private static final double SULFUR_TO_CARBON = Math.toRadians(104);

  private final Topology topology;
  private final List<Template> templates;

  LocalGeometry(Topology topology) {
    this.topology = topology;
    templates =
        IntStream.range(0, topology.residues().size())
            .mapToObj(residue -> Template.of(topology, residue).orElseThrow())
            .toList();
  }

  Template template(int atom) {
    return templates.get(topology.residueOf(atom));
  }

  /** Returns whether an atom's bonds lie flat: a carbon with three, or a nitrogen beside one. */
  boolean isFlat(int atom) {
    return isFlatCarbon(atom)
        || topology.element(atom).equals("N")
            && topology.degree(atom) <= 3
            && topology.neighbours(atom).anyMatch(this::isFlatCarbon);
  }

  /** Returns whether a bond holds the atoms around it in one plane. */
  boolean isRigid(int one, int other) {
    return isFlat(one)
        && isFlat(other)
        && (topology.residueOf(one) != topology.residueOf(other)
            || template(one)
                .foreign()
                .map(own -> Components.isRigid(own, topology.name(one), topology.name(other)))
                .orElse(true));
  }

  private boolean isFlatCarbon(int atom) {
    return topology.degree(atom) == 3 && topology.element(atom).equals("C");
  }

  /** Returns the length of a bond in ångströms. Hydrogens are at their nuclei. */
  double length(int one, int other) {
    if (topology.isHydrogen(one) || topology.isHydrogen(other)) {
      return switch (topology.element(topology.isHydrogen(one) ? other : one)) {
        case "C" -> 1.09;
        case "N" -> 1.01;
        case "O" -> 0.96;
        case "SE" -> 1.46;
        default -> 1.34;
      };
    }
    return Standards.value("bond", template(one), names(one, one, other))
        .or(() -> Standards.value("bond", template(other), names(other, one, other)))
        .or(() -> idealLength(one, other))
        .orElseGet(
            () ->
                isFlat(one) && isFlat(other)
                    ? 1.33
                    : Elements.bondLength(topology.element(one), topology.element(other)));
  }

  /** The dictionary has the acid's long bond, where a chain ends in a carboxylate. */
  private Optional<Double> idealLength(int one, int other) {
    return topology.name(Math.max(one, other)).equals("OXT")
        ? Optional.of(1.25)
        : ideal(one, one, other).map(ends -> Math.sqrt(squaredDistance(ends[0], ends[1])));
  }

  /** Returns the dictionary's positions of some atoms, if one atom's residue has them all. */
  private Optional<double[][]> ideal(int seenFrom, int... atoms) {
    return template(seenFrom).idealPositions(names(seenFrom, atoms));
  }

  /** Returns the angle at a centre between two of its neighbours, in radians. */
  double angle(int one, int centre, int other) {
    if (!topology.isHydrogen(one) && !topology.isHydrogen(other)) {
      return heavyAngle(one, centre, other);
    }
    if (template(centre).foreign().isPresent()
        && topology.degree(centre) == 2
        && !isFlat(centre)
        && idealAngle(one, centre, other).isPresent()) {
      return idealAngle(one, centre, other).orElseThrow();
    }
    int[] heavy = topology.heavyNeighbours(centre).toArray();
    if (heavy.length < 2) {
      return plainAngle(centre, SULFUR_TO_HYDROGEN);
    }
    if (isFlat(centre)) {
      return Math.PI - heavyAngle(heavy[0], centre, heavy[1]) / 2;
    }
    if (topology.isHydrogen(one) && topology.isHydrogen(other)) {
      return METHYLENE;
    }
    if (heavy.length == 2) {
      return Math.acos(
          -Math.cos(heavyAngle(heavy[0], centre, heavy[1]) / 2) * Math.cos(METHYLENE / 2));
    }
    // A lone hydrogen points away from the sum of the other three directions.
    double squares = Arrays.stream(heavy).mapToDouble(each -> cosineSum(each, centre, heavy)).sum();
    return Math.acos(
        -cosineSum(topology.isHydrogen(one) ? other : one, centre, heavy) / Math.sqrt(squares));
  }

  private double cosineSum(int one, int centre, int[] others) {
    return Arrays.stream(others)
        .mapToDouble(other -> other == one ? 1 : Math.cos(heavyAngle(one, centre, other)))
        .sum();
  }

  /** The three angles of a flat atom may come from different sources, and must fill a circle. */
  private double heavyAngle(int one, int centre, int other) {
    int[] heavy = topology.heavyNeighbours(centre).toArray();
    double angle = knownAngle(one, centre, other);
    return template(centre).foreign().isPresent() && heavy.length == 3 && isFlat(centre)
        ? 2
            * Math.PI
            * angle
            / IntStream.range(0, 3)
                .mapToDouble(at -> knownAngle(heavy[at], centre, heavy[(at + 1) % 3]))
                .sum()
        : angle;
  }

  private double knownAngle(int one, int centre, int other) {
    List<String> names = names(centre, one, centre, other);
    return Standards.value("angle", template(centre), names)
        .map(Math::toRadians)
        .or(() -> names.contains("OXT") ? Optional.empty() : idealAngle(one, centre, other))
        .orElseGet(() -> plainAngle(centre, SULFUR_TO_CARBON));
  }

  /** Returns the angle that an atom's kind implies, given that for sulfur and selenium. */
  private double plainAngle(int centre, double atSulfur) {
    if (isFlat(centre)) {
      return 2 * Math.PI / 3;
    }
    return topology.element(centre).startsWith("S") ? atSulfur : TETRAHEDRAL;
  }

  private Optional<Double> idealAngle(int one, int centre, int other) {
    return ideal(centre, one, centre, other).map(LocalGeometry::angleOf);
  }

  private static double angleOf(double[][] three) {
    double before = squaredDistance(three[0], three[1]);
    double after = squaredDistance(three[1], three[2]);
    double cosine =
        (before + after - squaredDistance(three[0], three[2])) / (2 * Math.sqrt(before * after));
    return Math.acos(Math.max(-1, Math.min(1, cosine)));
  }

  private static double squaredDistance(double[] one, double[] other) {
    return Points.squaredDistance(one, 0, other, 0, 3);
  }

  /** Returns the four neighbours of a centre, so ordered that their volume is positive. */
  int[] handed(int centre) {
    int[] around = topology.neighbours(centre).toArray();
    List<String> names = names(centre, around);
    String own = topology.name(centre);
    Optional<List<String>> row =
        Standards.find(
                "hand",
                template(centre),
                List.of(own),
                words -> words.get(0).equals(own) && words.containsAll(names))
            .filter(
                any ->
                    template(centre).foreign().isEmpty() || idealAround(centre, around).isEmpty());
    List<String> order = row.map(words -> words.subList(1, words.size())).orElse(names);
    int[] ordered =
        row.isEmpty()
            ? around
            : order.stream().mapToInt(name -> around[names.indexOf(name)]).toArray();
    boolean negative =
        row.isEmpty() && idealAround(centre, around).map(Tetrad::volume).orElse(0.0) < 0;
    // A mirror turns a true centre round, but the rule that names like atoms holds in either hand.
    boolean mirrored =
        template(centre).isMirrored()
            && topology.hydrogens(centre).count() == 1
            && !ProchiralPairs.hasTwinMethyls(topology, centre);
    return negative == mirrored
        ? ordered
        : new int[] {ordered[1], ordered[0], ordered[2], ordered[3]};
  }

  /**
   * Returns a centre and its three neighbours, so ordered that their volume is positive, if it
   * keeps its hand. A sulfur or a phosphorus does, while a nitrogen turns over.
   */
  Optional<int[]> pyramid(int centre) {
    int[] four = IntStream.concat(IntStream.of(centre), topology.heavyNeighbours(centre)).toArray();
    if (four.length != 4 || !topology.element(centre).matches("S|SE|P")) {
      return Optional.empty();
    }
    return ideal(centre, four)
        .map(Tetrad::volume)
        .filter(volume -> Math.abs(volume) > 1)
        .map(volume -> volume > 0 ? four : new int[] {centre, four[2], four[1], four[3]});
  }

  /** In a ligand, an atom that a link brought stands where the one that left for it stood. */
  private Optional<double[][]> idealAround(int centre, int[] around) {
    List<String> names = names(centre, around);
    Template template = template(centre);
    if (template.foreign().isPresent()) {
      Iterator<String> gone =
          template.neighbours(topology.name(centre)).stream()
              .filter(name -> !names.contains(name))
              .toList()
              .iterator();
      names.replaceAll(name -> !template.has(name) && gone.hasNext() ? gone.next() : name);
    }
    return template.idealPositions(names);
  }

  /** Returns whether the outer two of four atoms lie on one side of the flat bond between. */
  boolean isCis(int before, int start, int end, int after) {
    int near = chainward(start, end);
    int far = chainward(end, start);
    boolean likeChain = before == near == (after == far);
    if (topology.residueOf(start) != topology.residueOf(end)) {
      Atom nitrogen = topology.atom(topology.element(start).equals("N") ? start : end);
      return likeChain
          == (nitrogen.name().equals("N") && topology.cisPeptides().contains(nitrogen.residue()));
    }
    Function<double[][], Boolean> narrow = four -> Math.abs(Tetrad.torsion(four)) < 90;
    // The dictionary lacks an atom that a link brought, which lies opposite the other on its atom.
    return tabulatedSide(start, names(start, before, start, end, after))
        .or(() -> tabulatedSide(start, names(start, after, end, start, before)))
        .or(() -> ideal(start, before, start, end, after).map(narrow))
        .orElseGet(
            () -> likeChain == ideal(start, near, start, end, far).map(narrow).orElse(false));
  }

  private Optional<Boolean> tabulatedSide(int atom, List<String> four) {
    return Standards.find(
            "cis", template(atom), four, row -> row.subList(1, 3).equals(four.subList(1, 3)))
        .map(row -> row.get(0).equals(four.get(0)) == row.get(3).equals(four.get(3)));
  }

  /**
   * Returns the neighbour of one end of a bond that leads on along the chain: the first carbon in
   * its residue, if any.
   */
  int chainward(int atom, int from) {
    Comparator<Integer> onward =
        Comparator.comparing((Integer at) -> topology.residueOf(at) != topology.residueOf(atom))
            .thenComparing(at -> !topology.element(at).equals("C"));
    return topology.neighbours(atom).filter(at -> at != from).boxed().min(onward).orElse(-1);
  }

  /** Returns atoms' names as the standards write them when seen from one atom's residue. */
  private List<String> names(int seenFrom, int... atoms) {
    List<String> names = new ArrayList<>();
    for (int atom : atoms) {
      String name = topology.name(atom);
      boolean own = topology.residueOf(atom) == topology.residueOf(seenFrom);
      names.add(own ? name : (name.equals("N") || name.equals("P") ? "+" : "-") + name);
    }
    return names;
  }
}
