package org.menger.embed.data;

import org.menger.core.internal.graph.Network;
import org.menger.core.internal.linear.Vectors;

/**
 * A network in the units for which the constants of section 6.1c were chosen. Those constants carry
 * units, so without this the answer would depend on the user's.
 *
 * @param network the data, with a fixed root mean square distance and a largest weight of 1
 * @param lengthUnit the user's length of one working unit
 * @param weightUnit the user's largest weight
 */
public record WorkingScale(Network network, double lengthUnit, double weightUnit) {
  /** The root mean square distance of the paper's proteins, in ångströms. */
  private static final double DISTANCE = 5;

  /** Rescales a network of plain distances, not all zero. */
  public static WorkingScale of(Network given) {
    double lengthUnit = given.scale() / DISTANCE;
    double weightUnit = given.weight(Vectors.indexOfLargest(given.weights()));
    return new WorkingScale(
        given
            .withDistances(Vectors.scaled(given.lower(), 1 / lengthUnit))
            .withWeights(Vectors.scaled(given.weights(), 1 / weightUnit)),
        lengthUnit,
        weightUnit);
  }

  /** Returns a copy of a layout in the user's units. */
  public double[] restoreLayout(double[] points) {
    return Vectors.scaled(points, lengthUnit);
  }

  /** Returns a value of the objective (6) in the user's units. */
  public double restoreObjective(double objective) {
    return objective * Math.pow(weightUnit * lengthUnit * lengthUnit, 2);
  }
}
