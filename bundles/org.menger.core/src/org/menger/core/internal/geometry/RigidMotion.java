package org.menger.core.internal.geometry;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.menger.core.internal.linear.Vectors;

/**
 * A rotation or reflection followed by a translation; never a change of scale.
 *
 * @param rotation multiplies points written as rows
 * @param translation is added afterwards
 */
public record RigidMotion(DMatrixRMaj rotation, double[] translation) {
  /** Returns the reversal of the last axis, or else no motion. */
  public static RigidMotion mirrorIf(boolean mirrored, int dimension) {
    DMatrixRMaj turn = CommonOps_DDRM.identity(dimension);
    turn.set(dimension - 1, dimension - 1, mirrored ? -1 : 1);
    return new RigidMotion(turn, new double[dimension]);
  }

  /** Returns the motion that brings one layout nearest to another (orthogonal Procrustes). */
  public static RigidMotion fit(
      double[] moving, double[] target, int dimension, boolean mayMirror) {
    double[] from = Points.centroid(moving, dimension);
    double[] to = Points.centroid(target, dimension);
    DMatrixRMaj rotation = nearestOrthogonal(crossProducts(moving, target, dimension), mayMirror);
    Vectors.add(to, -1, new RigidMotion(rotation, new double[dimension]).apply(from));
    return new RigidMotion(rotation, to);
  }

  /** Returns a rotation or reflection about the origin. */
  public static RigidMotion turn(DMatrixRMaj rotation) {
    return new RigidMotion(rotation, new double[rotation.numRows]);
  }

  /**
   * Returns points' covariances, one after another, once each point's surroundings have been
   * turned.
   */
  public static double[] turnCovariances(
      double[] blocks, int dimension, IntFunction<DMatrixRMaj> rotation) {
    int size = dimension * dimension;
    double[] turned = new double[blocks.length];
    for (int start = 0; start < blocks.length; start += size) {
      DMatrixRMaj turn = rotation.apply(start / size);
      DMatrixRMaj block =
          DMatrixRMaj.wrap(dimension, dimension, Arrays.copyOfRange(blocks, start, start + size));
      System.arraycopy(
          CommonOps_DDRM.multTransA(turn, CommonOps_DDRM.mult(block, turn, null), null).data,
          0,
          turned,
          start,
          size);
    }
    return turned;
  }

  /** Returns Σ (aᵢ - ā)ᵀ (bᵢ - b̄) over like points of two layouts. */
  public static DMatrixRMaj crossProducts(double[] left, double[] right, int dimension) {
    double[] leftCentre = Points.centroid(left, dimension);
    double[] rightCentre = Points.centroid(right, dimension);
    DMatrixRMaj sum = new DMatrixRMaj(dimension, dimension);
    for (int at = 0; at < left.length; at += dimension) {
      for (int row = 0; row < dimension; row++) {
        double factor = left[at + row] - leftCentre[row];
        for (int column = 0; column < dimension; column++) {
          sum.data[row * dimension + column] += factor * (right[at + column] - rightCentre[column]);
        }
      }
    }
    return sum;
  }

  /**
   * Returns the orthogonal matrix nearest to a square one; a proper rotation unless it may mirror.
   */
  public static DMatrixRMaj nearestOrthogonal(DMatrixRMaj matrix, boolean mayMirror) {
    int size = matrix.numRows;
    SingularValueDecomposition_F64<DMatrixRMaj> decomposition =
        DecompositionFactory_DDRM.svd(size, size, true, true, false);
    if (!decomposition.decompose(matrix.copy())) {
      throw new ArithmeticException("A singular value decomposition did not converge.");
    }
    DMatrixRMaj left = decomposition.getU(null, false);
    DMatrixRMaj right = decomposition.getV(null, false);
    if (!mayMirror && CommonOps_DDRM.det(left) * CommonOps_DDRM.det(right) < 0) {
      int weakest =
          Vectors.indexOfLargest(
              Vectors.scaled(Arrays.copyOf(decomposition.getSingularValues(), size), -1));
      CommonOps_DDRM.scaleCol(-1, left, weakest);
    }
    return CommonOps_DDRM.multTransB(left, right, null);
  }

  /** Returns a moved copy of a layout. */
  public double[] apply(double[] points) {
    int dimension = translation.length;
    double[] moved = new double[points.length];
    for (int at = 0; at < points.length; at += dimension) {
      for (int column = 0; column < dimension; column++) {
        double sum = 0;
        for (int row = 0; row < dimension; row++) {
          sum += points[at + row] * rotation.data[row * dimension + column];
        }
        moved[at + column] = sum + translation[column];
      }
    }
    return moved;
  }
}
