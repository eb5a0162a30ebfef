package org.menger.core.internal.sampling;

import org.menger.core.Problem;
import org.menger.core.internal.graph.Lending;
import org.menger.core.internal.graph.Network;

/** Gives the engines a problem's own flat arrays, which they must not change. */
public final class ProblemPairs {
  private ProblemPairs() {}

  /** Returns a problem's pairs as a network, whose graph is its own. */
  public static Network of(Problem problem) {
    return Lending.borrow(problem).detached();
  }
}
