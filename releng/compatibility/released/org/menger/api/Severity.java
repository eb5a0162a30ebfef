// Written by releng/compatibility/record.
package org.menger.api;

public enum Severity {
  NOTE,
  WARNING,
  CRITICAL;
}
