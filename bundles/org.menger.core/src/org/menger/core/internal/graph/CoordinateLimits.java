package org.menger.core.internal.graph;

import java.util.stream.IntStream;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.linear.Vectors;

/**
 * What is known of single coordinates of the points that are not anchors. Each array has an entry
 * for every coordinate of a layout, or none at all.
 *
 * @param lower the least value, or minus infinity
 * @param upper the greatest value, which is the least one too if the coordinate is known
 * @param sigma the error of a known coordinate; 0 if it is exact
 */
public record CoordinateLimits(double[] lower, double[] upper, double[] sigma) {
  /** Nothing is known. */
  public static final CoordinateLimits NONE =
      new CoordinateLimits(new double[0], new double[0], new double[0]);

  /** Returns limits for so many coordinates, all still open. */
  public static CoordinateLimits open(int count) {
    return new CoordinateLimits(
        Vectors.filled(count, Double.NEGATIVE_INFINITY),
        Vectors.filled(count, Double.POSITIVE_INFINITY),
        new double[count]);
  }

  /** Returns whether this is {@link #NONE}. */
  public boolean isEmpty() {
    return lower.length == 0;
  }

  /** Returns whether a coordinate's value is given, exactly or not. */
  public boolean isKnown(int coordinate) {
    return !isEmpty() && upper[coordinate] <= lower[coordinate];
  }

  /** Returns whether a coordinate must not move. */
  public boolean isHeld(int coordinate) {
    return isKnown(coordinate) && sigma[coordinate] == 0;
  }

  /** Returns the number of coordinates whose value is given. */
  public int knownCount() {
    return (int) IntStream.range(0, lower.length).filter(this::isKnown).count();
  }

  /** Returns the allowed value that is nearest to a given one. */
  public double nearestAllowed(int coordinate, double value) {
    return isEmpty() ? value : Math.max(lower[coordinate], Math.min(upper[coordinate], value));
  }

  /** Returns the limits of the chosen points alone. */
  public CoordinateLimits select(int[] points, int dimension) {
    return isEmpty()
        ? this
        : new CoordinateLimits(
            Points.select(lower, dimension, points),
            Points.select(upper, dimension, points),
            Points.select(sigma, dimension, points));
  }

  /** Moves each exact coordinate of a layout to its value, and each bounded one into its bounds. */
  public void clamp(double[] layout) {
    for (int at = 0; at < lower.length; at++) {
      layout[at] = sigma[at] == 0 ? nearestAllowed(at, layout[at]) : layout[at];
    }
  }

  /**
   * Moves each known coordinate to its value, and mirrors each that is beyond a bound. A bound
   * mostly lies near the anchors' plane, so the point then keeps its distances from them.
   */
  public void impose(double[] layout) {
    for (int at = 0; at < lower.length; at++) {
      layout[at] = nearestAllowed(at, 2 * nearestAllowed(at, layout[at]) - layout[at]);
    }
  }
}
