// Written by releng/compatibility/record.
package org.menger.api;

public interface PairFit {
  public abstract double fitted();

  public abstract double measured();

  public abstract double standardized();

  public abstract int index();

  public abstract java.lang.String first();

  public abstract java.lang.String second();

  public abstract java.lang.String toString();
}
