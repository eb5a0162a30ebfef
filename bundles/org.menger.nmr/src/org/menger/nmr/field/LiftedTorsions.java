package org.menger.nmr.field;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.PairList;
import org.menger.nmr.chemistry.CovalentGeometry;
import org.menger.nmr.kernel.SpanTerm;
import org.menger.nmr.kernel.VolumeTerm;
import org.menger.nmr.model.Arc;
import org.menger.nmr.model.Bond;
import org.menger.nmr.model.Dihedral;
import org.menger.refine.objective.Term;

/**
 * Ranges of dihedral angles in a form that holds in four dimensions. There the angle itself, taken
 * on three coordinates, spins wildly whenever a bond points along the fourth. But its cosine
 * follows from the distance between the outer atoms, and its sine from the signed volume, and both
 * are smooth. Each is kept within what the range allows.
 *
 * @param spans the ranges of the distances, weighted so that an error counts as one in the cosine
 * @param volumes the same for the volumes and the sine
 */
record LiftedTorsions(Network spans, VolumeTerm volumes) {
  /** Takes those of some ranges whose four atoms are bonded in a row. */
  static LiftedTorsions of(Stream<Arc> arcs, CovalentGeometry geometry, int atomCount) {
    Map<Bond, Double> lengths =
        geometry.spans().stream()
            .collect(
                Collectors.toMap(
                    span -> Bond.between(span.first(), span.second()),
                    CovalentGeometry.Span::length));
    PairList spans = new PairList();
    VolumeTerm.Builder volumes = new VolumeTerm.Builder();
    arcs.forEach(arc -> add(arc, lengths, spans, volumes));
    return new LiftedTorsions(spans.toNetwork(atomCount), volumes.build());
  }

  /** Returns the two terms for a stage. */
  List<Term> at(int width, double strength) {
    return List.of(new SpanTerm(spans, width, strength), volumes.at(width, strength));
  }

  private static void add(
      Arc arc, Map<Bond, Double> lengths, PairList spans, VolumeTerm.Builder volumes) {
    Dihedral four = arc.dihedral();
    ToDoubleBiFunction<Integer, Integer> square =
        (one, other) -> Math.pow(lengths.getOrDefault(Bond.between(one, other), Double.NaN), 2);
    double axis = Math.sqrt(square.applyAsDouble(four.second(), four.third()));
    // Each outer atom's place along the axis, from the second atom, and its distance from the axis.
    double[] along = new double[2];
    double[] off = new double[2];
    for (int end = 0; end < 2; end++) {
      int atom = end == 0 ? four.first() : four.fourth();
      along[end] =
          (square.applyAsDouble(atom, four.second())
                  + axis * axis
                  - square.applyAsDouble(atom, four.third()))
              / (2 * axis);
      off[end] = Math.sqrt(square.applyAsDouble(atom, four.second()) - along[end] * along[end]);
    }
    double product = off[0] * off[1];
    if (product > 0.1) {
      double mean = Math.pow(along[1] - along[0], 2) + off[0] * off[0] + off[1] * off[1];
      spans.add(
          four.first(),
          four.fourth(),
          Math.sqrt(Math.max(0, mean - 2 * product * greatest(arc, 0))),
          Math.sqrt(mean + 2 * product * greatest(arc, 180)),
          2);
      volumes.add(
          four,
          -axis * product * greatest(arc, -90),
          axis * product * greatest(arc, 90),
          Math.pow(axis * product, -2));
    }
  }

  /** Returns the greatest cosine of the angle between a direction and any point of an arc. */
  private static double greatest(Arc arc, double direction) {
    return Math.cos(
        Math.toRadians(
            Math.max(
                0, Math.abs(Math.IEEEremainder(arc.centre() - direction, 360)) - arc.halfWidth())));
  }
}
