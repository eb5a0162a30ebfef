package org.menger.nmr;

import java.util.List;
import java.util.function.Supplier;
import org.menger.core.Coordinates;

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
   * @param conformers gives those that have converged, best first and each in a frame of its own;
   *     it may be asked later, on any thread
   */
  record Progress(
      int annealed, int converged, int wanted, Supplier<List<Coordinates>> conformers) {}

  /**
   * A cycle of assignment, whose peaks are assigned and about to be folded.
   *
   * @param number from 1
   * @param count how many cycles there are; the last gives the ensemble
   * @param figures its counts; its spread and drift are not known yet, and NaN
   * @param drafts the models of the cycle before, best first and each in a frame of its own
   */
  record Cycle(int number, int count, Assignment.CycleFit figures, List<Coordinates> drafts) {
    /** Copies the list. */
    public Cycle {
      drafts = List.copyOf(drafts);
    }
  }

  /** Hears that a cycle begins, if peaks are being assigned. */
  default void begin(Cycle cycle) {}

  /** Returns false to stop with the conformers that are finished. */
  boolean proceed(Progress progress);
}
