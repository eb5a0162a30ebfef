package org.menger.nmr.field;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.PairList;
import org.menger.core.internal.linear.Vectors;
import org.menger.nmr.chemistry.CovalentGeometry;
import org.menger.nmr.model.AtomPair;
import org.menger.nmr.model.CouplingList;
import org.menger.nmr.model.TensorFit;
import org.menger.nmr.model.Topology;
import org.menger.refine.objective.Curvature;
import org.menger.refine.objective.Term;

/**
 * The squared errors of one list of dipolar couplings, in three dimensions. The tensor is fitted
 * anew at each step, so it is at its optimum and adds nothing to the gradient.
 *
 * <p>A lone proton could bend to meet its coupling and leave the fold as it is. So the direction of
 * its bond is taken from the heavy atoms around it, which it points away from.
 */
final class CouplingTerm implements Term {
  private final CouplingList list;
  private final double strength;
  private final TensorFit fit;

  /** For each row, the atoms whose weighted sum points along its bond, and their weights. */
  private final int[][] atoms;

  private final double[][] shares;
  private final double[] directions;
  private final double[] lengths;

  CouplingTerm(CouplingList list, Topology topology, CovalentGeometry geometry, double strength) {
    this.list = list;
    this.strength = strength;
    fit = new TensorFit(list, true);
    lengths = new double[list.rows().size()];
    directions = new double[3 * lengths.length];
    atoms = new int[lengths.length][];
    shares = new double[lengths.length][];
    for (int row = 0; row < lengths.length; row++) {
      AtomPair pair = list.rows().get(row).pair();
      int tip = topology.isHydrogen(pair.first()) ? pair.first() : pair.second();
      int centre = pair.first() + pair.second() - tip;
      int[] around = topology.neighbours(centre).filter(atom -> atom != tip).toArray();
      boolean lone =
          topology.isHydrogen(tip)
              && around.length > 1
              && around.length < topology.degree(centre)
              && topology.hydrogens(centre).count() == 1;
      int[] others = lone ? around : new int[] {tip};
      double[] pulls =
          Arrays.stream(others)
              .mapToDouble(atom -> -1 / Math.sqrt(geometry.square(centre, atom)))
              .toArray();
      atoms[row] =
          IntStream.concat(IntStream.of(centre), Arrays.stream(others))
              .map(atom -> 3 * atom)
              .toArray();
      shares[row] =
          DoubleStream.concat(DoubleStream.of(-Vectors.sum(pulls)), Arrays.stream(pulls)).toArray();
    }
  }

  @Override
  public double evaluate(double[] values, double[] gradient) {
    measure(values);
    fit.fit(directions);
    double cost = 0;
    double[] turned = new double[3];
    for (int row = 0; row < lengths.length; row++) {
      double force = strength * list.rows().get(row).weight() * fit.error(row);
      cost += force * fit.error(row);
      double[] matrix = fit.matrix(row);
      double along = 0;
      for (int axis = 0; axis < 3; axis++) {
        turned[axis] =
            matrix[3 * axis] * directions[3 * row]
                + matrix[3 * axis + 1] * directions[3 * row + 1]
                + matrix[3 * axis + 2] * directions[3 * row + 2];
        along += turned[axis] * directions[3 * row + axis];
      }
      for (int axis = 0; axis < 3; axis++) {
        double slope =
            4 * force * (turned[axis] - along * directions[3 * row + axis]) / lengths[row];
        for (int at = 0; at < atoms[row].length; at++) {
          gradient[atoms[row][at] + axis] += shares[row][at] * slope;
        }
      }
    }
    return cost;
  }

  private void measure(double[] values) {
    for (int row = 0; row < lengths.length; row++) {
      double square = Pairs.TINY;
      for (int axis = 0; axis < 3; axis++) {
        double sum = 0;
        for (int at = 0; at < atoms[row].length; at++) {
          sum += shares[row][at] * values[atoms[row][at] + axis];
        }
        directions[3 * row + axis] = sum;
        square += sum * sum;
      }
      lengths[row] = Math.sqrt(square);
      for (int axis = 0; axis < 3; axis++) {
        directions[3 * row + axis] /= lengths[row];
      }
    }
  }

  /** Each coupling counts as springs between its atoms, which is about how it resists. */
  @Override
  public void linearize(double[] values, Curvature into) {
    PairList springs = new PairList();
    for (int row = 0; row < atoms.length; row++) {
      for (int at = 1; at < atoms[row].length; at++) {
        springs.add(
            atoms[row][0] / 3, atoms[row][at] / 3, 0, 0, strength * list.rows().get(row).weight());
      }
    }
    Network network = springs.toNetwork(values.length / 3);
    into.add(new Curvature.Springs(network, network.weights(), List.of()));
  }
}
