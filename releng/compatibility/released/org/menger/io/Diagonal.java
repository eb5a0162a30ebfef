// Written by releng/compatibility/record.
package org.menger.io;

public enum Diagonal {
  AUTO,
  PRESENT,
  ABSENT,
  IGNORED;
}
