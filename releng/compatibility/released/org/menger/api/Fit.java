// Written by releng/compatibility/record.
package org.menger.api;

public interface Fit {
  public abstract boolean certified();

  public abstract double largestResidual();

  public abstract double objective();

  public abstract double rmsResidual();

  public abstract double stress();
}
