package org.menger.study.project;

import org.menger.study.Outcome;
import org.menger.study.source.Setup;

/**
 * One solve in a project's history.
 *
 * @param number its place in the history, from 1
 * @param setup what was solved, and how
 * @param outcome what came of it
 * @param trace how it converged
 */
public record SavedRun(int number, Setup setup, Outcome outcome, Trace trace)
    implements SavedWork {}
