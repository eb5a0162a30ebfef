package org.menger.core.internal.sampling;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.menger.core.Problem;
import org.menger.core.internal.graph.Network;

/**
 * Gives the engines a problem's own flat arrays, which they must not change. The problem lends them
 * through this class, so that its exported interface need not show them.
 */
public final class ProblemPairs {
  private static final AtomicReference<Function<Problem, Network>> ACCESS = new AtomicReference<>();

  private ProblemPairs() {}

  /** Is called once, by {@link Problem} as it is loaded. */
  public static void grant(Function<Problem, Network> access) {
    ACCESS.compareAndSet(null, access);
  }

  /** Returns a problem's pairs as a network, whose graph is its own. */
  public static Network of(Problem problem) {
    return ACCESS.get().apply(problem).detached();
  }
}
