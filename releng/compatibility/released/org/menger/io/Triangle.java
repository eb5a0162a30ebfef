// Written by releng/compatibility/record.
package org.menger.io;

public enum Triangle {
  AUTO,
  LOWER,
  UPPER,
  BOTH;
}
