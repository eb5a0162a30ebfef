package org.menger.refine.descent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Differences;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.linear.ConjugateGradients;
import org.menger.core.internal.linear.Lanes;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Workers;
import org.menger.refine.objective.Curvature;
import org.menger.refine.objective.Unknowns;

/**
 * An approximate inverse of the stiffness matrix of a layout, after Bramble, Pasciak and Xu,
 * "Parallel multilevel preconditioners".
 *
 * <p>Dividing by each point's own stiffness moves one neighbourhood a step, so a wide layout would
 * need as many steps as it is neighbourhoods across. We add the same division on ever coarser grids
 * laid over the layout, which move whole regions at once. What is held never moves.
 */
public final class Preconditioner implements ConjugateGradients.LinearMap {
  /** A cell has 2 to this power corners, so in more dimensions grids cost more than they save. */
  private static final int MOST_AXES = 3;

  /** The finest grid's spacing, in typical pair lengths: about one neighbourhood. */
  private static final double FINEST_SPACING = 2.3;

  /**
   * The levels overlap, so at full weight their sum would overshoot. These take 40% fewer steps on
   * proteins and fields.
   */
  private static final double FINEST_WEIGHT = 0.35;

  private static final double WEIGHT_DECAY = 0.88;

  /** A grid must have this many items to each node of the next, or the levels end. */
  private static final double LEAST_COARSENING = 1.5;

  /** A smaller layout is only a few neighbourhoods across. */
  public static final int FEWEST_POINTS = 200;

  private final int dimension;
  private final double[] compliance;
  private final int[] held;
  private final Workers workers;
  private final List<Level> levels = new ArrayList<>();

  private record Level(GridLevel grid, double[] compliance, double[] values) {}

  /**
   * Builds the preconditioner at a vector of unknowns.
   *
   * @param gridAxes how many leading axes the grids span
   */
  public Preconditioner(
      Unknowns unknowns, double[] values, Curvature curvature, int gridAxes, Workers workers) {
    this.workers = workers;
    dimension = unknowns.width();
    held = unknowns.heldIndices();
    double[] diagonal = new double[unknowns.pointCount()];
    double[] energy = new double[diagonal.length];
    double lengthSum = 0;
    long pairCount = 0;
    for (Curvature.Springs springs : curvature.springs()) {
      lengthSum += gather(springs, values, diagonal, energy);
      pairCount += springs.pairs().pairCount();
    }
    compliance = curvature.diagonalBesideSprings();
    for (int at = 0; at < compliance.length; at++) {
      double sum =
          compliance[at] + (at < unknowns.coordinateCount() ? diagonal[at / dimension] : 0);
      compliance[at] = sum > 0 && !unknowns.held()[at] ? 1 / sum : 0;
    }
    double spacing = FINEST_SPACING * Math.sqrt(lengthSum / pairCount);
    if (gridAxes <= MOST_AXES
        && Math.min(diagonal.length, unknowns.movingCount() / dimension) >= FEWEST_POINTS
        && spacing > 0) {
      double[] pinned = Arrays.copyOf(curvature.diagonal(), unknowns.coordinateCount());
      for (int at = 0; at < pinned.length; at++) {
        pinned[at] += unknowns.held()[at] ? diagonal[at / dimension] : 0;
      }
      addLevels(
          Points.resize(Arrays.copyOf(values, pinned.length), dimension, gridAxes),
          gridAxes,
          spacing,
          energy,
          pinned);
    }
  }

  /** Adds to each point's stiffness and energy, and returns the sum of the squared lengths. */
  private double gather(
      Curvature.Springs springs, double[] values, double[] diagonal, double[] energy) {
    Network network = springs.pairs();
    Differences differences = new Differences(network, dimension);
    double[] shares = new double[Math.min(Differences.CHUNK, network.pairCount())];
    double lengthSum = 0;
    for (int from = 0; from < network.pairCount(); from += shares.length) {
      int count = Math.min(shares.length, network.pairCount() - from);
      double[] lengths = differences.measure(values, from, count);
      lengthSum += Lanes.dot(lengths, lengths, 0, count);
      shareOut(springs, from, count, shares);
      differences.addToEnds(shares, diagonal);
      toEnergies(shares, lengths, count);
      differences.addToEnds(shares, energy);
    }
    return lengthSum;
  }

  private void shareOut(Curvature.Springs springs, int from, int count, double[] shares) {
    double perAxis = 1.0 / dimension;
    for (int at = 0; at < count; at++) {
      shares[at] = springs.stiffness(from + at) * perAxis;
    }
  }

  private static void toEnergies(double[] shares, double[] lengths, int count) {
    for (int at = 0; at < count; at++) {
      shares[at] = shares[at] * lengths[at] * lengths[at] / 2;
    }
  }

  private Preconditioner(Preconditioner shared) {
    dimension = shared.dimension;
    compliance = shared.compliance;
    held = shared.held;
    workers = shared.workers;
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
   * to leave behind the coordinates in it that are held or tied.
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
      energy = restricted(grid, energy, 1);
      pinned = restricted(grid, pinned, dimension);
      double bending = 2 * Math.pow(2.0 / 3, axes - 1) / (spacing * spacing);

      double weight = FINEST_WEIGHT * Math.pow(WEIGHT_DECAY, levels.size());
      double[] inverse = Vectors.scaled(pinned, Math.pow(2.0 / 3, axes));
      for (int at = 0; at < inverse.length; at++) {
        double sum = inverse[at] + bending / weight * energy[at / dimension];
        inverse[at] = sum > 0 ? 1 / sum : 0;
      }
      levels.add(new Level(grid, inverse, new double[inverse.length]));
      positions = grid.nodePositions();
    }
  }

  private double[] restricted(GridLevel grid, double[] fine, int width) {
    double[] coarse = new double[grid.nodeCount() * width];
    grid.restrict(fine, coarse, width, workers);
    return coarse;
  }

  @Override
  public void apply(double[] input, double[] output) {
    if (levels.isEmpty()) {
      Lanes.multiply(output, input, compliance, output.length);
      return;
    }
    System.arraycopy(input, 0, output, 0, input.length);
    clearHeld(output);
    double[] finer = output;
    for (int index = 0; index < levels.size(); index++) {
      Level level = levels.get(index);
      level.grid.restrict(finer, level.values, dimension, workers);
      finer = level.values;
    }
    Lanes.multiply(output, output, compliance, output.length);
    for (int index = 0; index < levels.size(); index++) {
      Level level = levels.get(index);
      Lanes.multiply(level.values, level.values, level.compliance, level.values.length);
    }
    for (int index = levels.size() - 1; index >= 0; index--) {
      Level level = levels.get(index);
      level.grid.interpolate(
          level.values, index > 0 ? levels.get(index - 1).values : output, dimension, workers);
    }
    clearHeld(output);
  }

  private void clearHeld(double[] values) {
    for (int at : held) {
      values[at] = 0;
    }
  }
}
