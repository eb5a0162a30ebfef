package org.menger.nmr.model;

import java.util.List;

/** The dipolar couplings that were measured in one alignment. */
public record CouplingList(String name, List<Row> rows) {
  /**
   * One coupling, between atoms whose distance the bonds fix.
   *
   * @param kind the same for all of its list that join the same kinds of atom; 0 for the commonest
   * @param weight as a multiple of the usual one in its list
   */
  public record Row(AtomPair pair, int kind, double hertz, double weight, Place place) {}

  /** Copies the list. */
  public CouplingList {
    rows = List.copyOf(rows);
  }
}
