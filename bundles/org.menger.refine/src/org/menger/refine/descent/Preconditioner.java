package org.menger.refine.descent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.linear.ConjugateGradients;
import org.menger.core.internal.linear.Vectors;

/**
 * An approximate inverse of the stiffness matrix of a layout, after Bramble, Pasciak and Xu,
 * "Parallel multilevel preconditioners".
 *
 * <p>Dividing by each point's own stiffness moves one neighbourhood a step, so a wide layout would
 * need as many steps as it is neighbourhoods across. We add the same division on ever coarser grids
 * laid over the layout, which move whole regions at once. Fixed points never move.
 */
public final class Preconditioner implements ConjugateGradients.LinearMap {
  private static final int MOST_AXES = 3;

  /** The finest grid's spacing, in typical pair lengths. */
  private static final double FINEST_SPACING = 2;

  /** A grid must have this many items to each node of the next, or the levels end. */
  private static final double LEAST_COARSENING = 1.5;

  private static final int FEWEST_POINTS = 200;

  private final int dimension;
  private final double[] compliance;
  private final int[] fixed;
  private final List<Level> levels = new ArrayList<>();

  private record Level(GridLevel grid, double[] compliance, double[] values) {}

  /**
   * Builds the preconditioner of a layout.
   *
   * @param stiffness each pair's curvature along its length
   * @param gridAxes how many leading axes the grids span
   * @param fixed the points that must not move
   */
  public Preconditioner(
      Network network,
      double[] points,
      int dimension,
      int gridAxes,
      IntToDoubleFunction stiffness,
      int[] fixed) {
    this.dimension = dimension;
    this.fixed = fixed;
    double[] diagonal = new double[network.pointCount()];
    double[] energy = new double[network.pointCount()];
    double lengthSum = 0;
    for (int pair = 0; pair < network.pairCount(); pair++) {
      int first = network.first()[pair];
      int second = network.second()[pair];
      double spring = stiffness.applyAsDouble(pair) / dimension;
      double squared = Points.squaredDistance(points, dimension, first, second);
      diagonal[first] += spring;
      diagonal[second] += spring;
      energy[first] += spring * squared / 2;
      energy[second] += spring * squared / 2;
      lengthSum += squared;
    }
    compliance = reciprocals(diagonal, dimension);
    double spacing = FINEST_SPACING * Math.sqrt(lengthSum / network.pairCount());
    if (gridAxes <= MOST_AXES && network.pointCount() >= FEWEST_POINTS && spacing > 0) {
      double[] pinned = new double[diagonal.length];
      for (int point : fixed) {
        pinned[point] = diagonal[point];
      }
      addLevels(Points.resize(points, dimension, gridAxes), gridAxes, spacing, energy, pinned);
    }
  }

  private Preconditioner(Preconditioner shared) {
    dimension = shared.dimension;
    compliance = shared.compliance;
    fixed = shared.fixed;
    shared.levels.forEach(
        level ->
            levels.add(new Level(level.grid, level.compliance, new double[level.values.length])));
  }

  /** Returns an instance for another thread. */
  public Preconditioner copy() {
    return new Preconditioner(this);
  }

  /**
   * A hat function's stiffness is its region's energy density times ∫|∇φ|² / ∫φ, plus what it costs
   * to leave the fixed points in it behind.
   */
  private void addLevels(
      double[] layout, int axes, double finest, double[] pointEnergy, double[] pointPinned) {
    double[] positions = layout;
    Points.shift(positions, -1, Points.least(positions, axes));
    double[] extent = Points.greatest(positions, axes);
    double[] energy = pointEnergy;
    double[] pinned = pointPinned;
    for (double spacing = finest; spacing < extent[Vectors.indexOfLargest(extent)]; spacing *= 2) {
      GridLevel grid = new GridLevel(positions, axes, spacing);
      if (grid.nodeCount() * LEAST_COARSENING > energy.length) {
        break;
      }
      energy = restricted(grid, energy);
      pinned = restricted(grid, pinned);
      double[] diagonal =
          Vectors.scaled(energy, 2 * Math.pow(2.0 / 3, axes - 1) / (spacing * spacing));
      Vectors.add(diagonal, Math.pow(2.0 / 3, axes), pinned);
      levels.add(
          new Level(
              grid, reciprocals(diagonal, dimension), new double[grid.nodeCount() * dimension]));
      positions = grid.nodePositions();
    }
  }

  private static double[] restricted(GridLevel grid, double[] fine) {
    double[] coarse = new double[grid.nodeCount()];
    grid.restrict(fine, coarse, 1);
    return coarse;
  }

  private static double[] reciprocals(double[] diagonal, int width) {
    double[] reciprocals = new double[diagonal.length * width];
    Arrays.setAll(reciprocals, at -> diagonal[at / width] > 0 ? 1 / diagonal[at / width] : 0);
    return reciprocals;
  }

  @Override
  public void apply(double[] input, double[] output) {
    System.arraycopy(input, 0, output, 0, input.length);
    clearFixed(output);
    double[] finer = output;
    for (int index = 0; index < levels.size(); index++) {
      Level level = levels.get(index);
      level.grid.restrict(finer, level.values, dimension);
      finer = level.values;
    }
    multiply(output, compliance);
    for (int index = 0; index < levels.size(); index++) {
      multiply(levels.get(index).values, levels.get(index).compliance);
    }
    for (int index = levels.size() - 1; index >= 0; index--) {
      Level level = levels.get(index);
      level.grid.interpolate(
          level.values, index > 0 ? levels.get(index - 1).values : output, dimension);
    }
    clearFixed(output);
  }

  private static void multiply(double[] values, double[] factors) {
    for (int at = 0; at < values.length; at++) {
      values[at] *= factors[at];
    }
  }

  private void clearFixed(double[] values) {
    for (int point : fixed) {
      Arrays.fill(values, point * dimension, (point + 1) * dimension, 0);
    }
  }
}
