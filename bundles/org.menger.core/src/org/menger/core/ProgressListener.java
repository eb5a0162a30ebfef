package org.menger.core;

/** The one callback of a solve: it sees every step and can end the run. */
@FunctionalInterface
public interface ProgressListener {
  /** Sees nothing and never stops a run. */
  ProgressListener NONE = progress -> true;

  /**
   * Called on the solving thread after each step, and repeated while a long step lasts.
   *
   * @return false to stop; the solve then returns its best coordinates so far
   */
  boolean proceed(Progress progress);
}
