package org.menger.study.job;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.menger.core.Coordinates;
import org.menger.nmr.Assignment;
import org.menger.study.molecule.Conformations;

/** Follows a running job, and may stop it. It is called on the thread that runs the job. */
@FunctionalInterface
public interface Watcher {
  /** Never stops. */
  Watcher NONE = step -> true;

  /** How far a job has come. It may be asked only during the call that brings it. */
  interface Step {
    /** Returns what the job is doing, as a phrase. */
    String status();

    /** Returns a rough share of the work that is done, from 0 to 1. */
    double share();

    /** Returns whether this is the first step that has something to draw. */
    boolean isFirstPicture();

    /** Returns what there is to draw. That takes time, so a watcher asks seldom. */
    Glimpse glimpse();
  }

  /**
   * An answer in the making.
   *
   * @param trace the steps of a descent so far
   * @param shape its latest positions
   * @param conformers the conformers that have converged, which take time to make
   * @param cycles the cycles of assignment that have begun
   */
  record Glimpse(
      Trace trace,
      Optional<Coordinates> shape,
      Optional<Supplier<Conformations>> conformers,
      List<Assignment.CycleFit> cycles) {
    /** Nothing yet. */
    public static final Glimpse NONE =
        new Glimpse(Trace.EMPTY, Optional.empty(), Optional.empty(), List.of());
  }

  /** Returns false to end the job with the best that it has so far. */
  boolean proceed(Step step);
}
