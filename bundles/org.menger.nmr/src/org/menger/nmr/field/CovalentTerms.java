package org.menger.nmr.field;

import java.util.Arrays;
import java.util.List;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.PairList;
import org.menger.nmr.chemistry.CovalentGeometry;
import org.menger.nmr.kernel.SpanTerm;
import org.menger.nmr.kernel.VolumeTerm;
import org.menger.nmr.model.Dihedral;
import org.menger.nmr.model.Topology;
import org.menger.refine.objective.Term;

/**
 * The terms that hold a molecule's bonds, angles, hands and planes.
 *
 * @param spans the fixed distances, each weighted by its stiffness
 * @param volumes the signed volumes
 */
record CovalentTerms(Network spans, VolumeTerm volumes) {
  /** The stiffness of a span across one, two and three bonds. */
  private static final double[] STIFFNESS = {1.3, 1, 0.3};

  /** A volume's error is divided by an area, in square ångströms, to make it a length. */
  private static final double HAND_AREA = 5;

  private static final double PLANE_AREA = 3;

  /**
   * A centre and three heavy neighbours have a volume of about 2.5 Å³, which is kept above this.
   */
  private static final double LEAST_PUCKER = 1.8;

  static CovalentTerms of(CovalentGeometry geometry, Topology topology) {
    PairList pairs = new PairList(geometry.spans().size());
    for (CovalentGeometry.Span span : geometry.spans()) {
      pairs.add(
          span.first(), span.second(), span.length(), span.length(), STIFFNESS[span.bonds() - 1]);
    }
    VolumeTerm.Builder volumes = new VolumeTerm.Builder();
    for (CovalentGeometry.Hand hand : geometry.hands()) {
      volumes.add(hand.around(), hand.volume(), hand.volume(), Math.pow(HAND_AREA, -2));
      // Held by its four neighbours alone, a centre under strain could pop through the heavy ones.
      if (topology.hydrogens(hand.centre()).count() == 1) {
        int[] corners =
            Arrays.stream(hand.around().atoms())
                .map(atom -> topology.atom(atom).isHydrogen() ? hand.centre() : atom)
                .toArray();
        volumes.add(
            new Dihedral(corners[0], corners[1], corners[2], corners[3]),
            LEAST_PUCKER,
            2 * hand.volume(),
            1);
      }
    }
    geometry.planes().forEach(plane -> volumes.add(plane, 0, 0, Math.pow(PLANE_AREA, -2)));
    return new CovalentTerms(pairs.toNetwork(topology.size()), volumes.build());
  }

  /** Returns the two terms for a stage. */
  List<Term> at(int width, Weights weights) {
    return List.of(
        new SpanTerm(spans, width, weights.covalent()), volumes.at(width, weights.hands()));
  }
}
