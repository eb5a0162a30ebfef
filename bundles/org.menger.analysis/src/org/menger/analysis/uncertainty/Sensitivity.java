package org.menger.analysis.uncertainty;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.linear.Blocks;
import org.menger.core.internal.linear.ConjugateGradients;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.descent.Preconditioner;
import org.menger.refine.objective.Loss;
import org.menger.refine.objective.Objective;

/**
 * How errors of the distances carry over to a fitted layout, to first order: exactly for small
 * parts, and by estimate or simulation for large ones.
 */
public final class Sensitivity {
  /** Up to this many coordinates K is inverted, which takes some tens of milliseconds. */
  private static final int DENSE = 400;

  /** Added to K's diagonal, as a share of its mean, so that a loose point gets a huge error. */
  private static final double RIDGE = 1e-9;

  /** Simulated error bars scatter by about 5% with this many draws. */
  private static final int DRAWS = 64;

  private static final int DRAWS_AT_ONCE = 8;
  private static final double TOLERANCE = 3e-3;
  private static final int STEPS = 1000;
  private static final double LARGEST_ESTIMATED_LEVERAGE = 0.9;

  private final Part part;
  private final double[] points;
  private final Loss loss;
  private final Run run;

  /** Prepares for a layout that minimizes a loss without heavy tails. */
  public Sensitivity(Part part, double[] points, Loss loss, Run run) {
    this.part = part;
    this.points = points;
    this.loss = loss;
    this.run = run;
  }

  /** Returns for each pair the share of its error that the fit absorbs, from 0 to 1. */
  public double[] leverages(double noise) {
    Network network = part.network();
    double[] leverages = new double[network.pairCount()];
    if (points.length <= DENSE) {
      Stiffness stiffness = new Stiffness(part, points, loss, noise);
      DMatrixRMaj inverse = inverse(stiffness.dense());
      Arrays.setAll(leverages, pair -> Math.min(1, stiffness.leverage(pair, inverse)));
      return leverages;
    }
    // Each end gives way as if its other pairs pulled evenly from all sides.
    double[] totals = new double[part.pointCount()];
    for (int pair = 0; pair < leverages.length; pair++) {
      leverages[pair] =
          loss.stiffness(network, pair, network.length(pair, points, part.dimension()));
      totals[network.first()[pair]] += leverages[pair];
      totals[network.second()[pair]] += leverages[pair];
    }
    Arrays.stream(part.anchors().points())
        .forEach(anchor -> totals[anchor] = Double.POSITIVE_INFINITY);
    for (int pair = 0; pair < leverages.length; pair++) {
      double own = leverages[pair];
      double give =
          own
              * part.dimension()
              * (1 / (totals[network.first()[pair]] - own * 0.999)
                  + 1 / (totals[network.second()[pair]] - own * 0.999));
      leverages[pair] = Math.min(LARGEST_ESTIMATED_LEVERAGE, give / (1 + give));
    }
    return leverages;
  }

  /**
   * Returns each point's r × r covariance, one after another, for noise of the given size. Rigid
   * motions of the whole do not count. Returns nothing if the run is stopped first.
   */
  public Optional<double[]> covariances(double noise) {
    Stiffness stiffness = new Stiffness(part, points, loss, noise);
    FreeMotions motions = new FreeMotions(part, points);
    double[] blocks =
        points.length <= DENSE ? exact(stiffness, motions) : simulated(stiffness, motions);
    int size = part.dimension() * part.dimension();
    Arrays.stream(part.anchors().points())
        .forEach(anchor -> Arrays.fill(blocks, anchor * size, (anchor + 1) * size, 0));
    return run.stopped() ? Optional.empty() : Optional.of(Vectors.scaled(blocks, noise * noise));
  }

  double[] exact(Stiffness stiffness, FreeMotions motions) {
    DMatrixRMaj inverse = inverse(stiffness.dense());
    for (int side = 0; side < 2; side++) {
      for (int row = 0; row < points.length; row++) {
        double[] response = Blocks.row(inverse, row);
        motions.removeFrom(response);
        System.arraycopy(response, 0, inverse.data, row * points.length, points.length);
      }
      CommonOps_DDRM.transpose(inverse);
    }
    int dimension = part.dimension();
    double[] blocks = new double[points.length * dimension];
    Arrays.setAll(
        blocks,
        at ->
            inverse.get(at / dimension, at / (dimension * dimension) * dimension + at % dimension));
    return blocks;
  }

  /**
   * A point's covariance is that with all others held still, which is known, plus that of the place
   * where they hold it, which is simulated. Splitting it so removes most of the sampling error.
   */
  double[] simulated(Stiffness stiffness, FreeMotions motions) {
    int dimension = part.dimension();
    int size = dimension * dimension;
    double[] own = stiffness.diagonalBlocks();
    for (int start = 0; start < own.length; start += size) {
      DMatrixRMaj block =
          DMatrixRMaj.wrap(dimension, dimension, Arrays.copyOfRange(own, start, start + size));
      System.arraycopy(inverse(block).data, 0, own, start, size);
    }
    Objective objective = Objective.of(part, dimension, loss, run.workers());
    Preconditioner shared =
        new Preconditioner(objective.unknowns(), points, objective.linearize(points), dimension);
    double[] blocks = own.clone();
    double[][] draws = new double[DRAWS_AT_ONCE][];
    for (int done = 0; done < DRAWS && !run.stopped(); done += DRAWS_AT_ONCE) {
      int offset = done;
      run.workers()
          .forEach(
              DRAWS_AT_ONCE,
              index ->
                  draws[index] =
                      draw(stiffness, shared.copy(), motions, own, run.random(offset + index)));
      for (double[] draw : draws) {
        for (int at = 0; at < blocks.length; at++) {
          blocks[at] += draw[at / dimension] * draw[at / size * dimension + at % dimension] / DRAWS;
        }
      }
    }
    return blocks;
  }

  private double[] draw(
      Stiffness stiffness,
      Preconditioner preconditioner,
      FreeMotions motions,
      double[] own,
      SplittableRandom random) {
    int dimension = part.dimension();
    double[] forces = stiffness.randomForces(random);
    double[] displacement =
        ConjugateGradients.solve(stiffness, preconditioner, forces, TOLERANCE, STEPS, run::stopped);
    motions.removeFrom(displacement);
    for (int at = 0; at < own.length; at++) {
      displacement[at / dimension] -=
          own[at] * forces[at / (dimension * dimension) * dimension + at % dimension];
    }
    return displacement;
  }

  /** Inverts a positive semidefinite matrix, which is overwritten, after adding the ridge. */
  private static DMatrixRMaj inverse(DMatrixRMaj matrix) {
    double trace = CommonOps_DDRM.trace(matrix);
    CommonOps_DDRM.addEquals(
        matrix,
        RIDGE * (trace > 0 ? trace / matrix.numRows : 1),
        CommonOps_DDRM.identity(matrix.numRows));
    if (!CommonOps_DDRM.invertSPD(matrix, matrix)) {
      throw new ArithmeticException("The stiffness matrix is not positive definite.");
    }
    return matrix;
  }
}
