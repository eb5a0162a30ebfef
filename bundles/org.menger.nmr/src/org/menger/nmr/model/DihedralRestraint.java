package org.menger.nmr.model;

import java.util.List;

/**
 * A restraint that is met if any of its arcs is.
 *
 * @param alternatives usually one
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

  /** Returns the first arc, which is nearly always the only one. */
  public Arc arc() {
    return alternatives.get(0);
  }
}
