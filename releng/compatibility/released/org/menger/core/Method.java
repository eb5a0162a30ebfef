// Written by releng/compatibility/record.
package org.menger.core;

public enum Method {
  AUTO,
  EMBED,
  SPARSE,
  CMDS,
  CONVEX;
}
