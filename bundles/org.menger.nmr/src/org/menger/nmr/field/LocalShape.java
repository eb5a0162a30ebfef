package org.menger.nmr.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.PairList;
import org.menger.nmr.chemistry.CovalentGeometry;
import org.menger.nmr.field.VolumeTerm.Volume;
import org.menger.nmr.model.Arc;
import org.menger.nmr.model.Dihedral;
import org.menger.nmr.model.Topology;
import org.menger.refine.objective.Term;

/**
 * Ranges of distances and of signed volumes, which hold a local shape in three dimensions and in
 * four.
 */
record LocalShape(Network spans, List<Volume> volumes) {
  /** The stiffness of a span across one, two and three bonds. */
  private static final double[] STIFFNESS = {1.3, 1, 0.3};

  /** A volume's error is divided by an area, in square ångströms, to make it a length. */
  private static final double HAND_AREA = 5;

  private static final double PLANE_AREA = 3;

  /** A centre and three heavy neighbours have a volume of about 2.5 Å³, and never under this. */
  private static final double LEAST_PUCKER = 1.8;

  /** The weight of that volume. At 1 it limits the step of the dynamics. */
  private static final double PUCKER = 0.2;

  /** Returns what holds a molecule's bonds, angles, hands and planes. */
  static LocalShape covalent(CovalentGeometry geometry, Topology topology) {
    return of(geometry, topology, geometry.planes(), atoms -> true);
  }

  /**
   * Returns what is left to hold while hydrogens ride. The planes across bonds are left out too:
   * they would trap an end group, such as arginine's, that has to turn over.
   */
  static LocalShape carrying(CovalentGeometry geometry, Topology topology, Riders riders) {
    Predicate<Dihedral> isAroundAtom =
        four -> topology.neighbours(four.first()).anyMatch(atom -> atom == four.fourth());
    List<Dihedral> planes = geometry.planes().stream().filter(isAroundAtom).toList();
    return of(geometry, topology, planes, atoms -> !riders.includeAny(atoms));
  }

  private static LocalShape of(
      CovalentGeometry geometry,
      Topology topology,
      List<Dihedral> planes,
      Predicate<int[]> isHeld) {
    PairList pairs = new PairList(geometry.spans().size());
    for (CovalentGeometry.Span span : geometry.spans()) {
      double length = span.length();
      if (isHeld.test(new int[] {span.first(), span.second()})) {
        pairs.add(span.first(), span.second(), length, length, STIFFNESS[span.bonds() - 1]);
      }
    }
    List<Volume> volumes = new ArrayList<>();
    for (CovalentGeometry.Hand hand : geometry.hands()) {
      volumes.add(new Volume(hand.around(), hand.volume(), hand.volume(), Math.pow(HAND_AREA, -2)));
      // This keeps the hand while the hydrogen rides, and the centre within its neighbours.
      if (topology.hydrogens(hand.centre()).count() == 1) {
        int[] corners = hand.around().atoms();
        Arrays.setAll(
            corners, at -> topology.isHydrogen(corners[at]) ? hand.centre() : corners[at]);
        volumes.add(new Volume(Dihedral.of(corners), LEAST_PUCKER, 2 * hand.volume(), PUCKER));
      }
    }
    planes.forEach(four -> volumes.add(new Volume(four, 0, 0, Math.pow(PLANE_AREA, -2))));
    volumes.removeIf(volume -> !isHeld.test(volume.four().atoms()));
    return new LocalShape(pairs.toNetwork(topology.size()), volumes);
  }

  /**
   * Returns what holds those of some angles whose four atoms are bonded in a row. In four
   * dimensions the angle itself, taken on three coordinates, spins wildly whenever a bond points
   * along the fourth. But its cosine follows from the distance between the outer atoms, and its
   * sine from the signed volume, and both are smooth. Each is kept within what the range allows,
   * and weighted so that an error counts as one in the cosine or sine.
   */
  static LocalShape ofAngles(List<Arc> arcs, CovalentGeometry geometry, int atomCount) {
    PairList spans = new PairList();
    List<Volume> volumes = new ArrayList<>();
    for (Arc arc : arcs) {
      Dihedral four = arc.dihedral();
      double axis = Math.sqrt(geometry.square(four.second(), four.third()));
      // Each outer atom's place along the axis, from the second atom, and its distance from it.
      double[] along = new double[2];
      double[] off = new double[2];
      for (int end = 0; end < 2; end++) {
        int atom = end == 0 ? four.first() : four.fourth();
        double square = geometry.square(atom, four.second());
        along[end] = (square + axis * axis - geometry.square(atom, four.third())) / (2 * axis);
        off[end] = Math.sqrt(square - along[end] * along[end]);
      }
      double product = off[0] * off[1];
      if (product > 0.1) {
        double mean = Math.pow(along[1] - along[0], 2) + off[0] * off[0] + off[1] * off[1];
        double shortest = Math.sqrt(Math.max(0, mean - 2 * product * greatest(arc, 0)));
        double longest = Math.sqrt(mean + 2 * product * greatest(arc, 180));
        spans.add(four.first(), four.fourth(), shortest, longest, 2);
        double full = axis * product;
        volumes.add(
            new Volume(
                four, -full * greatest(arc, -90), full * greatest(arc, 90), Math.pow(full, -2)));
      }
    }
    return new LocalShape(spans.toNetwork(atomCount), volumes);
  }

  /** Returns the greatest cosine of the angle between a direction and any point of an arc. */
  private static double greatest(Arc arc, double direction) {
    return Math.cos(Math.toRadians(arc.excess(direction)));
  }

  /** Returns the two terms for a stage. */
  List<Term> at(int width, double ofSpans, double ofVolumes) {
    return List.of(new SpanTerm(spans, width, ofSpans), new VolumeTerm(volumes, width, ofVolumes));
  }
}
