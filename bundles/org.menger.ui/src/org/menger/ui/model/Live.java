package org.menger.ui.model;

import java.util.Optional;
import org.menger.core.Coordinates;
import org.menger.study.project.Trace;

/**
 * A solve in progress.
 *
 * @param trace its steps so far
 * @param shape its latest positions
 * @param status what it is doing
 */
public record Live(Trace trace, Optional<Coordinates> shape, String status) {
  static final Live STARTING = new Live(Trace.EMPTY, Optional.empty(), "starting");
}
