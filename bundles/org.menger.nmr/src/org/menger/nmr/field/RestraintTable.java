package org.menger.nmr.field;

import java.util.List;
import java.util.stream.IntStream;
import org.menger.nmr.model.AtomPair;
import org.menger.nmr.model.DistanceRestraint;
import org.menger.nmr.model.Experiment;
import org.menger.nmr.model.Topology;

/** The distance restraints in flat arrays, and the cost of each at a distance. */
final class RestraintTable {
  /**
   * The share of its upper limit that a distance between protons is drawn towards, and the least
   * that they can be apart.
   */
  private static final double SHARE = 0.7;

  private static final double TOUCHING = 2;

  /** Where each restraint's atoms begin, and the named atoms, two for each pair. */
  final int[] starts;

  final int[] names;

  private final double[] lower;
  private final double[] upper;
  private final double[] weights;

  /** The distance that each restraint is drawn towards from above; infinite for none. */
  private final double[] likely;

  RestraintTable(Experiment experiment) {
    List<DistanceRestraint> restraints = experiment.distances();
    starts = new int[restraints.size() + 1];
    for (int at = 0; at < restraints.size(); at++) {
      starts[at + 1] = starts[at] + 2 * restraints.get(at).pairs().size();
    }
    names =
        restraints.stream()
            .flatMap(restraint -> restraint.pairs().stream())
            .flatMapToInt(pair -> IntStream.of(pair.first(), pair.second()))
            .toArray();
    lower = restraints.stream().mapToDouble(DistanceRestraint::lower).toArray();
    upper = restraints.stream().mapToDouble(DistanceRestraint::upper).toArray();
    weights =
        ForceField.relative(restraints.stream().mapToDouble(DistanceRestraint::weight).toArray());
    likely =
        restraints.stream()
            .mapToDouble(restraint -> likely(restraint, experiment.topology()))
            .toArray();
  }

  /**
   * An upper limit between protons comes from a peak, and is set well above the distance that the
   * peak suggests.
   */
  private static double likely(DistanceRestraint restraint, Topology topology) {
    AtomPair pair = restraint.pairs().get(0);
    boolean protons =
        topology.atom(pair.first()).isHydrogen() && topology.atom(pair.second()).isHydrogen();
    return protons
        ? Math.max(Math.max(restraint.lower(), TOUCHING), SHARE * restraint.upper())
        : Double.POSITIVE_INFINITY;
  }

  int size() {
    return lower.length;
  }

  /** Returns a restraint's cost at a distance, and puts its derivative into the given cell. */
  double cost(int restraint, double distance, Weights stage, boolean doubting, double[] slope) {
    double cost = 0;
    slope[0] = 0;
    double excess =
        distance > upper[restraint]
            ? distance - upper[restraint]
            : distance < lower[restraint] ? distance - lower[restraint] : 0;
    if (excess != 0) {
      // Far out, the cost grows in proportion, or when doubting as a logarithm, so that a wrong
      // restraint cannot dominate.
      double root = 1 + excess * excess;
      root = doubting ? root : Math.sqrt(root);
      cost = stage.distances() * (doubting ? Math.log(root) : 2 * (root - 1));
      slope[0] = 2 * stage.distances() * excess / root;
    }
    if (distance > likely[restraint] && stage.pull() > 0) {
      double share = likely[restraint] / distance;
      cost += stage.pull() * (1 - share) * (1 - share);
      slope[0] += 2 * stage.pull() * (1 - share) * share / distance;
    }
    slope[0] *= weights[restraint];
    return weights[restraint] * cost;
  }
}
