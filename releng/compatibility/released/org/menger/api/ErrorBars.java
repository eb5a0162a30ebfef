// Written by releng/compatibility/record.
package org.menger.api;

public interface ErrorBars {
  public abstract double covariance(int arg0, int arg1, int arg2);

  public abstract double sigma(int arg0);
}
