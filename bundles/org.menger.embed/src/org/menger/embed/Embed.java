package org.menger.embed;

import java.util.Optional;
import java.util.OptionalDouble;
import org.ejml.data.DMatrixRMaj;
import org.menger.core.Method;
import org.menger.core.Phase;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.linear.Eigenpairs;
import org.menger.core.internal.linear.LinearAlgebra;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;

/**
 * The methods that need n × n memory: classical scaling, the convex nearest Euclidean distance
 * matrix, and EMBED. Each takes a connected network of two or more points, in any units, and
 * returns nothing if it is stopped before it has a layout.
 */
public final class Embed {
  /** The root mean square distance at which the paper's constants work, that of its proteins. */
  private static final double WORKING_SCALE = 5;

  private static final int MAXIMUM_STEPS = 5000;

  /** The loop also ends after so many steps in a row that bring no better layout. */
  private static final int PATIENCE = 50;

  /** A layout that will be refined is worth only so many steps towards its certificate. */
  private static final int TIGHT_STEPS_BEFORE_REFINEMENT = 60;

  private static final int NEWTON_STEPS = 50;

  /** The convex start is solved until its diagonal is this share of a mean squared distance. */
  private static final double START_TOLERANCE = 1e-3;

  private static final int START_NEWTON_STEPS = 12;
  private static final double CONVEX_TOLERANCE = 1e-10;
  private static final double SCALING_TOLERANCE = 1e-11;
  private static final double INNER_SHARE = 0.1;

  /** Tolerances of (61). Refinement reaches the same answer from an early iterate. */
  private static final double BEFORE_REFINEMENT = 2e-3;

  private static final double PUBLISHED = 1e-4;
  private static final double FOR_CERTIFICATE = 1e-11;

  private final Network network;
  private final DiagonalWeights weights;
  private final LinearAlgebra algebra;
  private final Run run;
  private final double lengthUnit;
  private final double weightUnit;

  /**
   * A layout found by one of the methods.
   *
   * @param points the coordinates, in the network's units
   * @param dimension the number of coordinates of each point
   * @param converged false if the step limit ended the method
   * @param lowerBound what no layout's objective (6) can be below, where the data allows a bound
   */
  public record Answer(
      double[] points, int dimension, boolean converged, OptionalDouble lowerBound) {}

  /** Prepares to solve a network of plain distances, not all zero. */
  public Embed(Network given, LinearAlgebra algebra, Run run) {
    lengthUnit = given.scale() / WORKING_SCALE;
    weightUnit = given.weight()[Vectors.indexOfLargest(given.weight())];
    network =
        given
            .withDistances(Vectors.scaled(given.lower(), 1 / lengthUnit))
            .withWeights(Vectors.scaled(given.weight(), 1 / weightUnit));
    weights = DiagonalWeights.of(network);
    this.algebra = algebra;
    this.run = run;
  }

  /** Returns the heap that a method needs at its peak, in bytes. */
  public static double memoryEstimate(Method method, Network network) {
    int matrices = method == Method.CONVEX ? 8 : network.isComplete() ? 5 : 2;
    return Double.BYTES
        * (matrices * Math.pow(network.pointCount(), 2) + 4.0 * network.pairCount());
  }

  /** Returns the objective (6) of a layout: ½‖H∘(Y - D)‖² over both triangles. */
  public static double objective(Network network, double[] points, int dimension) {
    double sum = 0;
    for (int pair = 0; pair < network.pairCount(); pair++) {
      double length = network.length(pair, points, dimension);
      double allowed = network.nearestAllowed(pair, length);
      double residual = network.weight()[pair] * (length - allowed) * (length + allowed);
      sum += residual * residual;
    }
    return sum;
  }

  /** Iterates have a rank under 20 on the paper's problems; eigenvalues past this are dropped. */
  static int rankLimit(int dimension) {
    return dimension + 21;
  }

  /**
   * Returns all eigenvalues of -J D J but that of u, in working units; the data must be complete.
   */
  public double[] allEigenvalues() {
    DiagonalWeights uniform = DiagonalWeights.uniform(network.pointCount());
    try (Target target =
        Target.of(SquaredDistances.filled(network, run).orElseThrow(), uniform, algebra)) {
      return new CentredEigensolver(algebra, uniform.unit(), noVectors(), run)
          .allValues(target.operator());
    }
  }

  /** Returns up to so many leading eigenpairs of -J D J, from which classical scaling (3) draws. */
  private Optional<Eigenpairs> spectrum(int count) {
    DiagonalWeights uniform = DiagonalWeights.uniform(network.pointCount());
    return SquaredDistances.filled(network, run)
        .map(
            squared -> {
              try (Target target = Target.of(squared, uniform, algebra)) {
                return new CentredEigensolver(algebra, uniform.unit(), noVectors(), run)
                    .positive(target.operator(), count, SCALING_TOLERANCE * target.centredTrace())
                    .leading(count);
              }
            });
  }

