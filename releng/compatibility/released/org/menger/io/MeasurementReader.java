// Written by releng/compatibility/record.
package org.menger.io;

public interface MeasurementReader {
  public abstract boolean recognizes(java.lang.String arg0, java.lang.String arg1);

  public abstract java.lang.String name();

  public abstract java.util.List<java.util.List<java.lang.String>> read(java.io.InputStream arg0)
      throws java.io.IOException;
}
