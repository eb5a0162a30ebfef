package org.menger.nmr.field;

import java.util.List;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.PairList;
import org.menger.nmr.model.Proximity;
import org.menger.refine.objective.Curvature;

/**
 * The costs of soft ranges, in three or four dimensions. It keeps no work arrays, so threads may
 * share it.
 */
public final class ProximityTerm implements SoftTerm {
  /** The numbers kept of each range: its limits, its weight and the inverse square of its width. */
  private static final int KEPT = 4;

  private final int width;
  private final int[] atoms;
  private final double[] numbers;

  /** Prepares some ranges for layouts of a width. */
  public ProximityTerm(List<Proximity> ranges, int width) {
    this.width = width;
    atoms = new int[2 * ranges.size()];
    numbers = new double[KEPT * ranges.size()];
    for (int row = 0; row < ranges.size(); row++) {
      Proximity range = ranges.get(row);
      atoms[2 * row] = width * range.atoms().first();
      atoms[2 * row + 1] = width * range.atoms().second();
      double[] own = {
        range.lower(), range.upper(), range.weight(), 1 / (range.width() * range.width())
      };
      System.arraycopy(own, 0, numbers, KEPT * row, KEPT);
    }
  }

  @Override
  public double evaluate(double[] values, double[] gradient) {
    double cost = 0;
    for (int row = 0; 2 * row < atoms.length; row++) {
      double square = Pairs.square(values, atoms[2 * row], atoms[2 * row + 1], width > 3);
      double lower = numbers[KEPT * row];
      double upper = numbers[KEPT * row + 1];
      if (square < lower * lower || square > upper * upper) {
        double distance = Math.sqrt(square + Pairs.TINY);
        double excess = distance - (distance < lower ? lower : upper);
        double weight = numbers[KEPT * row + 2];
        double precision = numbers[KEPT * row + 3];
        double grown = 1 + precision * excess * excess;
        cost += weight * Math.log(grown);
        Pairs.stretch(
            values,
            gradient,
            atoms[2 * row],
            atoms[2 * row + 1],
            width > 3,
            weight * precision * excess / (grown * distance));
      }
    }
    return cost;
  }

  /**
   * A range that is one distance always resists, so it counts as a spring, of which each axis feels
   * a third.
   */
  @Override
  public void linearize(double[] values, Curvature into) {
    PairList springs = new PairList();
    for (int row = 0; 2 * row < atoms.length; row++) {
      if (numbers[KEPT * row] == numbers[KEPT * row + 1]) {
        springs.add(
            atoms[2 * row] / width,
            atoms[2 * row + 1] / width,
            0,
            0,
            numbers[KEPT * row + 2] * numbers[KEPT * row + 3] / 3);
      }
    }
    Network network = springs.toNetwork(values.length / width);
    into.add(new Curvature.Springs(network, network.weights(), List.of()));
  }
}
