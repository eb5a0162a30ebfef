// Written by releng/compatibility/record.
package org.menger.core;

public enum StopReason {
  CONVERGED,
  ITERATION_LIMIT,
  TIME_LIMIT,
  CANCELLED;
}
