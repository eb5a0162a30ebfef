package org.menger.core.internal.graph;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.statistics.Statistics;

/** Unlabelled pairs in flat arrays, which no one changes once they are here. */
public final class Network {
  /** Where a pair with only an upper bound is first placed: the mean distance within a ball. */
  private static final double SHARE_OF_UPPER_BOUND = 0.75;

  private final Ends ends;

  /** These three are those of the ends, which inner loops reach sooner here. */
  private final int[] first;

  private final int[] second;
  private final MatrixOrder matrix;
  private final double[] lower;
  private final double[] upper;
  private final double[] weight;
  private LowerTriangle triangle;

  /**
   * Takes the arrays. The upper bounds are the very array of the lower ones unless there are
   * intervals, and the weights may be empty if all are 1.
   */
  Network(Ends ends, double[] lower, double[] upper, double[] weight) {
    this.ends = ends;
    first = ends.first;
    second = ends.second;
    matrix = ends.matrix;
    this.lower = lower;
    this.upper = upper;
    this.weight = weight;
  }

  Ends ends() {
    return ends;
  }

  /** Returns the number of points, which are numbered from 0. */
  public int pointCount() {
    return ends.pointCount;
  }

  /** Returns a pair's first point. */
  public int first(int pair) {
    return matrix == null ? first[pair] : matrix.first(pair);
  }

  /** Returns a pair's second point. */
  public int second(int pair) {
    return matrix == null ? second[pair] : matrix.second(pair);
  }

  /** Returns each pair's first point, in an array that is made for a large matrix. */
  public int[] firstPoints() {
    return ends.listed().first;
  }

  /** The same for the second points. */
  public int[] secondPoints() {
    return ends.listed().second;
  }

  /** Returns each pair's distance or lower bound. */
  public double[] lower() {
    return lower;
  }

  /** Returns each pair's distance or upper bound. */
  public double[] upper() {
    return upper;
  }

  /** Returns a pair's H, the factor on its residual. */
  public double weight(int pair) {
    return weight.length == 0 ? 1 : weight[pair];
  }

  /** Returns each pair's weight, in an array that is made if none was given. */
  public double[] weights() {
    return weight.length == 0 ? Vectors.filled(pairCount(), 1) : weight;
  }

  /** Copies the weights of a run of pairs to the start of an array. */
  public void copyWeights(int from, int count, double[] into) {
    if (weight.length == 0) {
      Arrays.fill(into, 0, count, 1);
    } else {
      System.arraycopy(weight, from, into, 0, count);
    }
  }

  /** Returns the median weight, or 1 without pairs. */
  public double usualWeight() {
    return weight.length == 0 ? 1 : Statistics.median(weight);
  }

  /** Returns whether any pair is an interval. */
  public boolean hasBounds() {
    return upper != lower;
  }

  /** Returns each point's neighbours. They are listed when first asked for. */
  public Graph graph() {
    return ends.graph();
  }

  /** Returns the pairs as a matrix, unless one is listed twice. It is made when first asked for. */
  public synchronized Optional<LowerTriangle> triangle() {
    if (triangle == null) {
      triangle = LowerTriangle.of(this).orElse(null);
    }
    return Optional.ofNullable(triangle);
  }

  /** Returns the number of pairs. */
  public int pairCount() {
    return lower.length;
  }

  /** Returns the measured share of all pairs. */
  public double density() {
    return pointCount() < 2 ? 1 : pairCount() / (pointCount() * (pointCount() - 1.0) / 2);
  }

  /** Returns whether every pair has a plain distance. */
  public boolean isComplete() {
    return !hasBounds() && pairCount() == pointCount() * (pointCount() - 1L) / 2;
  }

  /** Returns whether a pair is a plain distance. */
  public boolean isPlain(int pair) {
    return upper[pair] <= lower[pair];
  }

  /** Returns whether a pair holds its points together, which a lower bound alone does not. */
  public boolean ties(int pair) {
    return upper[pair] < Double.POSITIVE_INFINITY;
  }

  /** Returns the point of a pair that is not the given one. */
  public int other(int pair, int point) {
    return first(pair) + second(pair) - point;
  }

  /** Returns the distance between a pair's points in a layout. */
  public double length(int pair, double[] points, int dimension) {
    return Points.distance(points, dimension, first(pair), second(pair));
  }

  /** Returns the length of every pair in a layout. */
  public double[] lengths(double[] points, int dimension) {
    double[] lengths = new double[pairCount()];
    Differences differences = new Differences(this, dimension);
    for (int from = 0; from < lengths.length; from += Differences.CHUNK) {
      int count = Math.min(Differences.CHUNK, lengths.length - from);
      System.arraycopy(differences.measure(points, from, count), 0, lengths, from, count);
    }
    return lengths;
  }

  /** Returns the allowed distance that is nearest to a length: for a plain pair, its distance. */
  public double nearestAllowed(int pair, double length) {
    return length < lower[pair] ? lower[pair] : length > upper[pair] ? upper[pair] : length;
  }

