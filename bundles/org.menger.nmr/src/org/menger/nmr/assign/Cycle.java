package org.menger.nmr.assign;

import java.util.List;

/**
 * How one cycle weighs the peaks, and folds.
 *
 * @param slack by how many ångströms a model may exceed a limit and still count as meeting it
 * @param doubt the chance that the last models are wrong about a pair
 * @param isolated the support that a pair gains just from being near in the models
 * @param combined whether doubtful restraints are joined in pairs
 * @param starts how many conformers begin afresh, beside those that go on from the last cycle
 */
record Cycle(double slack, double doubt, double isolated, boolean combined, int starts) {
  /** The first has no models yet. The last gives the restraints of the ensemble. */
  static final List<Cycle> ALL =
      List.of(
          new Cycle(Double.POSITIVE_INFINITY, 1, 0, true, 8),
          new Cycle(1.5, 0.05, 0.02, true, 4),
          new Cycle(1.0, 0.02, 0.05, false, 2),
          new Cycle(0.7, 0.005, 0.1, false, 2),
          new Cycle(0.5, 0, 0.15, false, 2),
          new Cycle(0.4, 0, 0.15, false, 2),
          new Cycle(0.3, 0, 0.15, false, 0));
}
