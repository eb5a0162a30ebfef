package org.menger.core.internal.graph;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;

/**
 * How a problem lends its pairs to the engines, although its exported interface cannot name a
 * {@link Network} and this package cannot name a problem. A copy would double a matrix's memory.
 */
public final class Lending {
  private static final AtomicReference<Function<Object, Network>> LENDER = new AtomicReference<>();

  private Lending() {}

  /** Is called once, by the class of problems as it is loaded. */
  public static <T> void offer(Class<T> owner, Function<T, Network> pairs) {
    LENDER.compareAndSet(null, pairs.compose(owner::cast));
  }

  /** Returns the pairs of a problem. */
  public static Network borrow(Object problem) {
    return LENDER.get().apply(problem);
  }
}
