// Written by releng/compatibility/record.
package org.menger.core;

public enum OffsetModel {
  NONE,
  COMMON,
  EACH,
  DELAY;
}
