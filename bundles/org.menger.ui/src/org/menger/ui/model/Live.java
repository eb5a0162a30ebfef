package org.menger.ui.model;

import org.menger.study.job.Watcher;

/** A job in progress. */
public record Live(String status, Watcher.Glimpse glimpse) {}
