package org.menger.api.internal.part;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.menger.core.Coordinates;
import org.menger.core.Options;
import org.menger.core.Problem;
import org.menger.core.internal.collections.Labels;
import org.menger.core.internal.graph.Graph;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.ShortestPaths;
import org.menger.core.internal.graph.Trail;
import org.menger.core.internal.statistics.Statistics;

/**
 * A first guess at the factor that takes values to lengths in the anchors' units. It only has to be
 * near enough for the fit to take over.
 */
public final class AnchorScale {
  /**
   * A path between anchors may be some times their distance, as it goes by way of a far point, but
   * it is hardly shorter. Factors outside these limits are therefore put down to the units.
   */
  private static final double LEAST_PLAUSIBLE = 0.4;

  private static final double MOST_PLAUSIBLE = 1.3;

  /**
   * The straightest paths tell most, but noise makes the very shortest ones too short. That of
   * signal strengths is so large that many are.
   */
  private static final double STRAIGHT = 0.9;

  private static final double STRAIGHT_WHEN_NOISY = 0.25;

  /**
   * For a device among its anchors, the distance of two of them is about this share of the way
   * through the device.
   */
  private static final double AMONG_ANCHORS = 0.7;

  /** Paths are taken from so many anchors. */
  private static final int SOURCES = 8;

  private AnchorScale() {}

  /** Returns the factor for ranges, which is 1 unless they are clearly in other units. */
  public static double ofRanges(Problem problem, Options options, Network ranges) {
    if (options.smooth()) {
      Triangles triangles = Triangles.of(problem, ranges);
      double least = triangles.quantile(Triangles.OVER_SUM, STRAIGHT);
      double most = triangles.quantile(Triangles.OVER_DIFFERENCE, STRAIGHT_WHEN_NOISY);
      return least > MOST_PLAUSIBLE || most < 1 / MOST_PLAUSIBLE
          ? Math.sqrt(least * Math.min(most, least / LEAST_PLAUSIBLE))
          : 1;
    }
    double factor = of(problem, ranges, STRAIGHT);
    return factor < LEAST_PLAUSIBLE || factor > MOST_PLAUSIBLE ? factor : 1;
  }

  /** Returns the factor for distances that signal strengths suggest. */
  static double ofStrengths(Problem problem, Options options, Network distances) {
    return options.smooth()
        ? Triangles.of(problem, distances).quantile(Triangles.OVER_SUM, 0.5) / AMONG_ANCHORS
        : of(problem, distances, STRAIGHT_WHEN_NOISY);
  }

  /**
   * A device's successive readings from two anchors make a triangle with the anchors' distance. The
   * true factor is at least that distance over the readings' sum, and at most that over their
   * difference. Paths would not do in a log, where the shortest is the wildest.
   *
   * @param ratios those two figures for each triangle
   */
  private record Triangles(List<double[]> ratios) {
    static final int OVER_SUM = 0;
    static final int OVER_DIFFERENCE = 1;

    static Triangles of(Problem problem, Network values) {
      Coordinates places = GivenPlaces.whole(problem);
      int[] anchors = places.indicesOf(problem.labels());
      Graph graph = values.graph();
      List<double[]> ratios = new ArrayList<>();
      for (Trail trail : new Tracks(problem).trails()) {
        int last = -1;
        for (int entry :
            Arrays.stream(trail.points())
                .flatMap(point -> IntStream.range(graph.start()[point], graph.start()[point + 1]))
                .toArray()) {
          int anchor = anchors[graph.neighbour()[entry]];
          double distance =
              last < 0 || anchor < 0
                  ? 0
                  : places.distance(anchor, anchors[graph.neighbour()[last]]);
          if (distance > 0) {
            double one = values.typical(graph.pair()[last]);
            double other = values.typical(graph.pair()[entry]);
            ratios.add(new double[] {distance / (one + other), distance / Math.abs(one - other)});
          }
          last = anchor < 0 ? last : entry;
        }
      }
      return new Triangles(ratios);
    }

    double quantile(int which, double share) {
      return ratios.isEmpty()
          ? 1
          : Statistics.quantile(ratios.size(), at -> ratios.get(at)[which], share);
    }
  }

  /** Returns a quantile of the anchors' distances over the shortest paths between them. */
  private static double of(Problem problem, Network values, double share) {
    Coordinates places = GivenPlaces.whole(problem);
    int[] anchors = Labels.indices(problem.labels(), places.labels());
    Network network = values.withoutBounds();
    ShortestPaths paths = new ShortestPaths(network, network.graph());
    DoubleStream.Builder ratios = DoubleStream.builder();
    for (int source = 0; source < anchors.length; source += 1 + (anchors.length - 1) / SOURCES) {
      double[] lengths = paths.from(anchors[source]);
      for (int other = 0; other < anchors.length; other++) {
        double distance = places.distance(source, other);
        ratios.add(
            distance > 0 && Double.isFinite(lengths[anchors[other]])
                ? distance / lengths[anchors[other]]
                : Double.NaN);
      }
    }
    double[] all = ratios.build().toArray();
    double factor = Statistics.quantile(all.length, index -> all[index], share);
    return factor > 0 && Double.isFinite(factor) ? factor : 1;
  }
}
