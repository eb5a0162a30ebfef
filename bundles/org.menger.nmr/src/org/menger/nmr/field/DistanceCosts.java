package org.menger.nmr.field;

import java.util.Arrays;
import java.util.List;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.PairList;
import org.menger.nmr.model.DistanceRestraint;
import org.menger.nmr.model.Experiment;
import org.menger.nmr.model.Naming;
import org.menger.nmr.model.Topology;
import org.menger.refine.objective.Curvature;

/** The costs of the distance restraints, each on d = (Σ r⁻⁶)^(-1/6) over its pairs of atoms. */
final class DistanceCosts {
  /**
   * The share of its upper limit that a distance between protons is drawn towards, and the least
   * that they can be apart.
   */
  private static final double SHARE = 0.7;

  private static final double TOUCHING = 2;

  /** Less a sixth of a number's bits, this gives the bits of its power -1/6 to within 4%. */
  private static final long SIXTH_ROOT_BITS = 0x4A97200000000000L;

  /** Where each restraint's atoms begin, and the named atoms, two for each pair. */
  private final int[] starts;

  private final int[] names;
  private final boolean doubting;

  private final double[] lower;
  private final double[] upper;
  private final double[] weights;

  /** The distance that each restraint is drawn towards from above; infinite for none. */
  private final double[] likely;

  DistanceCosts(Experiment experiment, boolean doubting) {
    this.doubting = doubting;
    List<DistanceRestraint> restraints = experiment.distances();
    starts = new int[restraints.size() + 1];
    for (int at = 0; at < restraints.size(); at++) {
      starts[at + 1] = starts[at] + 2 * restraints.get(at).pairs().size();
    }
    names = restraints.stream().flatMapToInt(one -> Arrays.stream(one.ends())).toArray();
    lower = restraints.stream().mapToDouble(DistanceRestraint::lower).toArray();
    upper = restraints.stream().mapToDouble(DistanceRestraint::upper).toArray();
    weights = ForceField.relative(restraints);
    likely = restraints.stream().mapToDouble(one -> likely(one, experiment.topology())).toArray();
  }

  /**
   * An upper limit between protons comes from a peak, and is set well above the distance that the
   * peak suggests.
   */
  private static double likely(DistanceRestraint restraint, Topology topology) {
    return restraint.pairs().get(0).atoms().allMatch(topology::isHydrogen)
        ? Math.max(Math.max(restraint.lower(), TOUCHING), SHARE * restraint.upper())
        : Double.POSITIVE_INFINITY;
  }

  /** Returns a restraint's cost at a distance, and puts its derivative into the given cell. */
  double cost(int restraint, double distance, Weights stage, double[] slope) {
    double cost = 0;
    slope[0] = 0;
    double below = distance < lower[restraint] ? distance - lower[restraint] : 0;
    double excess = distance > upper[restraint] ? distance - upper[restraint] : below;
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

  /** The term of one stage, for one thread. */
  final class Weighed implements SoftTerm {
    private final Weights stage;
    private final boolean lifted;
    private final int[] atoms;
    private final double[] inverses;
    private final double[] sums;
    private final double[] distances;
    private final double[] slope = new double[1];

    Weighed(Naming naming, int width, Weights stage) {

      this.stage = stage;

      lifted = width > 3;
      atoms = Arrays.stream(names).map(name -> width * naming.atom(name)).toArray();
      inverses = new double[atoms.length / 2];
      sums = new double[lower.length];
      distances = new double[lower.length];
    }

    @Override
    public double evaluate(double[] values, double[] gradient) {
      measure(values);
      double total = 0;
      for (int restraint = 0; restraint < sums.length; restraint++) {
        total += cost(restraint, distances[restraint], stage, slope);
        if (slope[0] != 0) {
          double factor = slope[0] * distances[restraint] / (2 * sums[restraint]);
          for (int at = starts[restraint]; at < starts[restraint + 1]; at += 2) {
            double square = inverses[at >> 1] * inverses[at >> 1];
            double pull = factor * square * square;
            Pairs.stretch(values, gradient, atoms[at], atoms[at + 1], lifted, pull);
          }
        }
      }
      return total;
    }

    private void measure(double[] values) {
      for (int pair = 0; pair < inverses.length; pair++) {
        inverses[pair] =
            1 / (Pairs.square(values, atoms[2 * pair], atoms[2 * pair + 1], lifted) + Pairs.TINY);
      }
      for (int restraint = 0; restraint < sums.length; restraint++) {
        double sum = 0;
        for (int pair = starts[restraint] >> 1; pair < starts[restraint + 1] >> 1; pair++) {
          sum += inverses[pair] * inverses[pair] * inverses[pair];
        }
        sums[restraint] = sum;
        distances[restraint] =
            Double.longBitsToDouble(SIXTH_ROOT_BITS - Double.doubleToRawLongBits(sum) / 6);
      }
      // Newton's steps over the whole array can run on vector units, which Math.cbrt cannot.
      for (int step = 0; step < 4; step++) {
        for (int restraint = 0; restraint < sums.length; restraint++) {
          double root = distances[restraint];
          double cube = root * root * root;
          distances[restraint] = root * (7 - sums[restraint] * cube * cube) * (1.0 / 6);
        }
      }
    }

    /** Each restraint that pulls counts as a spring between its first two atoms. */
    @Override
    public void linearize(double[] values, Curvature into) {
      measure(values);
      int width = lifted ? 4 : 3;
      PairList springs = new PairList(sums.length);
      for (int restraint = 0; restraint < sums.length; restraint++) {
        int at = starts[restraint];
        if (cost(restraint, distances[restraint], stage, slope) > 0) {
          springs.add(atoms[at] / width, atoms[at + 1] / width, 0, 0, stage.distances() / 2);
        }
      }
      Network network = springs.toNetwork(values.length / width);
      into.add(new Curvature.Springs(network, network.weights(), List.of()));
    }
  }
}
