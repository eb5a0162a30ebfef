package org.menger.study.project;

import org.menger.study.ensemble.EnsembleOutcome;
import org.menger.study.source.Setup;

/**
 * One ensemble in a project's history.
 *
 * @param number its place in the history, from 1
 * @param setup the restraints, and how they were folded
 * @param outcome what came of it
 */
public record SavedFold(int number, Setup setup, EnsembleOutcome outcome) implements SavedWork {}
