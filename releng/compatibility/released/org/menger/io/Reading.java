// Written by releng/compatibility/record.
package org.menger.io;

public interface Reading<T extends java.lang.Object> {
  public abstract T content();

  public abstract java.util.List<java.lang.String> notes();

  public abstract java.util.List<org.menger.core.Message> doubts();

  public abstract java.util.List<org.menger.core.Message> messages();
}
