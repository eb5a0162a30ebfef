package org.menger.refine.descent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.menger.core.internal.linear.ConjugateGradients;
import org.menger.core.internal.linear.Lanes;
import org.menger.core.internal.linear.Vectors;
import org.menger.refine.objective.Curvature;
import org.menger.refine.objective.Unknowns;

/**
 * An objective's curvature as the matrix K = JᵀJ, where J has a row for each spring. Times the
 * noise's variance, its inverse is the covariance of the unknowns. Those that are held have no rows
 * or columns.
 */
public final class Stiffness implements ConjugateGradients.LinearMap {
  private final Unknowns unknowns;
  private final int dimension;
  private final int[] first;
  private final int[] second;
  private final double[] diagonal;

  /** Each spring's direction, times the root of its stiffness. */
  private final double[] rows;

  /** The first springs' entries in the columns of parameters. No later term has any. */
  private final List<Curvature.Coupling> couplings;

  /** Builds the matrix at a vector of unknowns. */
  public Stiffness(Unknowns unknowns, double[] values, Curvature curvature) {
    this.unknowns = unknowns;
    dimension = unknowns.width();
    diagonal = curvature.diagonal();
    int count = curvature.springs().stream().mapToInt(springs -> springs.stiffness().length).sum();
    first = new int[count];
    second = new int[count];
    rows = new double[count * dimension];
    Curvature.Springs measured = curvature.springs().get(0);
    double[] roots = Arrays.stream(measured.stiffness()).map(Math::sqrt).toArray();
    couplings =
        measured.couplings().stream()
            .map(
                coupling ->
                    new Curvature.Coupling(
                        coupling.unknowns(), Vectors.times(coupling.slopes(), roots)))
            .toList();
    int row = 0;
    for (Curvature.Springs springs : curvature.springs()) {
      for (int pair = 0; pair < springs.stiffness().length; pair++, row++) {
        first[row] = springs.pairs().first()[pair] * dimension;
        second[row] = springs.pairs().second()[pair] * dimension;
        double length = springs.pairs().length(pair, values, dimension);
        double root = length > 0 ? Math.sqrt(springs.stiffness()[pair]) / length : 0;
        for (int axis = 0; axis < dimension; axis++) {
          rows[row * dimension + axis] =
              root * (values[first[row] + axis] - values[second[row] + axis]);
        }
      }
    }
  }

  @Override
  public void apply(double[] input, double[] output) {
    Lanes.multiply(output, diagonal, input, output.length);
    if (couplings.isEmpty() && dimension == 2) {
      addInPlane(input, output);
    } else if (couplings.isEmpty() && dimension == 3) {
      addInSpace(input, output);
    } else {
      add(input, output);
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

  private void add(double[] input, double[] output) {
    for (int row = 0; row < first.length; row++) {
      double stretch = 0;
      for (int axis = 0; axis < dimension; axis++) {
        stretch +=
            rows[row * dimension + axis] * (input[first[row] + axis] - input[second[row] + axis]);
      }
      for (int index = 0; index < couplings.size(); index++) {
        stretch += couplings.get(index).slopes()[row] * input[couplings.get(index).unknowns()[row]];
      }
      pull(row, stretch, output);
    }
  }

  /**
   * Returns the forces Jᵀξ that errors ξ of the pairs would exert. Only their variance matters, so
   * they are ±1.
   */
  public double[] randomForces(SplittableRandom random) {
    double[] forces = new double[unknowns.count()];
    for (int row = 0; row < first.length; row++) {
      pull(row, random.nextBoolean() ? 1 : -1, forces);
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
    for (int row = 0; row < first.length; row++) {
      int[] columns = new int[2 * dimension + couplings.size()];
      double[] entries = new double[columns.length];
      for (int at = 0; at < columns.length; at++) {
        if (at < 2 * dimension) {
          columns[at] = (at < dimension ? first[row] : second[row]) + at % dimension;
          entries[at] = rows[row * dimension + at % dimension] * (at < dimension ? 1 : -1);
        } else {
          columns[at] = couplings.get(at - 2 * dimension).unknowns()[row];
          entries[at] = couplings.get(at - 2 * dimension).slopes()[row];
        }
        entries[at] = unknowns.held()[columns[at]] ? 0 : entries[at];
      }
      jacobian.add(new SparseRow(columns, entries));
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
    int size = dimension * dimension;
    double[] blocks = new double[unknowns.pointCount() * size];
    for (int row = 0; row < first.length; row++) {
      for (int entry = 0; entry < size; entry++) {
        double product =
            rows[row * dimension + entry / dimension] * rows[row * dimension + entry % dimension];
        blocks[first[row] * dimension + entry] += product;
        blocks[second[row] * dimension + entry] += product;
      }
    }
    for (int at = 0; at < blocks.length; at++) {
      int one = at / dimension;
      int other = at / size * dimension + at % dimension;
      blocks[at] =
          unknowns.held()[one] || unknowns.held()[other]
              ? 0
              : blocks[at] + (one == other ? diagonal[one] : 0);
    }
    return blocks;
  }

  private void pull(int row, double force, double[] forces) {
    for (int index = 0; index < couplings.size(); index++) {
      forces[couplings.get(index).unknowns()[row]] += force * couplings.get(index).slopes()[row];
    }
    for (int axis = 0; axis < dimension; axis++) {
      forces[first[row] + axis] += force * rows[row * dimension + axis];
      forces[second[row] + axis] -= force * rows[row * dimension + axis];
    }
  }
}
