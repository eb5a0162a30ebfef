// Written by releng/compatibility/record.
package org.menger.core;

public enum MeasurementKind {
  DISTANCE,
  SIGNAL_STRENGTH,
  ARRIVAL;
}
