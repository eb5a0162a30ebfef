package org.menger.core.internal.access;

import java.lang.reflect.Method;
import org.menger.core.Problem;
import org.menger.core.internal.graph.MergedPairs;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.PairList;

/** Takes a problem's pairs out and puts them back in bulk, which its public face does not offer. */
public final class ProblemPairs {
  private ProblemPairs() {}

  /** Returns a problem's own pairs. */
  public static Network of(Problem problem) {
    return withRepeats(problem).network();
  }

  /** The same, with what it remembers of their repeats. */
  public static MergedPairs withRepeats(Problem problem) {
    return (MergedPairs) call(problem, "mergedPairs", new Class<?>[0]);
  }

  /**
   * Returns a problem with an amount added to each pair's distance or bounds, none going below 0.
   */
  public static Problem lengthened(Problem problem, double[] amounts) {
    MergedPairs old = withRepeats(problem);
    PairList pairs = new PairList(amounts.length);
    for (int pair = 0; pair < amounts.length; pair++) {
      double lower = problem.lower(pair);
      double upper = problem.upper(pair);
      pairs.add(
          problem.first(pair),
          problem.second(pair),
          lower == 0 && upper > 0 ? 0 : Math.max(0, lower + amounts[pair]),
          Math.max(0, upper + amounts[pair]),
          problem.weight(pair));
    }
    return replace(
        problem,
        new MergedPairs(pairs.toNetwork(problem.pointCount()), old.counts(), old.spreads()),
        problem.isSignalStrength());
  }

  /** Returns a problem with other pairs among the same points, which are not checked. */
  public static Problem replace(Problem problem, MergedPairs pairs, boolean signalStrength) {
    return (Problem)
        call(
            problem,
            "withPairs",
            new Class<?>[] {MergedPairs.class, boolean.class},
            pairs,
            signalStrength);
  }

  /**
   * A public way to do this would be promised for good, so it calls a method of the problem's own
   * package.
   */
  private static Object call(Problem problem, String name, Class<?>[] types, Object... arguments) {
    try {
      Method method = Problem.class.getDeclaredMethod(name, types);
      if (!method.trySetAccessible()) {
        throw new IllegalStateException("The pairs of a problem cannot be reached.");
      }
      return method.invoke(problem, arguments);
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException(failure);
    }
  }
}
