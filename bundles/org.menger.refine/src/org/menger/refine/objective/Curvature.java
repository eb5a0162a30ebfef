package org.menger.refine.objective;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.menger.core.internal.graph.Network;

/** Half the Gauss-Newton Hessian of an objective, as the terms hand it in. */
public final class Curvature {
  private final List<Springs> springs = new ArrayList<>();
  private final double[] diagonal;

  /**
   * Pairs that resist a change of their lengths.
   *
   * @param pairs the pairs
   * @param stiffness each pair's curvature along its length
   * @param couplings the parameters that stretch them too
   */
  public record Springs(Network pairs, double[] stiffness, List<Coupling> couplings) {}

  /**
   * One parameter for each pair, which has the same effect as a change of its length.
   *
   * @param unknowns each pair's parameter
   * @param slopes the change of the length that a unit of the parameter is worth
   */
  public record Coupling(int[] unknowns, double[] slopes) {
    /** Returns the coupling of all pairs to the same parameter. */
    public static Coupling to(int unknown, double[] slopes) {
      int[] unknowns = new int[slopes.length];
      Arrays.fill(unknowns, unknown);
      return new Coupling(unknowns, slopes);
    }
  }

  Curvature(Unknowns unknowns) {
    diagonal = new double[unknowns.count()];
  }

  /** Adds springs between points. */
  public void add(Springs more) {
    springs.add(more);
  }

  /** Adds a spring that ties one unknown to a value of its own. */
  public void addToDiagonal(int unknown, double stiffness) {
    diagonal[unknown] += stiffness;
  }

  /** Returns the springs between points, in the order of their terms. */
  public List<Springs> springs() {
    return springs;
  }

  /** Returns the stiffness with which each unknown is tied to a value of its own. */
  public double[] diagonal() {
    return diagonal;
  }
}
