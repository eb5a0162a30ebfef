// Written by releng/compatibility/record.
package org.menger.nmr;

public enum ContactAtom {
  CB,
  CA;
}
