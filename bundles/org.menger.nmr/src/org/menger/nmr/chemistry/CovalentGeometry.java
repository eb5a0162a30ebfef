package org.menger.nmr.chemistry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.menger.core.internal.geometry.Points;
import org.menger.nmr.model.AtomPair;
import org.menger.nmr.model.Dihedral;
import org.menger.nmr.model.Topology;
import org.menger.pdb.chemistry.Tetrad;

/**
 * The shape that a molecule's bonds give it, as distances and signed volumes.
 *
 * @param byPair the distances across one and two bonds, and across three where the middle one is
 *     flat
 * @param hands the four neighbours of each tetrahedral atom
 * @param planes fours of atoms that lie in a plane; peptide bonds are left to {@link Torsions}
 */
public record CovalentGeometry(
    Map<AtomPair, Span> byPair, List<Hand> hands, List<Dihedral> planes) {
  /** In cubic ångströms. The four hydrogens of methane, the smallest hand, have 4. */
  private static final double LEAST_VOLUME = 2;

  /** In ångströms. A quarter turn of a double bond changes a distance across it by about 0.4. */
  private static final double MOST_STRETCH = 0.35;

  /** A fixed distance in ångströms, across so many bonds. */
  public record Span(int first, int second, double length, int bonds) {}

  /**
   * A tetrahedral atom.
   *
   * @param centre the atom
   * @param around its neighbours, in an order whose triple product is positive; the centre itself
   *     stands first for a lone pair
   * @param volume that product, in cubic ångströms
   */
  public record Hand(int centre, Dihedral around, double volume) {
    /** Returns whether a model has the centre within its neighbours, and those in order. */
    public boolean isKept(double[] positions) {
      return IntStream.range(0, around.first() == centre ? 1 : 4)
          .allMatch(corner -> volume(positions, corner) > 0);
    }

    private double volume(double[] positions, int corner) {
      int[] atoms = around.atoms();
      atoms[corner] = centre;
      return Tetrad.volume(Tetrad.positions(positions, atoms));
    }
  }

  /** Returns the standard geometry of a molecule that {@link TopologyBuilder} has built. */
  public static CovalentGeometry of(Topology topology) {
    LocalGeometry local = new LocalGeometry(topology);
    CovalentGeometry geometry =
        new CovalentGeometry(new LinkedHashMap<>(), new ArrayList<>(), new ArrayList<>());
    for (AtomPair bond : topology.bonds()) {
      geometry.add(bond.first(), bond.second(), local.length(bond.first(), bond.second()), 1);
    }
    for (int centre = 0; centre < topology.size(); centre++) {
      geometry.addCentre(local, centre, topology.neighbours(centre).toArray());
    }
    for (AtomPair bond : topology.bonds()) {
      if (local.isRigid(bond.first(), bond.second())) {
        geometry.addFlatBond(topology, local, bond.first(), bond.second());
      }
    }
    return geometry;
  }

  /** Returns the fixed distances. */
  public Collection<Span> spans() {
    return byPair.values();
  }

  /**
   * Returns whether a model has each flat bond of its ligands and modified residues on its side.
   */
  public boolean keepsSides(Topology topology, double[] positions) {
    return spans().stream()
        .filter(
            span ->
                span.bonds == 3
                    && topology.atom(span.first).hetero()
                    && topology.residueOf(span.first) == topology.residueOf(span.second))
        .allMatch(
            span ->
                Math.abs(Points.distance(positions, 3, span.first, span.second) - span.length)
                    < MOST_STRETCH);
  }

  /** Returns the squared distance of two atoms, or NaN if it is not fixed. */
  public double square(int one, int other) {
    return one == other ? 0 : Math.pow(length(one, other), 2);
  }

  private double length(int one, int other) {
    Span span = byPair.get(AtomPair.sorted(one, other));
    return span == null ? Double.NaN : span.length();
  }

  private void add(int one, int other, double length, int bonds) {
    byPair.putIfAbsent(AtomPair.sorted(one, other), new Span(one, other, length, bonds));
  }

  private void addCentre(LocalGeometry local, int centre, int[] around) {
    for (int one = 0; one < around.length; one++) {
      for (int other = one + 1; other < around.length; other++) {
        double left = length(centre, around[one]);
        double right = length(centre, around[other]);
        double cosine = Math.cos(local.angle(around[one], centre, around[other]));
        double across = Math.sqrt(left * left + right * right - 2 * left * right * cosine);
        add(around[one], around[other], across, 2);
      }
    }
    if (around.length == 4) {
      int[] handed = local.handed(centre);
      // A metal's four neighbours may lie in a plane.
      if (volume(handed) > LEAST_VOLUME) {
        hands.add(new Hand(centre, Dihedral.of(handed), volume(handed)));
      }
    } else if (around.length == 3 && local.isFlat(centre)) {
      planes.add(new Dihedral(centre, around[0], around[1], around[2]));
    } else if (around.length == 3) {
      local
          .pyramid(centre)
          .ifPresent(four -> hands.add(new Hand(centre, Dihedral.of(four), volume(four))));
    }
  }

  /** The volume is the root of the determinant of the three edges' inner products. */
  private double volume(int[] four) {
    double[][] products = new double[4][3];
    for (int row = 1; row < 4; row++) {
      for (int column = 1; column < 4; column++) {
        double sides = square(four[0], four[row]) + square(four[0], four[column]);
        products[row][column - 1] = (sides - square(four[row], four[column])) / 2;
      }
    }
    return Math.sqrt(Math.max(0, Tetrad.volume(products)));
  }

  /** The atoms on one side of the bond keep their distance, as do those that carry the chain on. */
  private void addFlatBond(Topology topology, LocalGeometry local, int start, int end) {
    int near = local.chainward(start, end);
    int far = local.chainward(end, start);
    for (int before : topology.neighbours(start).filter(atom -> atom != end).toArray()) {
      for (int after :
          topology.neighbours(end).filter(at -> at != start && at != before).toArray()) {
        boolean cis = local.isCis(before, start, end, after);
        if (cis || before == near && after == far) {
          double first = length(before, start);
          double last = length(end, after);
          double opening = local.angle(before, start, end);
          double closing = local.angle(start, end, after);
          double along = length(start, end) - first * Math.cos(opening) - last * Math.cos(closing);
          double across = first * Math.sin(opening) + (cis ? -last : last) * Math.sin(closing);
          add(before, after, Math.hypot(along, across), 3);
        }
      }
    }
    if (near >= 0 && far >= 0 && topology.residueOf(start) == topology.residueOf(end)) {
      planes.add(new Dihedral(near, start, end, far));
    }
  }
}
