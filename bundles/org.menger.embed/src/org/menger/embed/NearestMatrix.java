package org.menger.embed;

import java.util.Optional;
import java.util.OptionalDouble;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.linear.Eigenpairs;
import org.menger.core.internal.linear.LinearAlgebra;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.embed.data.SquaredDistances;
import org.menger.embed.data.WorkingScale;

/**
 * The nearest Euclidean distance matrix of any dimension: the convex problem (9), under diagonal
 * weights as in (52). It is a method of its own, and EMBED's start (section 6.1b).
 */
public final class NearestMatrix {
  /** As an answer it is solved nearly to rounding. Smaller shares of the spectrum are no axes. */
  private static final Effort ANSWER = new Effort(DualNewton.Spectrum.FULL, 1e-10, 50);

  /** As a start it can be rough, since the first step of the penalty loop moves it much further. */
  private static final Effort START = new Effort(DualNewton.Spectrum.PARTIAL, 1e-3, 12);

  /** An answer whose diagonal is below this share of its largest eigenvalue has six good digits. */
  private static final double SOLVED = 1e-6;

  /**
   * How well the dual (55) is solved.
   *
   * @param spectrum how much of each matrix is decomposed
   * @param tolerance the diagonal that may remain, as a share of a mean squared distance
   * @param steps the limit on Newton steps, of which a cold solve usually takes 5 to 8
   */
  private record Effort(DualNewton.Spectrum spectrum, double tolerance, int steps) {}

  private NearestMatrix() {}

  /** Returns the layout, with as many axes as it has, or nothing if the run is stopped first. */
  public static Optional<Embedding> solve(Network network, LinearAlgebra algebra, Run run) {
    WorkingScale scale = WorkingScale.of(network);
    DiagonalWeights weights = DiagonalWeights.of(scale.network());
    return project(scale.network(), weights, network.pointCount(), ANSWER, algebra, run)
        .map(
            found -> {
              double largest = found.spectrum().values()[0];
              int rank = Math.max(1, found.spectrum().countAbove(ANSWER.tolerance() * largest));
              return new Embedding(
                  scale.restoreLayout(weights.coordinates(found.spectrum(), rank)),
                  rank,
                  Vectors.norm(found.gradient()) <= SOLVED * largest,
                  OptionalDouble.empty());
            });
  }

  /** Returns the eigenpairs of J Ỹ⁰ J, for a network at the working scale. */
  static Optional<Eigenpairs> start(
      Network network, DiagonalWeights weights, int rankLimit, LinearAlgebra algebra, Run run) {
    return project(network, weights, rankLimit, START, algebra, run).map(Projection::positivePart);
  }

  private static Optional<Projection> project(
      Network network,
      DiagonalWeights weights,
      int rankLimit,
      Effort effort,
      LinearAlgebra algebra,
      Run run) {
    int size = network.pointCount();
    DualNewton newton =
        new DualNewton(
            algebra, weights.unit(), effort.spectrum(), Eigenpairs.none(size).vectors(), run);
    return SquaredDistances.filled(network, run)
        .map(
            squared -> {
              try (Target target = Target.of(squared, weights, algebra)) {
                double tolerance = effort.tolerance() * (target.centredTrace() / Math.sqrt(size));
                return newton.minimize(
                    target, new double[size], rankLimit, tolerance, effort.steps());
              }
            });
  }
}
