package org.menger.nmr;

import java.util.List;

/**
 * How an ensemble meets one list of dipolar couplings. Each model gets the tensor that suits it
 * best, and the figures are means over the models.
 *
 * @param list its name
 * @param quality Q, the root mean square error over that of the measured couplings
 * @param magnitude the tensor's Da in hertz, for the list's commonest kind of bond
 * @param rhombicity from 0 to 2/3
 * @param tensor the matrix A, row after row and in hertz, for which such a bond's unit vector v in
 *     the superposed models has the coupling v·Av
 * @param rows the couplings
 */
public record CouplingFit(
    String list,
    double quality,
    double magnitude,
    double rhombicity,
    List<Double> tensor,
    List<Row> rows) {
  /**
   * One coupling, in hertz.
   *
   * @param atoms the labels of its two atoms
   */
  public record Row(String file, int line, List<String> atoms, double measured, double fitted) {
    /** Copies the list. */
    public Row {
      atoms = List.copyOf(atoms);
    }
  }

  /** Copies the lists. */
  public CouplingFit {
    tensor = List.copyOf(tensor);
    rows = List.copyOf(rows);
  }
}
