package org.menger.nmr;

/**
 * Watches folding, and may stop it. It is called on the thread that folds, some twenty times a
 * second.
 */
@FunctionalInterface
public interface FoldListener {
  /** Never stops. */
  FoldListener NONE = progress -> true;

  /**
   * How far folding has come.
   *
   * @param annealed how many annealings are done
   * @param converged how many conformers have converged, up to the wanted number; it can fall when
   *     a better one is found
   * @param wanted how many are wanted
   */
  record Progress(int annealed, int converged, int wanted) {}

  /** Returns false to stop with the conformers that are finished. */
  boolean proceed(Progress progress);
}
