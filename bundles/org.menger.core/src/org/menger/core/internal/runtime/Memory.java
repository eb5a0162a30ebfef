package org.menger.core.internal.runtime;

/** The limit against which large allocations are checked before they are made. */
public final class Memory {
  /** The most heap that this Java may use, in bytes. */
  public static final long HEAP = Runtime.getRuntime().maxMemory();

  private Memory() {}
}
