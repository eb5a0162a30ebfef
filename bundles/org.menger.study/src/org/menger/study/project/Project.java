package org.menger.study.project;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.menger.study.Sweep;
import org.menger.study.site.Annotations;
import org.menger.study.source.Setup;

/**
 * All that a project file holds.
 *
 * @param setup the current set-up
 * @param annotations what is shown with the points
 * @param history all that has been solved or folded, oldest first
 * @param sweep the latest sweep
 */
public record Project(
    Setup setup, Annotations annotations, List<SavedWork> history, Optional<Sweep> sweep) {
  /** Copies the list. */
  public Project {
    history = List.copyOf(history);
  }

  /** Returns a project that has not been solved yet. */
  public static Project of(Setup setup) {
    return new Project(setup, Annotations.NONE, List.of(), Optional.empty());
  }

  /** Returns the solves of the history. */
  public List<SavedRun> runs() {
    return history.stream().filter(SavedRun.class::isInstance).map(SavedRun.class::cast).toList();
  }

  /** Returns the ensembles of the history. */
  public List<SavedFold> folds() {
    return history.stream().filter(SavedFold.class::isInstance).map(SavedFold.class::cast).toList();
  }

  /** Returns this with another set-up and other annotations. */
  public Project with(Setup otherSetup, Annotations otherAnnotations) {
    return new Project(otherSetup, otherAnnotations, history, sweep);
  }

  /** Returns this with another sweep. */
  public Project with(Sweep other) {
    return new Project(setup, annotations, history, Optional.of(other));
  }

  /** Returns this with one more entry in its history. */
  public Project plus(SavedWork work) {
    return new Project(
        setup, annotations, Stream.concat(history.stream(), Stream.of(work)).toList(), sweep);
  }
}
