package org.menger.nmr.field;

import java.util.Arrays;
import java.util.List;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.PairList;
import org.menger.nmr.kernel.Pairs;
import org.menger.nmr.kernel.SoftTerm;
import org.menger.nmr.model.Naming;
import org.menger.refine.objective.Curvature;

/** The distance restraints, each on d = (Σ r⁻⁶)^(-1/6) over its pairs of atoms. */
final class RestraintTerm implements SoftTerm {
  /** Less a sixth of a number's bits, this gives the bits of its power -1/6 to within 4%. */
  private static final long SIXTH_ROOT_BITS = 0x4A97200000000000L;

  private final RestraintTable table;
  private final Weights weights;
  private final boolean doubting;
  private final boolean lifted;
  private final int[] atoms;
  private final double[] inverses;
  private final double[] sums;
  private final double[] distances;
  private final double[] slope = new double[1];

  RestraintTerm(RestraintTable table, Naming naming, int width, Weights weights, boolean doubting) {
    this.table = table;
    this.weights = weights;
    this.doubting = doubting;
    lifted = width > 3;
    atoms = new int[table.names.length];
    Arrays.setAll(atoms, at -> width * naming.atom(table.names[at]));
    inverses = new double[atoms.length / 2];
    sums = new double[table.size()];
    distances = new double[table.size()];
  }

  @Override
  public double evaluate(double[] values, double[] gradient) {
    measure(values);
    int[] starts = table.starts;
    double cost = 0;
    for (int restraint = 0; restraint < sums.length; restraint++) {
      cost += table.cost(restraint, distances[restraint], weights, doubting, slope);
      if (slope[0] != 0) {
        double factor = slope[0] * distances[restraint] / (2 * sums[restraint]);
        for (int at = starts[restraint]; at < starts[restraint + 1]; at += 2) {
          double square = inverses[at >> 1] * inverses[at >> 1];
          Pairs.stretch(
              values, gradient, atoms[at], atoms[at + 1], lifted, factor * square * square);
        }
      }
    }
    return cost;
  }

  private void measure(double[] values) {
    for (int pair = 0; pair < inverses.length; pair++) {
      inverses[pair] =
          1 / (Pairs.square(values, atoms[2 * pair], atoms[2 * pair + 1], lifted) + Pairs.TINY);
    }
    int[] starts = table.starts;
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
      int at = table.starts[restraint];
      if (table.cost(restraint, distances[restraint], weights, doubting, slope) > 0) {
        springs.add(
            atoms[at] / width,
            atoms[at + 1] / width,
            distances[restraint],
            distances[restraint],
            weights.distances() / 2);
      }
    }
    Network network = springs.toNetwork(values.length / width);
    into.add(new Curvature.Springs(network, network.weight(), List.of()));
  }
}