  /** Returns the layout of classical scaling (3), which takes no weights. */
  public Optional<Answer> classicalScaling(int dimension) {
    return spectrum(dimension)
        .map(found -> DiagonalWeights.uniform(network.pointCount()).coordinates(found, dimension))
        .map(
            points ->
                new Answer(
                    Vectors.scaled(points, lengthUnit), dimension, true, OptionalDouble.empty()));
  }

  /** Returns the nearest Euclidean distance matrix (9) or (52), with as many axes as it has. */
  public Optional<Answer> convex() {
    return nearestMatrix(
            DualNewton.Spectrum.FULL, network.pointCount(), CONVEX_TOLERANCE, NEWTON_STEPS)
        .map(
            found -> {
              int rank =
                  Math.max(
                      1,
                      found.spectrum().countAbove(CONVEX_TOLERANCE * found.spectrum().values()[0]));
              boolean solved =
                  Vectors.norm(found.gradient())
                      <= START_TOLERANCE * START_TOLERANCE * found.spectrum().values()[0];
              return new Answer(
                  layout(found.spectrum(), rank), rank, solved, OptionalDouble.empty());
            });
  }

  /** Runs EMBED; it stops early if told that refinement follows. */
  public Optional<Answer> solve(int dimension, boolean refinementFollows) {

    return nearestMatrix(
            DualNewton.Spectrum.PARTIAL, rankLimit(dimension), START_TOLERANCE, START_NEWTON_STEPS)
        .map(start -> descend(start.positivePart(), dimension, refinementFollows));
  }

  private Answer descend(Eigenpairs start, int dimension, boolean refinementFollows) {
    run.enter(Phase.PENALTY_LOOP);
    PenaltyLoop loop =
        new PenaltyLoop(network, weights, algebra, dimension, start, INNER_SHARE, run);
    Eigenpairs best = start.leading(dimension);
    double bestObjective = objective(network, weights.coordinates(best, dimension), dimension);
    double enough = refinementFollows ? BEFORE_REFINEMENT : PUBLISHED;
    int tightSteps =
        !weights.exact() ? 0 : refinementFollows ? TIGHT_STEPS_BEFORE_REFINEMENT : MAXIMUM_STEPS;
    for (int step = 0, bestStep = 0;
        step < Math.min(MAXIMUM_STEPS, bestStep + PATIENCE)
            && !loop.converged(step < tightSteps ? FOR_CERTIFICATE : enough)
            && !run.stopped();
        step++) {
      loop.step();
      Eigenpairs leading = loop.iterate().leading(dimension);
      double reached =
          loop.rankError() > 0
              ? objective(network, weights.coordinates(leading, dimension), dimension)
              : loop.objective();
      if (reached < bestObjective) {
        best = leading;
        bestObjective = reached;
        bestStep = step;
      }
      run.step(
          loop.misfit(),
          loop.relativeRankError(),
          loop.penalty(),
          () -> layout(leading, dimension));
    }
    OptionalDouble bound = OptionalDouble.empty();
    if (weights.exact() && !run.stopped()) {
      run.enter(Phase.CERTIFICATE);
      double objectiveUnit = Math.pow(weightUnit * lengthUnit * lengthUnit, 2);
      bound =
          OptionalDouble.of(
              objectiveUnit
                  * Math.min(
                      bestObjective,
                      DualBound.of(network, weights, algebra, dimension, best, run)));
    }
    return new Answer(layout(best, dimension), dimension, loop.converged(enough), bound);
  }

  private Optional<Projection> nearestMatrix(
      DualNewton.Spectrum spectrum, int rankLimit, double tolerance, int steps) {
    return SquaredDistances.filled(network, run)
        .map(
            squared -> {
              try (Target target = Target.of(squared, weights, algebra)) {
                double diagonalScale = target.centredTrace() / Math.sqrt(network.pointCount());
                return new DualNewton(algebra, weights.unit(), spectrum, noVectors(), run)
                    .minimize(
                        target,
                        new double[network.pointCount()],
                        rankLimit,
                        tolerance * diagonalScale,
                        steps);
              }
            });
  }

  private DMatrixRMaj noVectors() {
    return new DMatrixRMaj(0, network.pointCount());
  }

  private double[] layout(Eigenpairs spectrum, int dimension) {
    return Vectors.scaled(weights.coordinates(spectrum, dimension), lengthUnit);
  }
}
