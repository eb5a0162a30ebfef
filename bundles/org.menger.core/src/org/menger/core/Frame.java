package org.menger.core;

import java.util.List;
import java.util.Set;

/**
 * A frame of the user's own, for a problem without anchors. The first point lies at the origin and
 * the second on the positive x axis. The third lies in the xy plane with positive y, a fourth has
 * positive z, and so on.
 *
 * @param labels the points, at least one and all different
 */
public record Frame(List<String> labels) {
  /** Checks and copies the labels. */
  public Frame {
    labels = List.copyOf(labels);
    if (labels.isEmpty() || Set.copyOf(labels).size() < labels.size()) {
      throw new InvalidInputException(
          "A frame needs one or more different points, not " + labels + ".");
    }
  }
}
