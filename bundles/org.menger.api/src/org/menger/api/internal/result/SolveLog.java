package org.menger.api.internal.result;

import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.menger.core.Method;
import org.menger.core.Phase;
import org.menger.core.StopReason;

/**
 * How a solve went.
 *
 * @param method see {@link org.menger.api.Result#method}
 * @param stopReason see {@link org.menger.api.Result#stopReason}
 * @param lowerBounds what each part's objective cannot be below, or nothing unless all have a
 *     bound. Projects in format 1 hold only their sum
 * @param linearAlgebra see {@link org.menger.api.Result#linearAlgebra}
 * @param times see {@link org.menger.api.Result#times}
 * @param evaluatedPairs how many times the descents took a pair's cost and gradient. A project does
 *     not keep it
 */
public record SolveLog(
    Method method,
    StopReason stopReason,
    double[] lowerBounds,
    String linearAlgebra,
    Map<Phase, Duration> times,
    long evaluatedPairs) {

  /** Creates the log of a saved run. */
  public SolveLog(
      Method method,
      StopReason stopReason,
      double[] lowerBounds,
      String linearAlgebra,
      Map<Phase, Duration> times) {
    this(method, stopReason, lowerBounds, linearAlgebra, times, 0);
  }

  /** Copies the times. */
  public SolveLog {
    times = Collections.unmodifiableMap(new TreeMap<>(times));
  }
}
