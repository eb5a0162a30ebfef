package org.menger.study.job;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.menger.study.source.PairName;

/**
 * Some points, or one measurement, as the user selects them or switches them off.
 *
 * @param labels the points; a residue is selected by its central atom
 * @param joined whether they are the two ends of a distance
 * @param restraint the file and line, if it is an NMR restraint
 */
public record Picked(List<String> labels, boolean joined, Optional<String> restraint) {
  /** Nothing. */
  public static final Picked NONE = points(List.of());

  /** Copies the list. */
  public Picked {
    labels = List.copyOf(labels);
  }

  /** Returns some points. */
  public static Picked points(List<String> labels) {
    return new Picked(labels, false, Optional.empty());
  }

  /** Returns one point. */
  public static Picked point(String label) {
    return points(List.of(label));
  }

  /** Returns a pair, whose direction does not matter. */
  public static Picked pair(String one, String other) {
    return new Picked(Stream.of(one, other).sorted().toList(), true, Optional.empty());
  }

  /** Returns the name of the pair, which it must be. */
  public PairName asPair() {
    return new PairName(labels.get(0), labels.get(1));
  }
}
