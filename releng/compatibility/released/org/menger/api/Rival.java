// Written by releng/compatibility/record.
package org.menger.api;

public interface Rival {
  public abstract double odds();

  public abstract org.menger.core.Coordinates positions();
}
