package org.menger.sparse.start;

import org.menger.core.internal.collections.IntList;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Graph;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.linear.Skyline;

/**
 * The latest points of a growing layout, which Gauss-Newton steps move while the earlier ones stand
 * still.
 */
final class Window {
  /** From a place that nearly fits, so many steps are enough. */
  private static final int STEPS = 5;

  /** A step that gains less than this share of the cost is the last. */
  private static final double SETTLED = 0.02;

  /**
   * Levenberg's damping, beside weights of the order of 1. It grows by this factor after a step
   * that fails.
   */
  private static final double DAMPING = 1e-7;

  private static final double MORE_DAMPING = 300;

  private final GrowthOrder order;
  private final Network network;
  private final int dimension;
  private final int from;
  private final int size;
  private final int[] pairs;

  /**
   * Takes the points from one to another, inclusive, with their pairs to all that are placed by
   * then.
   */
  Window(GrowthOrder order, int dimension, int from, int to) {
    this.order = order;
    this.dimension = dimension;
    this.from = from;
    size = (to - from + 1) * dimension;
    network = order.network();
    Graph graph = network.graph();
    IntList own = new IntList();
    for (int point = from; point <= to; point++) {
      for (int at = graph.start()[point]; at < graph.start()[point + 1]; at++) {
        if (graph.neighbour(at) < point) {
          own.add(graph.pair(at));
        }
      }
    }
    pairs = own.toArray();
  }

  /** Returns the weighted squares of its pairs' errors, given the coordinates in each slot. */
  double cost(double[] slots) {
    double sum = 0;
    for (int pair : pairs) {
      double error = network.weight(pair) * (length(slots, pair) - network.lower()[pair]);
      sum += error * error;
    }
    return sum;
  }

  /**
   * Moves its points in place, and returns by how much the cost has fallen. It stops at a cost that
   * is negligible.
   */
  double relax(double[] slots, double negligible) {
    double first = cost(slots);
    double cost = first;
    double damping = DAMPING;
    for (int step = 0; step < STEPS && cost > negligible; step++) {
      double[] move = step(slots, damping);
      shift(slots, move, 1);
      double reached = cost(slots);
      if (!(reached <= cost)) {
        shift(slots, move, -1);
        damping *= MORE_DAMPING;
      } else if (reached > (1 - SETTLED) * cost) {
        return first - reached;
      } else {
        cost = reached;
      }
    }
    return first - cost;
  }

  private double[] step(double[] slots, double damping) {
    Skyline matrix = new Skyline(new int[size]);
    double[] forces = new double[size];
    int[] columns = new int[2 * dimension];
    double[] entries = new double[columns.length];
    for (int pair : pairs) {
      double length = length(slots, pair) + Double.MIN_NORMAL;
      double error = network.weight(pair) * (length - network.lower()[pair]);
      for (int at = 0; at < columns.length; at++) {
        int point = at < dimension ? network.first(pair) : network.second(pair);
        int axis = at % dimension;
        columns[at] = (point - from) * dimension + axis;
        entries[at] =
            network.weight(pair)
                * (slots[order.slots()[point] * dimension + axis]
                    - slots[order.slots()[network.other(pair, point)] * dimension + axis])
                / length;
        if (columns[at] >= 0) {
          forces[columns[at]] -= entries[at] * error;
        }
      }
      matrix.addSquare(columns, entries);
    }
    matrix.factor(damping).solve(forces);
    return forces;
  }

  private void shift(double[] slots, double[] move, int sign) {
    for (int at = 0; at < size; at++) {
      slots[order.slots()[from + at / dimension] * dimension + at % dimension] += sign * move[at];
    }
  }

  private double length(double[] slots, int pair) {
    return Points.distance(
        slots, dimension, order.slots()[network.first(pair)], order.slots()[network.second(pair)]);
  }
}
