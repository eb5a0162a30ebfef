// Written by releng/compatibility/record.
package org.menger.io;

public enum Column {
  A,
  B,
  DISTANCE,
  LOWER,
  UPPER,
  WEIGHT,
  SIGMA,
  SKIP,
  REFERENCE;
}
