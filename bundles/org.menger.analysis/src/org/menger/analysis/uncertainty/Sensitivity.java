package org.menger.analysis.uncertainty;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.linear.ConjugateGradients;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.core.internal.runtime.Workers;
import org.menger.refine.descent.Preconditioner;
import org.menger.refine.descent.SparseRow;
import org.menger.refine.descent.Stiffness;
import org.menger.refine.model.Estimate;
import org.menger.refine.model.Layout;
import org.menger.refine.model.Model;
import org.menger.refine.model.Role;
import org.menger.refine.noise.Leverages;
import org.menger.refine.noise.Residuals;
import org.menger.refine.objective.Curvature;
import org.menger.refine.objective.Loss;
import org.menger.refine.objective.Objective;
import org.menger.refine.objective.Tails;
import org.menger.refine.search.Hold;

/**
 * How errors of the measurements carry over to a fitted layout: exactly for small parts, and by
 * estimate or simulation for large ones. This is to first order, but a point that has no hold in
 * some direction is taken to stand as far out as the second order lets it; see {@link Hold}.
 */
public final class Sensitivity {
  /** Up to this many coordinates K is inverted, which takes some tens of milliseconds. */
  public static final int DENSE = 480;

  /** An interval's error is that of a uniform variable: its width over this. */
  private static final double UNIFORM = Math.sqrt(12);

  /** Simulated error bars scatter by about 5% with the most draws, and by 10% with the fewest. */
  private static final int MOST_DRAWS = 64;

  private static final int FEWEST_DRAWS = 16;

  /**
   * Between those, the draws may take in so many pairs in all. They then take no longer than the
   * solve.
   */
  private static final long PAIRS_TO_DRAW = 16_000_000;

  /** The errors of shared parameters are wanted only to within a quarter. */
  private static final int PARAMETER_DRAWS = 8;

  /** Enough to keep the threads busy, and few enough to hold in memory. */
  private static final int DRAWS_AT_ONCE = 8;

  /**
   * A draw that is solved less closely lacks its widest motions: at 0.02 the bars are a tenth too
   * small.
   */
  private static final double TOLERANCE = 3e-3;

  private static final int STEPS = 1000;

  /** The estimate is rough where a pair is nearly needed, so it may not blow a residual up. */
  private static final double LARGEST_ESTIMATED_LEVERAGE = 0.9;

  private static final double PRIOR_IN_EXTENTS = 100;

  private final Part part;
  private final double[] points;
  private final Loss loss;
  private final double noise;
  private final Model model;
  private final Layout layout;

  /** The number of unknowns. */
  private final int size;

  private final double variance;

  private final Run run;

  /**
   * Prepares for a layout that minimizes its loss, at noise of a given size. A row counts for as
   * much as it does in the fit.
   */
  public Sensitivity(Estimate estimate, double noise, Run run) {
    loss = estimate.loss().withTails(Tails.NORMAL).withSize(noise);
    Estimate linear =
        estimate
            .model()
            .with(asNormalValues(estimate, noise))
            .withLevelsAsParameters(estimate.layout(), loss);
    layout = linear.layout();
    points = layout.points();
    size = points.length + layout.parameters().length;
    variance = noise * noise;
    model = linear.model();
    part = model.distances(layout, loss);
    this.noise = noise;
    this.run = run;
  }

  /** Returns each row as a plain value with the same normal error; open intervals weigh 0. */
  private static Network asNormalValues(Estimate estimate, double noise) {
    Network rows = estimate.model().measured().network();
    Loss loss = estimate.loss();
    Network network =
        loss.heavyTails()
            ? rows.withWeights(Vectors.times(rows.weights(), Residuals.of(estimate).trust()))
            : rows;
    if (!network.hasBounds()) {
      return network;
    }
    double[] lengths = network.lengths(estimate.points(), estimate.model().measured().dimension());
    double[] weights = new double[lengths.length];
    Arrays.setAll(
        weights,
        pair ->
            network.isPlain(pair)
                ? network.weight(pair)
                : noise
                    * UNIFORM
                    / (network.upper()[pair] - network.lower()[pair])
                    / loss.factor(1, lengths[pair]));
    return network.withDistances(lengths).withWeights(weights);
  }

  /**
   * Returns what gives, from a row and its length, the share of its error that the fit absorbs,
   * from 0 to 1.
   */
  public Network.ValueMap leverages() {
    if (size <= DENSE) {
      List<SparseRow> rows = stiffness(points).jacobian();
      DenseInverse inverse = new DenseInverse(rows, size, ridge());
      return (pair, length) -> inverse.leverage(rows.get(pair));
    }
    Leverages estimates = new Leverages(part, points, loss);
    return (pair, length) -> Math.min(LARGEST_ESTIMATED_LEVERAGE, estimates.of(pair, length));
  }

