package org.menger.core.internal.access;

import org.menger.core.Problem;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.PairList;

/** Takes a problem's pairs out in bulk, which its public face does not offer. */
public final class ProblemPairs {
  private ProblemPairs() {}

  /** Returns a copy of a problem's pairs. */
  public static Network of(Problem problem) {
    PairList pairs = new PairList(problem.pairCount());
    for (int pair = 0; pair < problem.pairCount(); pair++) {
      pairs.add(
          problem.first(pair),
          problem.second(pair),
          problem.lower(pair),
          problem.upper(pair),
          problem.weight(pair));
    }
    return pairs.toNetwork(problem.pointCount());
  }
}
