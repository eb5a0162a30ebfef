// Written by releng/compatibility/record.
package org.menger.core;

public interface Progress {
  public abstract double misfit();

  public abstract double penalty();

  public abstract double rankError();

  public abstract int step();

  public abstract java.util.Optional<org.menger.core.Coordinates> shape();

  public abstract org.menger.core.Phase phase();
}
