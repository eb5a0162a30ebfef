package org.menger.analysis.uncertainty;

import java.util.Arrays;
import java.util.BitSet;
import org.ejml.data.DMatrixRMaj;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Graph;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.linear.Eigenpairs;
import org.menger.core.internal.linear.JavaAlgebra;
import org.menger.core.internal.linear.Vectors;
import org.menger.refine.objective.Loss;

/**
 * Widens the error bar of a point whose cost, along its weakest axis, rises far more slowly than
 * the first order says, as it does towards the plane of its neighbours. The bar then reaches, at
 * 3.7 times its length, as far as places are likelier than one in a thousand; so it does for normal
 * errors.
 */
public final class LongTails {
  /** √(2 log 1000). */
  private static final double REACH = 3.72;

  /** The factors that are tried. Anything farther out is a rival's business. */
  private static final double[] FACTORS = {2, 1.7, 1.45, 1.25};

  private final Part part;
  private final Graph graph;
  private final double[] points;
  private final Loss loss;

  private LongTails(Part part, double[] points, Loss loss) {
    this.part = part;
    this.points = points;
    this.loss = loss;
    graph = part.network().graph();
  }

  /**
   * Widens covariances in place, but not those of the points that are passed over. In a large part
   * most of an error is shared with the neighbours and bends no pair, so nothing is done there.
   */
  public static void widen(
      double[] covariances, Part part, double[] points, Loss loss, BitSet passedOver) {
    if (points.length > Sensitivity.DENSE || part.network().hasBounds()) {
      return;
    }
    LongTails tails = new LongTails(part, points, loss);
    int dimension = part.dimension();
    for (int point = passedOver.nextClearBit(0);
        point < part.pointCount();
        point = passedOver.nextClearBit(point + 1)) {
      double[] block = Points.select(covariances, dimension * dimension, point);
      Eigenpairs axes =
          JavaAlgebra.INSTANCE.eigenpairs(DMatrixRMaj.wrap(dimension, dimension, block));
      double factor = axes.values()[0] > 0 ? tails.factor(point, axes) : 1;
      double[] axis = axes.vector(0);
      for (int at = 0; at < block.length; at++) {
        covariances[point * block.length + at] +=
            (factor * factor - 1) * axes.values()[0] * axis[at / dimension] * axis[at % dimension];
      }
    }
  }

  private double factor(int point, Eigenpairs axes) {
    double deviation = Math.sqrt(axes.values()[0]);
    // A step this short is linear, and scaled up it gives the cost that the first order predicts.
    double step = 1e-3 * deviation;
    double limit = cost(point, axes, step) * Math.pow(REACH * deviation / step, 2);
    return Arrays.stream(FACTORS)
        .filter(
            factor ->
                Math.min(
                        cost(point, axes, factor * REACH * deviation),
                        cost(point, axes, -factor * REACH * deviation))
                    < limit)
        .findFirst()
        .orElse(1);
  }

  /**
   * Returns the cost of a move along the first axis, once the others have made up what they can.
   */
  private double cost(int point, Eigenpairs axes, double distance) {
    int dimension = part.dimension();
    int[] neighbours = graph.neighbours(point);
    double[] moved = Points.select(points, dimension, point);
    Vectors.add(moved, distance, axes.vector(0));
    double[] changes = new double[neighbours.length];
    double[][] slopes = new double[dimension][neighbours.length];
    for (int at = 0; at < neighbours.length; at++) {
      double length = Points.distance(points, dimension, point, neighbours[at]);
      double[] offset = Points.select(points, dimension, neighbours[at]);
      Vectors.add(offset, -1, moved);
      double reached = Vectors.norm(offset) + Double.MIN_NORMAL;
      double weight = part.network().weight(graph.pair(graph.start()[point] + at));
      double factor = loss.factor(weight, reached);
      changes[at] = factor * (reached - length);
      for (int axis = 1; axis < dimension; axis++) {
        slopes[axis][at] =
            axes.values()[axis] > 0 ? factor * Vectors.dot(offset, axes.vector(axis)) / reached : 0;
      }
    }
    for (int axis = 1; axis < dimension; axis++) {
      double norm = Vectors.dot(slopes[axis], slopes[axis]) + Double.MIN_NORMAL;
      Vectors.add(changes, -Vectors.dot(changes, slopes[axis]) / norm, slopes[axis]);
      for (int later = axis + 1; later < dimension; later++) {
        Vectors.add(slopes[later], -Vectors.dot(slopes[later], slopes[axis]) / norm, slopes[axis]);
      }
    }
    return Vectors.dot(changes, changes);
  }
}