  /** Returns the leverage of each row. */
  public double[] allLeverages() {
    Network network = part.network();
    return network
        .withDistances(network.lengths(points, part.dimension()))
        .mapped(leverages())
        .lower();
  }

  /**
   * Returns each point's r × r covariance, one after another. Rigid motions of the whole do not
   * count. Returns nothing if the run is stopped first.
   *
   * @param loose the points that take no part in the superposition of a part without anchors
   */
  public Optional<double[]> covariances(BitSet loose) {
    double[] blocks = size <= DENSE ? exact(loose) : simulated(loose);
    int entries = part.dimension() * part.dimension();
    double most = squaredExtent();
    for (int start = 0; start < blocks.length; start += entries) {
      // However freely a point swings, it stays within the layout's reach.
      double factor = Math.min(variance, most / trace(blocks, start / entries));
      for (int at = start; at < start + entries; at++) {
        blocks[at] *= factor;
      }
    }
    return run.stopped() ? Optional.empty() : Optional.of(blocks);
  }

  /** Returns the root of each covariance's trace, or all 0 if the run is stopped first. */
  public double[] sigmas(BitSet loose) {
    double[] sigmas = new double[part.pointCount()];
    covariances(loose)
        .ifPresent(blocks -> Arrays.setAll(sigmas, point -> Math.sqrt(trace(blocks, point))));
    return sigmas;
  }

  private double trace(double[] blocks, int point) {
    int dimension = part.dimension();
    double trace = 0;
    for (int axis = 0; axis < dimension; axis++) {
      trace += blocks[(point * dimension + axis) * dimension + axis];
    }
    return trace;
  }

  /** Returns the variance of each parameter, or 0 where it is held; NaN if a stop came first. */
  public double[] parameterVariances() {
    double[] variances = new double[size - points.length];
    Consumer<double[]> add =
        displacement ->
            Arrays.setAll(
                variances,
                at -> variances[at] + variance * Math.pow(displacement[points.length + at], 2));
    if (size <= DENSE) {
      forEachMode(points, add);
      return variances;
    }
    if (!run.stopped()) {
      forEachDraw(
          points,
          PARAMETER_DRAWS,
          (forces, displacement) ->
              add.accept(Vectors.scaled(displacement, 1 / Math.sqrt(PARAMETER_DRAWS))));
    }
    return run.stopped() ? Vectors.filled(variances.length, Double.NaN) : variances;
  }

  double[] exact(BitSet loose) {
    double[] places = outOfSlack();
    FreeMotions motions =
        new FreeMotions(part, places, loose, model.parameters().of(Role.DISPARITY).length > 0);
    double[] blocks = new double[points.length * part.dimension()];
    forEachMode(
        places,
        displacement -> {
          motions.removeFrom(displacement);
          addSquare(displacement, 1, blocks);
        });
    return blocks;
  }

  /** Hands on displacements whose outer products sum to K⁻¹. */
  private void forEachMode(double[] places, Consumer<double[]> visitor) {
    DenseInverse inverse = new DenseInverse(stiffness(places).jacobian(), size, ridge());
    boolean[] held = objective().unknowns().held();
    IntStream.range(0, size)
        .filter(index -> !held[index])
        .mapToObj(inverse::displacement)
        .forEach(visitor);
  }

  /** Hands on random forces of the noise, each with the displacement that it causes. */
  private void forEachDraw(double[] places, int count, BiConsumer<double[], double[]> visitor) {
    Objective objective = objective();
    Curvature curvature = objective.linearize(values(places));
    Stiffness stiffness = new Stiffness(objective.unknowns(), places, curvature);
    Supplier<ConjugateGradients.LinearMap> preconditioner =
        stiffness
            .bandInverse()
            .<Supplier<ConjugateGradients.LinearMap>>map(exact -> () -> exact)
            .orElseGet(
                () ->
                    new Preconditioner(
                            objective.unknowns(),
                            places,
                            curvature,
                            part.dimension(),
                            Workers.SERIAL)
                        ::copy);
    double[][] forces = new double[DRAWS_AT_ONCE][];
    double[][] displacements = new double[DRAWS_AT_ONCE][];
    for (int done = 0; done < count && !run.stopped(); done += DRAWS_AT_ONCE) {
      int offset = done;
      run.workers()
          .forEach(
              DRAWS_AT_ONCE,
              index -> {
                SplittableRandom random = run.random(offset + index);
                ConjugateGradients.LinearMap own = preconditioner.get();
                forces[index] = stiffness.randomForces(random);
                displacements[index] =
                    ConjugateGradients.solve(
                        stiffness, own, forces[index], TOLERANCE, STEPS, run::stopped);
                // A prior alone holds the softest modes, and its force would be lost among those of
                // the pairs.
                double[] ties = stiffness.randomTies(random);
                Vectors.add(forces[index], 1, ties);
                Vectors.add(
                    displacements[index],
                    1,
                    ConjugateGradients.solve(stiffness, own, ties, TOLERANCE, STEPS, run::stopped));
              });
      IntStream.range(0, DRAWS_AT_ONCE)
          .forEach(index -> visitor.accept(forces[index], displacements[index]));
    }
  }

