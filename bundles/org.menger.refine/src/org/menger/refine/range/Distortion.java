package org.menger.refine.range;

import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.statistics.Statistics;
import org.menger.refine.objective.Loss;

/**
 * Tests whether a move has stretched some region of a layout, in some direction, by more than the
 * measured distances allow. Pairs are grouped by place and direction; chance changes of their
 * residuals cancel within a group, and a stretch does not.
 */
final class Distortion {
  private static final int CELLS_PER_AXIS = 3;

  private Distortion() {}

  /**
   * Returns the normal score of the groups' χ². It is about 0 for a move from the most likely
   * layout to the true one.
   */
  static double score(Part part, double[] before, double[] after, Loss loss) {
    Network network = part.network();
    int dimension = part.dimension();
    double[] change = loss.residuals(network, network.lengths(after, dimension));
    Vectors.add(change, -1, loss.residuals(network, network.lengths(before, dimension)));
    double[] least = Points.least(before, dimension);
    double[] greatest = Points.greatest(before, dimension);
    // Each two neighbouring axes cut the directions into four sectors.
    double[] sums = new double[(int) Math.pow(CELLS_PER_AXIS, dimension) << 2 * (dimension - 1)];
    int[] counts = new int[sums.length];
    for (int pair = 0; pair < change.length; pair++) {
      int first = network.first()[pair] * dimension;
      int second = network.second()[pair] * dimension;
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
