package org.menger.refine.range;

import java.util.Arrays;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Graph;
import org.menger.core.internal.graph.Part;
import org.menger.refine.objective.Loss;

/**
 * The belief that unmeasured pairs are farther apart than a range, which speaks against a layout
 * that brings some within it.
 *
 * @param range that range
 * @param strength the most that the belief can tell against one layout, as twice the log of odds
 */
public record Clearance(double range, double strength) {
  /**
   * Returns what the unmeasured pairs of some points cost by lying within the range. It takes time
   * in proportion to those points times all points, so the part should be a small one.
   */
  public double cost(Part part, int[] chosen, double[] points, Loss loss) {
    Graph graph = part.network().graph();
    double factor = loss.factor(part.network().usualWeight(), range);
    int[] measuredFrom = new int[part.pointCount()];
    double cost = 0;
    for (int point : chosen) {
      Arrays.stream(graph.neighbours(point))
          .forEach(neighbour -> measuredFrom[neighbour] = point + 1);
      for (int other = 0; other < measuredFrom.length; other++) {
        double depth = range - Points.distance(points, part.dimension(), point, other);
        cost +=
            depth > 0 && other != point && measuredFrom[other] != point + 1
                ? Math.pow(factor * depth, 2)
                : 0;
      }
    }
    return cost;
  }
}