  /**
   * A point's covariance is that with all others held still, which is known, plus that of the place
   * where they hold it, which is simulated. Splitting it so removes most of the sampling error.
   */
  double[] simulated(BitSet loose) {
    double[] places = outOfSlack();
    FreeMotions motions =
        new FreeMotions(part, places, loose, model.parameters().of(Role.DISPARITY).length > 0);
    int dimension = part.dimension();
    double[] own = inverses(stiffness(places).diagonalBlocks(), objective().unknowns().held());
    double[] blocks = own.clone();
    int draws =
        DRAWS_AT_ONCE
            * (int)
                (Math.max(
                        FEWEST_DRAWS,
                        Math.min(MOST_DRAWS, PAIRS_TO_DRAW / (1 + part.network().pairCount())))
                    / DRAWS_AT_ONCE);
    forEachDraw(
        places,
        draws,
        (forces, displacement) -> {
          motions.removeFrom(displacement);
          for (int at = 0; at < own.length; at++) {
            displacement[at / dimension] -=
                own[at] * forces[at / (dimension * dimension) * dimension + at % dimension];
          }
          addSquare(displacement, 1.0 / draws, blocks);
        });
    return blocks;
  }

  private void addSquare(double[] displacement, double share, double[] blocks) {
    int dimension = part.dimension();
    for (int start = 0, at = 0; at < blocks.length; start += dimension) {
      for (int row = start; row < start + dimension; row++) {
        for (int column = start; column < start + dimension; column++) {
          blocks[at++] += share * displacement[row] * displacement[column];
        }
      }
    }
  }

  /** Inverts each point's block in place, with the ridge. What is held gets no variance. */
  private double[] inverses(double[] blocks, boolean[] held) {
    int dimension = part.dimension();
    double ridge = ridge();
    DMatrixRMaj block = new DMatrixRMaj(dimension, dimension);
    for (int start = 0; start < blocks.length; start += block.data.length) {
      System.arraycopy(blocks, start, block.data, 0, block.data.length);
      double added = Math.max(ridge, dimension * Math.ulp(16 * CommonOps_DDRM.trace(block)));
      for (int axis = 0; axis < dimension; axis++) {
        block.add(axis, axis, held[start / dimension + axis] ? Double.MAX_VALUE : added);
      }
      if (!CommonOps_DDRM.invertSPD(block, block)) {
        throw new ArithmeticException("A point's stiffness is not positive definite.");
      }
      System.arraycopy(block.data, 0, blocks, start, block.data.length);
    }
    IntStream.range(0, blocks.length)
        .filter(at -> held[at / dimension])
        .forEach(at -> blocks[at] = 0);
    return blocks;
  }

  /** Returns the layout with each point that lacks a hold moved to where it has one. */
  private double[] outOfSlack() {
    int dimension = part.dimension();
    boolean[] fixed = part.anchors().mask(part.pointCount());
    Hold hold = new Hold(part, points, loss);
    double[] places = points.clone();
    for (int point = 0; point < fixed.length; point++) {
      Optional<Hold.Slack> slack =
          fixed[point]
              ? Optional.empty()
              : hold.of(point).slack(noise).filter(found -> found.reach() < 1);
      for (int axis = 0; axis < dimension && slack.isPresent(); axis++) {
        places[point * dimension + axis] += slack.get().offset() * slack.get().axis()[axis];
      }
    }
    return places;
  }

  /** A prior so loose that it changes no error bar that the data gives. */
  private double ridge() {
    return Math.pow(noise / PRIOR_IN_EXTENTS, 2) / squaredExtent();
  }

  private double squaredExtent() {
    double[] extent = Points.greatest(points, part.dimension());
    Vectors.add(extent, -1, Points.least(points, part.dimension()));
    return 1 + Vectors.dot(extent, extent);
  }

  private Objective objective() {
    return model.objective(part.dimension(), loss, run.workers());
  }

  private double[] values(double[] places) {
    return layout.at(places).values();
  }

  private Stiffness stiffness(double[] places) {
    Objective objective = objective();
    return new Stiffness(objective.unknowns(), places, objective.linearize(values(places)));
  }
}
