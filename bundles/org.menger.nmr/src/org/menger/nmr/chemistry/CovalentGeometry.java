package org.menger.nmr.chemistry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.menger.nmr.model.Bond;
import org.menger.nmr.model.Dihedral;
import org.menger.nmr.model.Topology;
import org.menger.pdb.chemistry.Tetrad;

/**
 * The shape that a molecule's bonds give it, as distances and signed volumes.
 *
 * @param spans the distances across one and two bonds, and across three where the middle one is
 *     flat
 * @param hands the four neighbours of each tetrahedral atom
 * @param planes fours of atoms that lie in a plane; peptide bonds are left to {@link Torsions}
 */
public record CovalentGeometry(List<Span> spans, List<Hand> hands, List<Dihedral> planes) {
  /**
   * A fixed distance.
   *
   * @param first an atom
   * @param second another
   * @param length in ångströms
   * @param bonds how many bonds it spans
   */
  public record Span(int first, int second, double length, int bonds) {}

  /**
   * A tetrahedral atom.
   *
   * @param centre the atom
   * @param around its neighbours, in an order whose triple product is positive
   * @param volume that product, in cubic ångströms
   */
  public record Hand(int centre, Dihedral around, double volume) {
    /**
     * Returns whether a model has the centre within its neighbours, and those in the right order.
     */
    public boolean isKept(double[] positions) {
      return IntStream.range(0, 4)
          .allMatch(
              corner -> {
                int[] atoms = around.atoms();
                atoms[corner] = centre;
                return Tetrad.volume(Tetrad.positions(positions, atoms)) > 0;
              });
    }
  }

  /** Returns the standard geometry of a molecule that {@link TopologyBuilder} has built. */
  public static CovalentGeometry of(Topology topology) {
    LocalGeometry local = new LocalGeometry(topology);
    Map<Bond, Span> spans = new LinkedHashMap<>();
    List<Hand> hands = new ArrayList<>();
    List<Dihedral> planes = new ArrayList<>();
    for (Bond bond : topology.bonds()) {
      spans.put(
          bond,
          new Span(bond.first(), bond.second(), local.length(bond.first(), bond.second()), 1));
    }
    for (int centre = 0; centre < topology.size(); centre++) {
      int[] around = topology.neighbours(centre).toArray();
      for (int one = 0; one < around.length; one++) {
        for (int other = one + 1; other < around.length; other++) {
          double length =
              thirdSide(
                  spans.get(Bond.between(centre, around[one])).length(),
                  spans.get(Bond.between(centre, around[other])).length(),
                  local.angle(around[one], centre, around[other]));
          spans.putIfAbsent(
              Bond.between(around[one], around[other]),
              new Span(around[one], around[other], length, 2));
        }
      }
      if (around.length == 4) {
        hands.add(hand(centre, local.handed(centre), spans));
      } else if (around.length == 3 && local.isFlat(centre)) {
        planes.add(new Dihedral(centre, around[0], around[1], around[2]));
      }
    }
    for (Bond bond : topology.bonds()) {
      if (local.isFlat(bond.first()) && local.isFlat(bond.second())) {
        addFlatBond(topology, local, bond, spans, planes);
      }
    }
    return new CovalentGeometry(List.copyOf(spans.values()), hands, planes);
  }

  private static double thirdSide(double one, double other, double angle) {
    return Math.sqrt(one * one + other * other - 2 * one * other * Math.cos(angle));
  }

  /** The volume is the root of the determinant of the three edges' inner products. */
  private static Hand hand(int centre, int[] around, Map<Bond, Span> spans) {
    double[] products = new double[9];
    Arrays.setAll(
        products,
        at ->
            (square(spans, around[0], around[1 + at / 3])
                    + square(spans, around[0], around[1 + at % 3])
                    - square(spans, around[1 + at / 3], around[1 + at % 3]))
                / 2);
    double determinant =
        Tetrad.volume(
            new double[][] {
              new double[3],
              Arrays.copyOfRange(products, 0, 3),
              Arrays.copyOfRange(products, 3, 6),
              Arrays.copyOfRange(products, 6, 9)
            });
    return new Hand(
        centre,
        new Dihedral(around[0], around[1], around[2], around[3]),
        Math.sqrt(Math.max(0, determinant)));
  }

  private static double square(Map<Bond, Span> spans, int one, int other) {
    return one == other ? 0 : Math.pow(spans.get(Bond.between(one, other)).length(), 2);
  }

  /**
   * The atoms on one side of the bond keep their distance, and so do those that carry the chain on.
   */
  private static void addFlatBond(
      Topology topology,
      LocalGeometry local,
      Bond bond,
      Map<Bond, Span> spans,
      List<Dihedral> planes) {
    int start = bond.first();
    int end = bond.second();
    int near = local.chainward(start, end);
    int far = local.chainward(end, start);
    for (int before : topology.neighbours(start).filter(atom -> atom != end).toArray()) {
      for (int after :
          topology.neighbours(end).filter(atom -> atom != start && atom != before).toArray()) {
        boolean cis = local.isCis(before, start, end, after);
        if (cis || before == near && after == far) {
          double first = spans.get(Bond.between(before, start)).length();
          double last = spans.get(Bond.between(end, after)).length();
          double opening = local.angle(before, start, end);
          double closing = local.angle(start, end, after);
          double along =
              spans.get(bond).length() - first * Math.cos(opening) - last * Math.cos(closing);
          double across = first * Math.sin(opening) + (cis ? -last : last) * Math.sin(closing);
          spans.putIfAbsent(
              Bond.between(before, after), new Span(before, after, Math.hypot(along, across), 3));
        }
      }
    }
    if (near >= 0 && far >= 0 && topology.residueOf(start) == topology.residueOf(end)) {
      planes.add(new Dihedral(near, start, end, far));
    }
  }
}
