// Written by releng/compatibility/record.
package org.menger.nmr;

public interface Restraints {
  public default java.util.List<org.menger.core.Message> messages() {
    throw null;
  }

  public abstract int dihedralCount();

  public abstract int distanceCount();

  public abstract java.util.List<java.lang.String> atoms();

  public abstract java.util.List<java.lang.String> notes();

  public abstract java.util.List<org.menger.nmr.Unused> unused();
}
