package org.menger.refine.range;

import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.statistics.Statistics;
import org.menger.refine.noise.Residuals;
import org.menger.refine.objective.Loss;

/**
 * Tests whether a move has stretched some region of a layout, in some direction, by more than the
 * measured distances allow. Pairs are grouped by place and direction; chance changes of their
 * residuals cancel within a group, and a stretch does not.
 */
final class Distortion {
  /** Three tell a middle from its two sides, and still leave each group many pairs. */
  private static final int CELLS_PER_AXIS = 3;

  /**
   * A cut-off that differs with direction stretches the whole evenly, which the many groups would
   * dilute. So that is tested alone too; a true move scores about -0.5, give or take a half.
   */
  private static final double STRETCHED = 1.3;

  private Distortion() {}

  /** Returns whether the distances refute a move from the most likely layout. */
  static boolean refutes(Part part, double[] before, double[] after, Loss loss) {
    double[] change = new Residuals(part, after, loss).values();
    Vectors.add(change, -1, new Residuals(part, before, loss).values());

    return byGroup(part, before, change, loss) > 0
        || byDirection(part, before, change, loss) > STRETCHED;
  }

  /** Returns the normal score of the change's χ² along the strains that keep the volume. */
  private static double byDirection(Part part, double[] points, double[] change, Loss loss) {
    Network network = part.network();
    int dimension = part.dimension();
    double[] strain = new double[dimension * dimension];
    double norm = Double.MIN_NORMAL;
    for (int pair = 0; pair < change.length; pair++) {
      int first = network.first(pair) * dimension;
      int second = network.second(pair) * dimension;
      double length = network.length(pair, points, dimension);
      double response =
          network.isPlain(pair) ? loss.factor(network.weight(pair), length) * length : 0;
      norm += response * response;
      double share = length > 0 ? change[pair] / loss.size() * response : 0;
      double stretch = length > 0 ? share / (length * length) : 0;
      for (int row = 0; row < dimension; row++) {
        double along = stretch * (points[first + row] - points[second + row]);
        for (int column = 0; column < dimension; column++) {
          strain[row * dimension + column] +=
              along * (points[first + column] - points[second + column]);
        }
        strain[row * dimension + row] -= share / dimension;
      }
    }
    // For directions spread evenly, each of the independent strains has this variance.
    double variance = 2 * norm / (dimension * (dimension + 2));
    return dimension == 1
        ? 0
        : Statistics.chiSquaredScore(
            Vectors.dot(strain, strain) / variance, dimension * (dimension + 1) / 2.0 - 1);
  }

  /**
   * Returns the normal score of the groups' χ². A cut-off that is real takes the layout part of the
   * way to the truth, which scores about -5; the whole way would score 0.
   */
  private static double byGroup(Part part, double[] before, double[] change, Loss loss) {
    Network network = part.network();
    int dimension = part.dimension();
    double[] least = Points.least(before, dimension);
    double[] greatest = Points.greatest(before, dimension);
    // Each two neighbouring axes cut the directions into four sectors.
    double[] sums = new double[(int) Math.pow(CELLS_PER_AXIS, dimension) << 2 * (dimension - 1)];
    int[] counts = new int[sums.length];
    for (int pair = 0; pair < change.length; pair++) {
      int first = network.first(pair) * dimension;
      int second = network.second(pair) * dimension;
      int group = 0;
      for (int axis = 0; axis < dimension; axis++) {
        double place = (before[first + axis] - least[axis]) / (greatest[axis] - least[axis]);
        group =
            CELLS_PER_AXIS * group + Math.min(CELLS_PER_AXIS - 1, (int) (CELLS_PER_AXIS * place));
        if (axis > 0) {
          group =
              4 * group
                  + sector(
                      before[first + axis - 1] - before[second + axis - 1],
                      before[first + axis] - before[second + axis]);
        }
      }
      if (network.isPlain(pair)) {
        sums[group] += change[pair] / loss.size();
        counts[group]++;
      }
    }
    double squares = 0;
    int groups = 0;
    for (int group = 0; group < sums.length; group++) {
      if (counts[group] > 0) {
        squares += sums[group] * sums[group] / counts[group];
        groups++;
      }
    }
    return Statistics.chiSquaredScore(squares, groups);
  }

  private static int sector(double along, double across) {
    return (Math.abs(along) > Math.abs(across) ? 2 : 0) + (along * across > 0 ? 1 : 0);
  }
}
