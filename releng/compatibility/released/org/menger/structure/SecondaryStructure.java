// Written by releng/compatibility/record.
package org.menger.structure;

public enum SecondaryStructure {
  HELIX,
  STRAND,
  OTHER;
}
