package org.menger.embed;

import java.util.Optional;
import java.util.OptionalDouble;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.linear.Eigenpairs;
import org.menger.core.internal.linear.LinearAlgebra;
import org.menger.core.internal.runtime.Run;
import org.menger.embed.data.WorkingScale;

/**
 * The nearest Euclidean distance matrix of any dimension: the convex problem (9), under diagonal
 * weights as in (52). It is a method of its own, and EMBED's start (section 6.1b).
 */
public final class NearestMatrix {
  /** As an answer it is solved nearly to rounding. Smaller shares of the spectrum are no axes. */
  private static final Accuracy ANSWER = new Accuracy(DualNewton.Spectrum.FULL, 1e-10, 50);

  /** As a start it can be rough, since the first step of the penalty loop moves it much further. */
  private static final Accuracy START = new Accuracy(DualNewton.Spectrum.PARTIAL, 1e-3, 12);

  /** An answer whose diagonal is below this share of its largest eigenvalue has six good digits. */
  private static final double SOLVED = 1e-6;

  /**
   * How well the dual (55) is solved.
   *
   * @param spectrum how much of each matrix is decomposed
   * @param tolerance the diagonal that may remain, as a share of a mean squared distance
   * @param steps the limit on Newton steps, of which a cold solve usually takes 5 to 8
   */
  private record Accuracy(DualNewton.Spectrum spectrum, double tolerance, int steps) {}

  private NearestMatrix() {}

  /** Returns the layout, with as many axes as it has, or nothing if the run is stopped first. */
  public static Optional<Embedding> solve(Network network, LinearAlgebra algebra, Run run) {
    WorkingScale scale = WorkingScale.of(network);
    DiagonalWeights weights = DiagonalWeights.of(scale.network());
    WeightedData data = new WeightedData(scale.network(), weights, algebra, run);
    return data.withTarget(target -> project(data, target, network.pointCount(), ANSWER))
        .map(found -> layout(found, weights, scale, run));
  }

  private static Embedding layout(
      Projection found, DiagonalWeights weights, WorkingScale scale, Run run) {
    double largest = found.spectrum().values()[0];
    int rank = Math.max(1, found.spectrum().countAbove(ANSWER.tolerance() * largest));
    rank = run.stopped() ? Math.min(rank, DualNewton.AXES_WHEN_STOPPED) : rank;
    double[] points = scale.restoreLayout(weights.coordinates(found.spectrum(), rank));
    return new Embedding(points, rank, found.error() <= SOLVED * largest, OptionalDouble.empty());
  }

  /** Returns the eigenpairs of J Ỹ⁰ J, for a network at the working scale. */
  static Eigenpairs start(WeightedData data, Target target, int rankLimit) {
    return project(data, target, rankLimit, START).positivePart();
  }

  private static Projection project(
      WeightedData data, Target target, int rankLimit, Accuracy wanted) {
    int size = data.network().pointCount();
    double tolerance = wanted.tolerance() * (target.centredTrace() / Math.sqrt(size));
    return new DualNewton(data, wanted.spectrum(), Eigenpairs.none(size))
        .minimize(target, new double[size], rankLimit, tolerance, wanted.steps());
  }
}
