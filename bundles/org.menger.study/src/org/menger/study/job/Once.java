package org.menger.study.job;

import java.util.function.Supplier;

/** A value that takes time to make. The first job that asks makes it, and the others wait. */
public final class Once<T> implements Supplier<T> {
  private final Supplier<T> maker;
  private T value;

  /** Takes what makes the value. */
  public Once(Supplier<T> maker) {
    this.maker = maker;
  }

  @Override
  public synchronized T get() {
    if (value == null) {
      value = maker.get();
    }
    return value;
  }
}
