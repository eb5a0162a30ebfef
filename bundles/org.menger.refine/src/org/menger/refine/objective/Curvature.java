package org.menger.refine.objective;

import java.util.ArrayList;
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
   */
  public record Springs(Network pairs, double[] stiffness) {}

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
