package org.menger.core;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.menger.core.internal.collections.Labels;
import org.menger.core.internal.graph.Network;
import org.menger.text.TextFormat;

/**
 * Labelled points, what is known of the distances between them, and any anchors. Immutable.
 *
 * <p>Each pair occurs once and has a lower and an upper bound, which are equal for a plain
 * distance. Distances are not squared, and keep the user's units. Points and pairs are numbered
 * from zero in the order in which they were first given.
 */
public final class Problem {
  private final List<String> labels;
  private final Network pairs;
  private final boolean sigmas;
  private final Optional<Coordinates> anchors;

  Problem(List<String> labels, Network pairs, boolean sigmas, Optional<Coordinates> anchors) {
    this.labels = List.copyOf(labels);
    this.pairs = pairs;
    this.sigmas = sigmas;
    this.anchors = anchors;
  }

  /** Starts an empty problem. */
  public static ProblemBuilder builder() {
    return new ProblemBuilder();
  }

  /** Returns the number of points. */
  public int pointCount() {
    return labels.size();
  }

  /** Returns the points' labels, in order. */
  public List<String> labels() {
    return labels;
  }

  /** Returns the number of measured pairs. */
  public int pairCount() {
    return pairs.pairCount();
  }

  /** Returns the measured share of all pairs, from 0 to 1. */
  public double density() {
    return pairs.density();
  }

  /** Returns the index of a pair's first point. */
  public int first(int pair) {
    return pairs.first()[pair];
  }

  /** Returns the index of a pair's second point. */
  public int second(int pair) {
    return pairs.second()[pair];
  }

  /** Returns a pair's distance or its lower bound, which is 0 if there is none. */
  public double lower(int pair) {
    return pairs.lower()[pair];
  }

  /** Returns a pair's distance or its upper bound, which is infinite if there is none. */
  public double upper(int pair) {
    return pairs.upper()[pair];
  }

  /** Returns the factor on a pair's residual before squaring: the paper's Hᵢⱼ, or 1/σ. */
  public double weight(int pair) {
    return pairs.weight()[pair];
  }

  /** Returns whether the weights are reciprocals of stated standard deviations. */
  public boolean hasSigmas() {
    return sigmas;
  }

  /** Returns whether any pair is an interval, as opposed to a plain distance. */
  public boolean hasBounds() {
    return pairs.hasBounds();
  }

  /** Returns the points whose positions are given, if any. */
  public Optional<Coordinates> anchors() {
    return anchors;
  }

  /**
   * Returns this problem with the given anchors in place of any others.
   *
   * @throws InvalidInputException if an anchor is given twice or matches no point
   */
  public Problem withAnchors(Coordinates given) {
    int[] points = Labels.indices(labels, given.labels());
    List<String> unknown = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int anchor = 0; anchor < points.length; anchor++) {
      if (points[anchor] < 0) {
        unknown.add(given.labels().get(anchor));
      } else if (seen.get(points[anchor])) {
        throw new InvalidInputException(
            "Anchor " + given.labels().get(anchor) + " is given twice.");
      } else {
        seen.set(points[anchor]);
      }
    }
    if (!unknown.isEmpty()) {
      throw new InvalidInputException(
          "No measured point has the label of "
              + (unknown.size() == 1 ? "anchor " : "the anchors ")
              + TextFormat.list(unknown)
              + ". Labels must match exactly; the points are "
              + TextFormat.list(labels)
              + ".");
    }
    return new Problem(
        labels, pairs, sigmas, given.size() == 0 ? Optional.empty() : Optional.of(given));
  }

  /** Returns this problem with only the pairs whose index passes the test. All points stay. */
  public Problem keepingPairs(IntPredicate keep) {
    return new Problem(labels, pairs.keepingPairs(keep), sigmas, anchors);
  }
}
