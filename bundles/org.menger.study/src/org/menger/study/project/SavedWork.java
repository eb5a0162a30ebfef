package org.menger.study.project;

import org.menger.study.source.Setup;

/** One entry of a project's history: a solve, or an ensemble that was folded or judged. */
public sealed interface SavedWork permits SavedRun, SavedFold {
  /** Returns its place in the history, from 1. */
  int number();

  /** Returns what was worked on, and how. */
  Setup setup();
}
