// Written by releng/compatibility/record.
package org.menger.core;

public enum NoiseModel {
  AUTO,
  ADDITIVE,
  MULTIPLICATIVE;
}
