package org.menger.refine.noise;

import org.menger.core.internal.graph.Graph;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.statistics.Statistics;

/**
 * Tames gross errors before there is a layout to show them. One distance that is far too short is a
 * short cut for thousands of shortest paths, and would spoil every start.
 */
public final class TriangleScreen {
  /** A triangle is broken if one side exceeds the other two by this factor. */
  private static final double SLACK = 1.15;

  /** A pair is suspect if it is in more than this share of broken triangles. */
  private static final double SUSPECT_SHARE = 0.25;

  /** So many triangles are enough to judge a pair. */
  private static final int ENOUGH = 40;

  private TriangleScreen() {}

  /** Returns plain distances in which each suspect is replaced by its shortest two-step path. */
  public static Network apply(Network plain) {
    Graph graph = plain.graph();
    double[] distances = plain.lower().clone();
    double[] fromPoint = Vectors.filled(plain.pointCount(), -1);
    for (int point = 0; point < plain.pointCount(); point++) {
      for (int at = graph.start()[point]; at < graph.start()[point + 1]; at++) {
        fromPoint[graph.neighbour(at)] = plain.lower()[graph.pair(at)];
      }
      for (int at = graph.start()[point]; at < graph.start()[point + 1]; at++) {
        if (graph.neighbour(at) > point) {
          distances[graph.pair(at)] = screened(plain, graph, fromPoint, graph.neighbour(at));
        }
      }
      for (int neighbour : graph.neighbours(point)) {
        fromPoint[neighbour] = -1;
      }
    }
    return plain.withDistances(distances);
  }

  private static double screened(Network plain, Graph graph, double[] fromPoint, int other) {
    double direct = fromPoint[other];
    double[] detours = new double[ENOUGH];
    int triangles = 0;
    int broken = 0;
    for (int at = graph.start()[other]; at < graph.start()[other + 1] && triangles < ENOUGH; at++) {
      double first = fromPoint[graph.neighbour(at)];
      if (first >= 0) {
        double second = plain.lower()[graph.pair(at)];
        double longest = Math.max(direct, Math.max(first, second));
        broken += longest > SLACK * (direct + first + second - longest) ? 1 : 0;
        detours[triangles++] = first + second;
      }
    }
    // The second shortest, since the shortest may itself rest on a wrong distance.
    return triangles > 2 && broken > SUSPECT_SHARE * triangles
        ? Statistics.quantile(triangles, index -> detours[index], 1.5 / triangles)
        : direct;
  }
}
