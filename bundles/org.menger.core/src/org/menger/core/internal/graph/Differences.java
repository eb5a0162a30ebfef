package org.menger.core.internal.graph;

import org.menger.core.internal.linear.Lanes;

/**
 * The differences between the ends of a run of pairs, axis by axis, and the way back from forces
 * along them to the points. One instance serves one thread.
 *
 * <p>Only these loops follow indices. All that lies between them works on short arrays that stay in
 * the first-level cache, in loops that the JIT compiler turns into vector instructions. Axes are
 * taken three or two at a time, so any dimension has unrolled loops.
 */
public final class Differences {
  /** The most pairs of a run. The work arrays of so many take half of the first-level cache. */
  public static final int CHUNK = 256;

  private final int[] first;
  private final int[] second;
  private final int width;
  private final double[][] axes;
  private final double[] lengths;

  /** If there is one, each run's ends are listed from it, with the row as the first. */
  private final MatrixOrder matrix;

  /** Where the last run begins in the lists of ends, and how long it is. */
  private int start;

  private int count;

  /** Prepares for layouts with a given number of coordinates to each point. */
  public Differences(Network network, int width) {
    matrix = network.ends().matrix;
    first = matrix == null ? network.firstPoints() : new int[CHUNK];
    second = matrix == null ? network.secondPoints() : new int[CHUNK];
    this.width = width;
    lengths = new double[Math.min(CHUNK, network.pairCount())];
    axes = new double[width][];
    for (int axis = 0; axis < width; axis++) {
      axes[axis] = new double[lengths.length];
    }
  }

  /**
   * Takes the differences of a run, and returns their lengths in an array that the next run
   * overwrites.
   */
  public double[] measure(double[] points, int from, int size) {
    start = matrix == null ? from : 0;
    count = size;
    if (matrix != null) {
      matrix.listCells(from, size, first, second);
    }
    for (int axis = 0; axis < width; axis += together(axis)) {
      switch (together(axis)) {
        case 3 -> gatherThree(points, axis);
        case 2 -> gatherTwo(points, axis);
        default -> gatherOne(points);
      }
    }
    Lanes.norms(axes, count, lengths);
    return lengths;
  }

  /**
   * Adds each of the last run's differences, times a factor, to its first point's forces, and takes
   * it from its second's.
   *
   * @param offset where the array of forces begins in the whole layout
   */
  public void scatter(double[] factors, double[] forces, int offset) {
    for (int axis = 0; axis < width; axis += together(axis)) {
      switch (together(axis)) {
        case 3 -> scatterThree(factors, axis, forces, axis - offset);
        case 2 -> scatterTwo(factors, axis, forces, axis - offset);
        default -> scatterOne(factors, forces, -offset);
      }
    }
  }

  /** Returns the last run's lengths. */
  public double[] lengths() {
    return lengths;
  }

  /** Adds a value for each pair of the last run to the sums of both its points. */
  public void addToEnds(double[] values, double[] sums) {
    for (int at = 0; at < count; ) {
      int point = first[start + at];
      double sum = 0;
      do {
        sum += values[at];
        sums[second[start + at]] += values[at];
        at++;
      } while (at < count && first[start + at] == point);
      sums[point] += sum;
    }
  }

  private int together(int axis) {
    return width == 1 ? 1 : (width - axis) % 2 != 0 ? 3 : 2;
  }

  private void gatherOne(double[] points) {
    for (int at = 0; at < count; at++) {
      axes[0][at] = points[first[start + at]] - points[second[start + at]];
    }
  }

  private void gatherTwo(double[] points, int axis) {
    double[] x = axes[axis];
    double[] y = axes[axis + 1];
    for (int at = 0; at < count; at++) {
      int one = width * first[start + at] + axis;
      int other = width * second[start + at] + axis;
      double alongX = points[one] - points[other];
      double alongY = points[one + 1] - points[other + 1];
      x[at] = alongX;
      y[at] = alongY;
    }
  }

  /**
   * Pairs come in rows with the same first point. In space rows are long enough to pay for a branch
   * at their end.
   */
  private void gatherThree(double[] points, int axis) {
    double[] x = axes[axis];
    double[] y = axes[axis + 1];
    double[] z = axes[axis + 2];

    for (int at = 0; at < count; ) {
      int point = first[start + at];
      double ownX = points[width * point + axis];
      double ownY = points[width * point + axis + 1];
      double ownZ = points[width * point + axis + 2];
      do {
        int other = width * second[start + at] + axis;
        double otherZ = points[other + 2];
        double otherY = points[other + 1];
        x[at] = ownX - points[other];
        y[at] = ownY - otherY;
        z[at] = ownZ - otherZ;
        at++;
      } while (at < count && first[start + at] == point);
    }
  }

  private void scatterOne(double[] factors, double[] forces, int shift) {
    for (int at = 0; at < count; at++) {
      forces[first[start + at] + shift] += factors[at] * axes[0][at];
      forces[second[start + at] + shift] -= factors[at] * axes[0][at];
    }
  }

  private void scatterTwo(double[] factors, int axis, double[] forces, int shift) {
    double[] x = axes[axis];
    double[] y = axes[axis + 1];
    for (int at = 0; at < count; at++) {
      int one = width * first[start + at] + shift;
      int other = width * second[start + at] + shift;
      double forceX = factors[at] * x[at];
      double forceY = factors[at] * y[at];
      forces[one] += forceX;
      forces[one + 1] += forceY;
      forces[other] -= forceX;
      forces[other + 1] -= forceY;
    }
  }

  private void scatterThree(double[] factors, int axis, double[] forces, int shift) {
    double[] x = axes[axis];
    double[] y = axes[axis + 1];
    double[] z = axes[axis + 2];
    for (int at = 0; at < count; ) {
      int point = first[start + at];
      double sumX = 0;
      double sumY = 0;
      double sumZ = 0;
      do {
        int other = width * second[start + at] + shift;
        double forceX = factors[at] * x[at];
        double forceY = factors[at] * y[at];
        double forceZ = factors[at] * z[at];
        sumX += forceX;
        sumY += forceY;
        sumZ += forceZ;
        forces[other] -= forceX;
        forces[other + 1] -= forceY;
        forces[other + 2] -= forceZ;
        at++;
      } while (at < count && first[start + at] == point);
      forces[width * point + shift] += sumX;
      forces[width * point + shift + 1] += sumY;
      forces[width * point + shift + 2] += sumZ;
    }
  }
}
