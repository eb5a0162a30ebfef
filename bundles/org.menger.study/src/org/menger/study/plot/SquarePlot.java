package org.menger.study.plot;

import java.util.Optional;
import org.menger.study.figure.Box;
import org.menger.study.figure.Medium;
import org.menger.study.figure.Picture;
import org.menger.study.job.Picked;

/** A plot in a square, in which the user can point at things. */
public interface SquarePlot extends Picture {
  /** What lies at a place: words on it, and what a click there selects. */
  record Hit(String words, Picked picked) {}

  /** Returns where the square lies when the plot is painted in an area. */
  Box square(Medium medium, Box area);

  /** Returns what lies at a place within that square. */
  Optional<Hit> at(Box square, double x, double y);

  /** Returns it with a selection marked. */
  SquarePlot marking(Picked picked);

  @Override
  default double height(double width) {
    return 0.8 * width;
  }
}
