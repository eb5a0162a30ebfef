package org.menger.api.internal.part;

import java.util.stream.DoubleStream;
import org.menger.core.Coordinates;
import org.menger.core.Options;
import org.menger.core.Problem;
import org.menger.core.internal.collections.Labels;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.ShortestPaths;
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

  /** Paths are taken from so many anchors. */
  private static final int SOURCES = 8;

  private AnchorScale() {}

  /** Returns the factor for ranges, which is 1 unless they are clearly in other units. */
  public static double ofRanges(Problem problem, Options options, Network ranges) {
    if (options.smooth()) {
      return new LogScale(problem, ranges).ofRanges();
    }
    double factor = of(problem, ranges, STRAIGHT);
    return factor < LEAST_PLAUSIBLE || factor > MOST_PLAUSIBLE ? factor : 1;
  }

  /** Returns the factor for distances that signal strengths suggest. */
  static double ofStrengths(Problem problem, Options options, Network distances) {
    return options.smooth()
        ? new LogScale(problem, distances).ofStrengths()
        : of(problem, distances, STRAIGHT_WHEN_NOISY);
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
