package org.menger.api.internal.part;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.menger.core.Coordinates;
import org.menger.core.Problem;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Graph;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.statistics.Statistics;
import org.menger.refine.search.Multilateration;

/**
 * The {@link AnchorScale} of a log, from runs of successive readings that are each taken to be from
 * one place. Paths between the anchors would not do, since the shortest of so many is the wildest.
 */
final class LogScale {
  private static final int RUNS = 64;
  private static final int READINGS = 8;

  /**
   * For a device among its anchors, the distance of two of them is about this share of the way
   * through the device.
   */
  private static final double AMONG_ANCHORS = 0.7;

  /** Factors are tried from the least that reaches the anchors, in so many steps of this size. */
  private static final int STEPS = 16;

  private static final double STEP = 1.1;

  /** Another factor than 1 must cut the misfit to this share. */
  private static final double CLEAR = 0.4;

  private final List<Round> runs = new ArrayList<>();

  private record Round(double[] anchors, double[] values) {
    /** Returns the mean distance of one anchor from the next, over the way through the device. */
    double straightness() {
      int dimension = anchors.length / values.length;
      return IntStream.range(1, values.length)
          .mapToDouble(
              at -> Points.distance(anchors, dimension, at - 1, at) / (values[at - 1] + values[at]))
          .filter(ratio -> ratio > 0)
          .average()
          .orElse(Double.NaN);
    }

    /**
     * Returns how far the best place misses the values, in their own units, if those are multiplied
     * by a factor.
     */
    double misfit(double factor) {
      double[] place = Multilateration.place(anchors, Vectors.scaled(values, factor));
      return IntStream.range(0, values.length)
          .mapToDouble(
              at ->
                  Math.abs(
                      Points.distance(place, 0, anchors, at, place.length) / factor - values[at]))
          .sum();
    }
  }

  LogScale(Problem problem, Network values) {
    Coordinates places = GivenPlaces.whole(problem);
    int[] anchors = places.indicesOf(problem.labels());
    Graph graph = values.graph();
    int[] entries =
        new Tracks(problem)
            .trails().stream()
                .flatMapToInt(trail -> Arrays.stream(trail.points()))
                .flatMap(point -> IntStream.range(graph.start()[point], graph.start()[point + 1]))
                .filter(entry -> anchors[graph.neighbour(entry)] >= 0)
                .toArray();
    for (int from = 0;
        from + READINGS <= entries.length;
        from += Math.max(READINGS, entries.length / RUNS)) {
      int[] own = Arrays.copyOfRange(entries, from, from + READINGS);
      runs.add(
          new Round(
              places
                  .select(
                      Arrays.stream(own).map(entry -> anchors[graph.neighbour(entry)]).toArray())
                  .toArray(),
              Arrays.stream(own)
                  .mapToDouble(entry -> values.typical(graph.pair(entry)))
                  .toArray()));
    }
  }

  private double median(ToDoubleFunction<Round> figure) {
    return Statistics.median(runs.stream().mapToDouble(figure).toArray());
  }

  double ofStrengths() {
    double straightness = median(Round::straightness);
    return straightness > 0 && Double.isFinite(straightness) ? straightness / AMONG_ANCHORS : 1;
  }

  double ofRanges() {
    double first = ofStrengths() * AMONG_ANCHORS;
    double best = 1;
    double least = CLEAR * median(run -> run.misfit(1));
    for (int step = 0; step < STEPS; step++) {
      double factor = first * Math.pow(STEP, step);
      double misfit = median(run -> run.misfit(factor));
      if (misfit < least) {
        least = misfit;
        best = factor;
      }
    }
    return best;
  }
}
