package org.menger.refine.descent;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.menger.core.internal.linear.ConjugateGradients;
import org.menger.core.internal.linear.Lanes;
import org.menger.refine.objective.Curvature;
import org.menger.refine.objective.Unknowns;

/**
 * An objective's curvature as the matrix K = JᵀJ, where J has a row for each measurement. Times the
 * noise's variance, its inverse is the covariance of the unknowns. Those that are held have no rows
 * or columns.
 */
public final class Stiffness implements ConjugateGradients.LinearMap {
  /** Up to so many multiplications for each row, factoring is quicker than a few solves without. */
  private static final double CHEAP = 4000;

  private final Unknowns unknowns;
  private final double[] diagonal;
  private final List<RowBlock> blocks;

  /** Builds the matrix at a vector of unknowns. */
  public Stiffness(Unknowns unknowns, double[] values, Curvature curvature) {
    this.unknowns = unknowns;
    diagonal = curvature.diagonal();
    blocks =
        curvature.rows().stream().map(rows -> RowBlock.of(rows, values, unknowns.width())).toList();
  }

  /** Takes an input that is 0 where it is held. The output there is of no meaning. */
  @Override
  public void apply(double[] input, double[] output) {
    Lanes.multiply(output, diagonal, input, output.length);
    for (RowBlock block : blocks) {
      block.addProduct(input, output);
    }
  }

  /**
   * Returns the matrix's own inverse, if the layout is so thin that it is cheap. Any thread may
   * apply it.
   */
  public Optional<ConjugateGradients.LinearMap> bandInverse() {
    return bandInverse(CHEAP);
  }

  /** The same for any limit on the multiplications for each row. */
  Optional<ConjugateGradients.LinearMap> bandInverse(double workPerRow) {
    return BandInverse.of(unknowns, blocks, diagonal, workPerRow);
  }

  /**
   * Returns the forces Jᵀξ that errors ξ of the rows would exert. Only their variance matters, so
   * they are ±1.
   */
  public double[] randomForces(SplittableRandom random) {
    double[] forces = new double[unknowns.count()];
    for (RowBlock block : blocks) {
      for (int row = 0; row < block.count(); row++) {
        block.pull(row, random.nextBoolean() ? 1 : -1, forces);
      }
    }
    return forces;
  }

  /** Returns the same for the values that unknowns are tied to. */
  public double[] randomTies(SplittableRandom random) {
    double[] forces = new double[unknowns.count()];
    for (int at = 0; at < forces.length; at++) {
      forces[at] += diagonal[at] > 0 ? Math.sqrt(diagonal[at]) * random.nextGaussian() : 0;
    }
    return forces;
  }

  /** Returns J without the columns of what is held, followed by the ties to values of their own. */
  public List<SparseRow> jacobian() {
    List<SparseRow> jacobian = new ArrayList<>();
    for (RowBlock block : blocks) {
      for (int row = 0; row < block.count(); row++) {
        int[] columns = new int[block.arity()];
        double[] entries = new double[columns.length];
        for (int place = 0; place < columns.length; place++) {
          columns[place] = block.column(row, place);
          entries[place] = unknowns.held()[columns[place]] ? 0 : block.entry(row, place);
        }
        jacobian.add(new SparseRow(columns, entries));
      }
    }
    for (int at = 0; at < diagonal.length; at++) {
      if (diagonal[at] > 0 && !unknowns.held()[at]) {
        jacobian.add(new SparseRow(new int[] {at}, new double[] {Math.sqrt(diagonal[at])}));
      }
    }
    return jacobian;
  }

  /** Returns each point's own r × r block of K, one after another. */
  public double[] diagonalBlocks() {
    int dimension = unknowns.width();
    double[] sums = new double[unknowns.coordinateCount() * dimension];
    for (RowBlock block : blocks) {
      for (int row = 0; row < block.count(); row++) {
        addSquare(block, row, sums);
      }
    }
    for (int at = 0; at < sums.length; at++) {
      int one = at / dimension;
      int other = one / dimension * dimension + at % dimension;
      sums[at] += one == other ? diagonal[one] : 0;
      sums[at] = unknowns.held()[one] || unknowns.held()[other] ? 0 : sums[at];
    }
    return sums;
  }

  private void addSquare(RowBlock block, int row, double[] sums) {
    int dimension = unknowns.width();
    for (int one = 0; one < block.arity(); one++) {
      int column = block.column(row, one);
      int start = column - column % dimension;
      for (int other = 0; other < block.arity() && column < unknowns.coordinateCount(); other++) {
        int axis = block.column(row, other) - start;
        if (axis >= 0 && axis < dimension) {
          sums[column * dimension + axis] += block.entry(row, one) * block.entry(row, other);
        }
      }
    }
  }
}
