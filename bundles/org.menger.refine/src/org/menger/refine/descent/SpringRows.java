package org.menger.refine.descent;

import org.menger.refine.objective.Curvature;

/**
 * The rows of springs, which need half the memory of general ones, with products unrolled for the
 * plane and for space.
 */
final class SpringRows implements RowBlock {
  private final int dimension;
  private final int[] first;
  private final int[] second;

  /** Each spring's direction, times the root of its stiffness. */
  private final double[] rows;

  SpringRows(Curvature.Springs springs, double[] values, int dimension) {
    this.dimension = dimension;
    first = new int[springs.pairs().pairCount()];
    second = new int[first.length];
    rows = new double[first.length * dimension];
    for (int row = 0; row < first.length; row++) {
      first[row] = springs.pairs().first(row) * dimension;
      second[row] = springs.pairs().second(row) * dimension;
      double length = springs.pairs().length(row, values, dimension);
      double root = length > 0 ? Math.sqrt(springs.stiffness(row)) / length : 0;
      for (int axis = 0; axis < dimension; axis++) {
        rows[row * dimension + axis] =
            root * (values[first[row] + axis] - values[second[row] + axis]);
      }
    }
  }

  /** Returns these rows in the general form, with the entries of the springs' parameters. */
  Curvature.Derivatives withCouplings(Curvature.Springs springs) {
    int arity = arity() + springs.couplings().size();
    int[] columns = new int[count() * arity];
    double[] entries = new double[columns.length];
    for (int row = 0, at = 0; row < count(); row++) {
      for (int place = 0; place < arity(); place++) {
        columns[at] = column(row, place);
        entries[at++] = entry(row, place);
      }
      for (Curvature.Coupling coupling : springs.couplings()) {
        columns[at] = coupling.unknowns()[row];
        entries[at++] = coupling.slopes()[row] * Math.sqrt(springs.stiffness(row));
      }
    }
    return new Curvature.Derivatives(arity, columns, entries);
  }

  @Override
  public int count() {
    return first.length;
  }

  @Override
  public int arity() {
    return 2 * dimension;
  }

  @Override
  public int column(int row, int place) {
    return place < dimension ? first[row] + place : second[row] + place - dimension;
  }

  @Override
  public double entry(int row, int place) {
    return place < dimension ? rows[row * dimension + place] : -rows[(row - 1) * dimension + place];
  }

  @Override
  public void addProduct(double[] input, double[] output) {
    switch (dimension) {
      case 2 -> addInPlane(input, output);
      case 3 -> addInSpace(input, output);
      default -> RowBlock.super.addProduct(input, output);
    }
  }

  @Override
  public void pull(int row, double force, double[] forces) {
    for (int axis = 0; axis < dimension; axis++) {
      forces[first[row] + axis] += force * rows[row * dimension + axis];
      forces[second[row] + axis] -= force * rows[row * dimension + axis];
    }
  }

  /** Springs come in runs with the same first point, whose force is summed in registers. */
  private void addInPlane(double[] input, double[] output) {
    for (int row = 0; row < first.length; ) {
      int one = first[row];
      double ownX = input[one];
      double ownY = input[one + 1];
      double sumX = 0;
      double sumY = 0;
      do {
        int other = second[row];
        double x = rows[2 * row];
        double y = rows[2 * row + 1];
        double stretch = x * (ownX - input[other]) + y * (ownY - input[other + 1]);
        sumX += stretch * x;
        sumY += stretch * y;
        output[other] -= stretch * x;
        output[other + 1] -= stretch * y;
        row++;
      } while (row < first.length && first[row] == one);
      output[one] += sumX;
      output[one + 1] += sumY;
    }
  }

  private void addInSpace(double[] input, double[] output) {
    for (int row = 0; row < first.length; ) {
      int one = first[row];
      double ownX = input[one];
      double ownY = input[one + 1];
      double ownZ = input[one + 2];
      double sumX = 0;
      double sumY = 0;
      double sumZ = 0;
      do {
        int other = second[row];
        double x = rows[3 * row];
        double y = rows[3 * row + 1];
        double z = rows[3 * row + 2];
        double stretch =
            x * (ownX - input[other])
                + y * (ownY - input[other + 1])
                + z * (ownZ - input[other + 2]);
        sumX += stretch * x;
        sumY += stretch * y;
        sumZ += stretch * z;
        output[other] -= stretch * x;
        output[other + 1] -= stretch * y;
        output[other + 2] -= stretch * z;
        row++;
      } while (row < first.length && first[row] == one);
      output[one] += sumX;
      output[one + 1] += sumY;
      output[one + 2] += sumZ;
    }
  }
}
