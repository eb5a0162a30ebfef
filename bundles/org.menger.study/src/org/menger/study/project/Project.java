package org.menger.study.project;

import java.util.List;
import java.util.Optional;
import org.menger.study.Sweep;
import org.menger.study.source.Setup;

/**
 * All that a project file holds.
 *
 * @param setup the current set-up
 * @param runs the history, oldest first
 * @param sweep the latest sweep
 */
public record Project(Setup setup, List<SavedRun> runs, Optional<Sweep> sweep) {
  /** Copies the list. */
  public Project {
    runs = List.copyOf(runs);
  }

  /** Returns a project that has not been solved yet. */
  public static Project of(Setup setup) {
    return new Project(setup, List.of(), Optional.empty());
  }
}
