// Written by releng/compatibility/record.
package org.menger.nmr;

public interface Ensemble {
  public abstract double spread(int arg0);

  public abstract int size();

  public abstract org.menger.core.Coordinates model(int arg0);

  public abstract void write(java.nio.file.Path arg0) throws java.io.IOException;
}
