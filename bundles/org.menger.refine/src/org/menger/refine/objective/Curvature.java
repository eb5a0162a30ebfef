package org.menger.refine.objective;

import java.util.ArrayList;
import java.util.List;
import org.menger.core.internal.graph.Network;

/** Half the Gauss-Newton Hessian of an objective, JᵀJ, as the terms hand in the rows of J. */
public final class Curvature {
  private final List<Rows> rows = new ArrayList<>();
  private final double[] diagonal;

  /** Some rows of J, one for each measurement of a term. */
  public sealed interface Rows permits Springs, Derivatives {}

  /**
   * The fast case: pairs that resist a change of their lengths. Only these shape the
   * preconditioner's coarse levels.
   *
   * @param pairs the pairs
   * @param stiffness each pair's curvature along its length; empty if all are 1
   * @param couplings the parameters that stretch them too
   */
  public record Springs(Network pairs, double[] stiffness, List<Coupling> couplings)
      implements Rows {
    /** Returns one pair's stiffness. */
    public double stiffness(int pair) {
      return stiffness.length == 0 ? 1 : stiffness[pair];
    }
  }

  /**
   * One parameter for each pair, which has the same effect as a change of its length.
   *
   * @param unknowns each pair's parameter
   * @param slopes the change of the length that a unit of the parameter is worth
   */
  public record Coupling(int[] unknowns, double[] slopes) {}

  /**
   * The general case: rows that each depend on the same number of unknowns, whichever those are.
   *
   * @param arity that number
   * @param unknowns their indices, row after row
   * @param slopes the derivatives of the weighted residual by them
   */
  public record Derivatives(int arity, int[] unknowns, double[] slopes) implements Rows {}

  Curvature(Unknowns unknowns) {
    diagonal = new double[unknowns.count()];
  }

  /** Adds rows. */
  public void add(Rows more) {
    rows.add(more);
  }

  /** Adds a spring that ties one unknown to a value of its own. */
  public void addToDiagonal(int unknown, double stiffness) {
    diagonal[unknown] += stiffness;
  }

  /** Returns all rows, in the order of their terms. */
  public List<Rows> rows() {
    return rows;
  }

  /** Returns those of them that are springs. */
  public List<Springs> springs() {
    List<Springs> springs = new ArrayList<>();
    for (Rows some : rows) {
      if (some instanceof Springs own) {
        springs.add(own);
      }
    }
    return springs;
  }

  /** Returns the stiffness with which each unknown is tied to a value of its own. */
  public double[] diagonal() {
    return diagonal;
  }

  /** Returns the diagonal of JᵀJ, without what the springs add to the coordinates. */
  public double[] diagonalBesideSprings() {
    double[] sums = diagonal.clone();
    for (Rows some : rows) {
      if (some instanceof Derivatives general) {
        for (int at = 0; at < general.slopes.length; at++) {
          sums[general.unknowns[at]] += general.slopes[at] * general.slopes[at];
        }
      } else if (some instanceof Springs springs) {
        for (Coupling coupling : springs.couplings) {
          for (int pair = 0; pair < coupling.slopes.length; pair++) {
            sums[coupling.unknowns[pair]] +=
                springs.stiffness(pair) * coupling.slopes[pair] * coupling.slopes[pair];
          }
        }
      }
    }
    return sums;
  }
}