  /** Returns one distance that stands for a pair: the middle of its interval, if it has one. */
  public double typical(int pair) {
    if (!ties(pair)) {
      return lower[pair];
    }
    return lower[pair] > 0 ? (lower[pair] + upper[pair]) / 2 : SHARE_OF_UPPER_BOUND * upper[pair];
  }

  /** Returns the root mean square of the typical distances, or 0 without pairs. */
  public double scale() {
    double sum = hasBounds() ? 0 : Vectors.dot(lower, lower);
    for (int pair = 0; hasBounds() && pair < pairCount(); pair++) {
      sum += typical(pair) * typical(pair);
    }
    return Math.sqrt(sum / Math.max(1, pairCount()));
  }

  /**
   * Returns plain distances to start from: each tying pair at its typical distance, and none
   * negative.
   */
  public Network withoutBounds() {
    if (!hasBounds() && !hasNegatives()) {
      return this;
    }
    PairList plain = new PairList(pairCount());
    for (int pair = 0; pair < pairCount(); pair++) {
      if (ties(pair)) {
        double distance = Math.max(0, typical(pair));
        plain.add(first(pair), second(pair), distance, distance, weight(pair));
      }
    }
    return plain.toNetwork(pointCount());
  }

  /** A range that is shorter than its offset is worth a negative distance. */
  private boolean hasNegatives() {
    for (double distance : lower) {
      if (distance < 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns the same arrays without the graph and the triangle, so that those are not kept. */
  public Network detached() {
    return new Network(ends.detached(), lower, upper, weight);
  }

  /** Returns the same pairs in other units. Weights whose unit is 1 are shared. */
  public Network inUnits(double ofLength, double ofWeight) {
    double[] low = divided(lower, ofLength);
    double[] high = hasBounds() ? divided(upper, ofLength) : low;
    return new Network(ends, low, high, ofWeight == 1 ? weight : divided(weights(), ofWeight));
  }

  private static double[] divided(double[] values, double unit) {
    double[] divided = unit == 1 ? values : new double[values.length];
    for (int at = 0; unit != 1 && at < values.length; at++) {
      divided[at] = values[at] / unit;
    }
    return divided;
  }

  /** Returns whether every weight is 1. */
  public boolean isUnweighted() {
    return isUnweighted(0, pairCount());
  }

  /** Returns whether every weight of a run of pairs is 1. */
  public boolean isUnweighted(int from, int count) {
    for (int pair = from; pair < Math.min(weight.length, from + count); pair++) {
      if (weight[pair] != 1) {
        return false;
      }
    }
    return true;
  }

  /** Returns the same pairs with weights of 1. */
  public Network unweighted() {
    return withWeights(new double[0]);
  }

  /** Returns the same pairs with other weights. */
  public Network withWeights(double[] weights) {
    return new Network(ends, lower, upper, weights);
  }

  /** Returns the same pairs with other plain distances. */
  public Network withDistances(double[] distances) {
    return new Network(ends, distances, distances, weight);
  }

  /** Gives a pair's new value from its old one. */
  @FunctionalInterface
  public interface ValueMap {
    /** Returns the new value. */
    double apply(int pair, double value);
  }

  /**
   * Returns the same pairs with a rising function applied to their distances and bounds. An open
   * side stays open.
   */
  public Network mapped(ValueMap map) {
    double[] low = new double[lower.length];
    double[] high = hasBounds() ? new double[lower.length] : low;
    for (int pair = 0; pair < low.length; pair++) {
      high[pair] = ties(pair) ? map.apply(pair, upper[pair]) : upper[pair];
      if (isPlain(pair)) {
        low[pair] = high[pair];
      } else {
        low[pair] = lower[pair] == 0 ? Math.min(0, high[pair]) : map.apply(pair, lower[pair]);
      }
    }
    return new Network(ends, low, high, weight);
  }

  /** Returns the pairs whose index passes the test. */
  public Network keepingPairs(IntPredicate keep) {
    PairList kept = new PairList(pairCount());
    for (int pair = 0; pair < pairCount(); pair++) {
      if (keep.test(pair)) {
        kept.add(first(pair), second(pair), this, pair);
      }
    }
    return kept.toNetwork(pointCount());
  }

  /** Returns these pairs followed by others among the same points. */
  public Network plus(Network more) {
    if (more.pairCount() == 0) {
      return this;
    }
    double[] lowest = joined(lower, more.lower);
    return new Network(
        new Ends(
            pointCount(),
            joined(firstPoints(), more.firstPoints()),
            joined(secondPoints(), more.secondPoints())),
        lowest,
        hasBounds() || more.hasBounds() ? joined(upper, more.upper) : lowest,
        weight.length + more.weight.length == 0 ? weight : joined(weights(), more.weights()));
  }

  private static int[] joined(int[] head, int[] tail) {
    int[] all = Arrays.copyOf(head, head.length + tail.length);
    System.arraycopy(tail, 0, all, head.length, tail.length);
    return all;
  }

  private static double[] joined(double[] head, double[] tail) {
    double[] all = Arrays.copyOf(head, head.length + tail.length);
    System.arraycopy(tail, 0, all, head.length, tail.length);
    return all;
  }
}
