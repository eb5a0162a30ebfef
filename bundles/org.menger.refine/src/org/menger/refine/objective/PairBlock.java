package org.menger.refine.objective;

import java.util.Arrays;
import java.util.Optional;
import org.menger.core.internal.graph.Network;

/**
 * A run of pairs that one thread evaluates, with its own share of the gradient.
 *
 * <p>It works in chunks that stay in the first-level cache: gather the differences, take the roots
 * in a loop that vectorizes, apply the loss, and scatter the forces.
 */
final class PairBlock {
  /** The work arrays of so many pairs take 10 kB in space, a third of that cache. */
  private static final int CHUNK = 256;

  /** Keeps the direction of a pair of length zero finite. Lengths are of the order of 1. */
  private static final double TINY = 1e-60;

  private final Network network;
  private final int dimension;
  private final int from;
  private final int to;

  /** Where this block's share lies in the whole gradient. */
  private final int offset;

  private final double[] share;
  private final double[] differences;
  private final double[] lengths;
  private final double[] slopes;
  private final Optional<Response> response;
  private final double[] predicted;
  private final double[] parameterShare;
  private final Loss.Kind[] kinds;
  private double cost;

  PairBlock(Network network, Unknowns unknowns, Optional<Response> response, int from, int to) {
    this.network = network;
    dimension = unknowns.width();
    this.response = response;
    parameterShare = new double[unknowns.count() - unknowns.coordinateCount()];
    this.from = from;
    this.to = to;
    int lowest = from < to ? network.pointCount() : 0;
    int highest = -1;
    for (int pair = from; pair < to; pair++) {
      lowest = Math.min(lowest, Math.min(network.first()[pair], network.second()[pair]));
      highest = Math.max(highest, Math.max(network.first()[pair], network.second()[pair]));
    }
    offset = lowest * dimension;
    share = new double[(highest + 1 - lowest) * dimension];
    int chunk = Math.min(CHUNK, to - from);
    differences = new double[chunk * dimension];
    lengths = new double[chunk];
    slopes = new double[chunk];
    predicted = response.isPresent() ? new double[chunk] : lengths;
    kinds = new Loss.Kind[(to - from + CHUNK - 1) / CHUNK];
    for (int start = from; start < to; start += CHUNK) {
      kinds[(start - from) / CHUNK] = Loss.Kind.of(network, start, Math.min(CHUNK, to - start));
    }
  }

  /** Evaluates this block's pairs. */
  void evaluate(Loss loss, double[] points) {
    Arrays.fill(share, 0);
    Arrays.fill(parameterShare, 0);
    cost = 0;
    for (int start = from; start < to; start += CHUNK) {
      int count = Math.min(CHUNK, to - start);
      switch (dimension) {
        case 2 -> gatherInPlane(points, start, count);
        case 3 -> gatherInSpace(points, start, count);
        default -> gather(points, start, count);
      }
      takeRoots(lengths, count);
      if (response.isPresent()) {
        response.get().predict(points, start, count, lengths, predicted);
      }
      cost +=
          loss.evaluate(network, start, count, kinds[(start - from) / CHUNK], predicted, slopes);
      if (response.isPresent()) {
        response.get().pullBack(points, start, count, lengths, slopes, parameterShare);
      }
      divide(slopes, lengths, count);
      switch (dimension) {
        case 2 -> scatterInPlane(start, count);
        case 3 -> scatterInSpace(start, count);
        default -> scatter(start, count);
      }
    }
  }

  /** Adds the last evaluation's gradient to the whole, and returns its cost. */
  double addTo(double[] gradient) {
    for (int at = 0; at < share.length; at++) {
      gradient[offset + at] += share[at];
    }
    for (int at = 0; at < parameterShare.length; at++) {
      gradient[gradient.length - parameterShare.length + at] += parameterShare[at];
    }
    return cost;
  }

  private static void takeRoots(double[] values, int count) {
    for (int at = 0; at < count; at++) {
      values[at] = Math.sqrt(values[at] + TINY);
    }
  }

  private static void divide(double[] values, double[] divisors, int count) {
    for (int at = 0; at < count; at++) {
      values[at] /= divisors[at];
    }
  }

  private void gatherInPlane(double[] points, int start, int count) {
    int[] first = network.first();
    int[] second = network.second();
    for (int at = 0; at < count; at++) {
      int one = 2 * first[start + at];
      int other = 2 * second[start + at];
      double x = points[one] - points[other];
      double y = points[one + 1] - points[other + 1];
      differences[2 * at] = x;
      differences[2 * at + 1] = y;
      lengths[at] = x * x + y * y;
    }
  }

  private void gatherInSpace(double[] points, int start, int count) {
    int[] first = network.first();
    int[] second = network.second();
    for (int at = 0; at < count; at++) {
      int one = 3 * first[start + at];
      int other = 3 * second[start + at];
      double x = points[one] - points[other];
      double y = points[one + 1] - points[other + 1];
      double z = points[one + 2] - points[other + 2];
      differences[3 * at] = x;
      differences[3 * at + 1] = y;
      differences[3 * at + 2] = z;
      lengths[at] = x * x + y * y + z * z;
    }
  }

  /** Axis by axis, so that the inner loop is long. */
  private void gather(double[] points, int start, int count) {
    int[] first = network.first();
    int[] second = network.second();
    Arrays.fill(lengths, 0);
    for (int axis = 0; axis < dimension; axis++) {
      for (int at = 0; at < count; at++) {
        double difference =
            points[dimension * first[start + at] + axis]
                - points[dimension * second[start + at] + axis];
        differences[axis * count + at] = difference;
        lengths[at] += difference * difference;
      }
    }
  }

  private void scatterInPlane(int start, int count) {
    int[] first = network.first();
    int[] second = network.second();
    for (int at = 0; at < count; at++) {
      int one = 2 * first[start + at] - offset;
      int other = 2 * second[start + at] - offset;
      double x = slopes[at] * differences[2 * at];
      double y = slopes[at] * differences[2 * at + 1];
      share[one] += x;
      share[one + 1] += y;
      share[other] -= x;
      share[other + 1] -= y;
    }
  }

  /** Pairs come in runs with the same first point, whose force is summed in registers. */
  private void scatterInSpace(int start, int count) {
    int[] first = network.first();
    int[] second = network.second();
    for (int at = 0; at < count; ) {
      int point = first[start + at];
      double sumX = 0;
      double sumY = 0;
      double sumZ = 0;
      do {
        int other = 3 * second[start + at] - offset;
        double x = slopes[at] * differences[3 * at];
        double y = slopes[at] * differences[3 * at + 1];
        double z = slopes[at] * differences[3 * at + 2];
        sumX += x;
        sumY += y;
        sumZ += z;
        share[other] -= x;
        share[other + 1] -= y;
        share[other + 2] -= z;
        at++;
      } while (at < count && first[start + at] == point);
      int one = 3 * point - offset;
      share[one] += sumX;
      share[one + 1] += sumY;
      share[one + 2] += sumZ;
    }
  }

  private void scatter(int start, int count) {
    int[] first = network.first();
    int[] second = network.second();
    for (int axis = 0; axis < dimension; axis++) {
      for (int at = 0; at < count; at++) {
        double force = slopes[at] * differences[axis * count + at];
        share[dimension * first[start + at] - offset + axis] += force;
        share[dimension * second[start + at] - offset + axis] -= force;
      }
    }
  }
}
