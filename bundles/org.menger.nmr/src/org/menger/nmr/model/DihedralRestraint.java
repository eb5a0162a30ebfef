package org.menger.nmr.model;

import java.util.List;

/**
 * A restraint that is met if any of its arcs is.
 *
 * @param alternatives usually one
 * @param weight above 0, and 1 unless the file says otherwise
 * @param place where it was written
 */
public record DihedralRestraint(List<Arc> alternatives, double weight, Place place)
    implements Restraint {
  /** Copies the list. */
  public DihedralRestraint {
    alternatives = List.copyOf(alternatives);
  }

  /** Returns by how many degrees a model lies outside the nearest arc, or 0. */
  public double excess(double[] positions) {
    return alternatives.stream().mapToDouble(arc -> arc.excess(positions)).min().orElseThrow();
  }
}
