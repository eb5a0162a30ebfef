// Written by releng/compatibility/record.
package org.menger.api;

public enum Quantity {
  COUNT,
  DIMENSION,
  SHARE,
  FACTOR,
  LENGTH,
  ODDS,
  STRESS,
  MEASURED,
  FITTED,
  MEDIAN_ERROR,
  NINTH_DECILE_ERROR;
}
