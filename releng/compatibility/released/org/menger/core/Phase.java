// Written by releng/compatibility/record.
package org.menger.core;

public enum Phase {
  PREPARATION,
  START,
  PENALTY_LOOP,
  CERTIFICATE,
  REFINEMENT,
  VERDICT;
}
