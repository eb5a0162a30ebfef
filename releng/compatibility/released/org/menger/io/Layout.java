// Written by releng/compatibility/record.
package org.menger.io;

public enum Layout {
  AUTO,
  PAIRS,
  MATRIX,
  PHYLIP,
  MATRIX_MARKET,
  CONDENSED;
}
