package org.menger.ui.model;

import java.util.Optional;
import java.util.function.Supplier;
import org.menger.core.Coordinates;
import org.menger.study.molecule.Conformations;
import org.menger.study.project.Trace;
import org.menger.ui.Messages;

/**
 * A solve or a fold in progress.
 *
 * @param trace a solve's steps so far
 * @param shape its latest positions
 * @param conformers a fold's converged conformers, to be asked for in a job
 * @param status what it is doing
 */
public record Live(
    Trace trace,
    Optional<Coordinates> shape,
    Optional<Supplier<Conformations>> conformers,
    String status) {
  static Live starting() {
    return new Live(Trace.EMPTY, Optional.empty(), Optional.empty(), Messages.get("Live.starting"));
  }
}
