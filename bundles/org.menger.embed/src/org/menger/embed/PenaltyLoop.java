package org.menger.embed;

import java.util.Arrays;
import org.menger.core.internal.linear.Eigenpairs;
import org.menger.core.internal.linear.Vectors;
import org.menger.embed.data.SquaredObjective;

/**
 * The majorized penalty method (Algorithm 5.2), one step at a time.
 *
 * <p>The paper's constants carry units. They are used here as printed, on data that is at the
 * working scale.
 */
final class PenaltyLoop {
  /** This and the next two are the rule for c in section 6.1c. */
  private static final double LARGE_RANK_ERROR = 1e3;

  private static final double SMALLEST_PENALTY = 10;
  private static final double PENALTY_GROWTH = 4;

  /** Eigenvalues beyond the r-th count as zero if they sum to less than this share, as in (63). */
  private static final double RANK_TOLERANCE = 1e-10;

  /** Stands in for the floor of 100 in (61), as a share of ‖H∘D‖. */
  private static final double PROGRESS_FLOOR = 1e-2;

  /** Full decompositions can take over up to this many points, for which they need 250 MB. */
  private static final int MOST_POINTS_IN_FULL = 2000;

  /** They are far slower, and the loop recovers from one failure by itself. */
  private static final int FAILURES_BEFORE_FULL = 2;

  /** A warm subproblem takes 1 or 2 Newton steps and a cold one 5 to 8; more mean trouble. */
  private static final int NEWTON_STEPS = 12;

  /** A subproblem whose gradient stays above this share of ‖H∘D‖ has failed, beyond rounding. */
  private static final double UNSOLVED = 1e-6;

  /** Rounding keeps a gradient from falling much below this share of ‖H∘D‖. */
  private static final double ATTAINABLE = 1e-13;

  private final WeightedData data;
  private final int dimension;
  private final double innerShare;
  private final double dataNorm;
  private DualNewton newton;
  private Eigenpairs iterate;
  private Majorant majorant;
  private double penalty;
  private int failures;
  private double spreading;

  /** How far the last subproblem's y lay from its first guess; the next one's will be alike. */
  private double[] correction;

  /** The last step's change of f, whose root estimates the size of the next step. */
  private double change;

  private double progress = Double.POSITIVE_INFINITY;

  /**
   * Starts at the iterate with the given J Ỹ J.
   *
   * @param innerShare each subproblem's error may be this share of the last step
   */
  PenaltyLoop(WeightedData data, int dimension, Eigenpairs start, double innerShare) {
    this.data = data;
    this.dimension = dimension;
    this.innerShare = innerShare;
    newton = new DualNewton(data, DualNewton.Spectrum.PARTIAL, start);
    iterate = start;
    majorant = new Majorant(data, start);
    dataNorm = SquaredObjective.dataNorm(data.network());
    penalty =
        rankError() > LARGE_RANK_ERROR
            ? Math.sqrt(rankError())
            : Math.max(SMALLEST_PENALTY, rankError());
    correction = new double[data.unit().length];
    change = majorant.objective();
  }

  /** Iterates have a rank under 20 on the paper's problems; eigenvalues past this are dropped. */
  static int rankLimit(int dimension) {
    return dimension + 21;
  }

  /**
   * Raises the first penalty so far that the next step flattens the iterate. The paper's grows with
   * the root of the rank error; far beyond its sizes that leaves five subproblems that take most of
   * the time, and often fail.
   */
  void flattenAtOnce() {
    penalty =
        iterate.count() > dimension
            ? Math.max(penalty, PENALTY_GROWTH * iterate.values()[dimension])
            : penalty;
  }

  void setSpreading(double weight) {
    spreading = weight;
  }

  /** Solves one subproblem, and raises the penalty if the rank is still too high. */
  void step() {
    double[] guess = majorant.stationaryMultipliers();
    Vectors.add(correction, 1, guess);
    double tolerance =
        Math.max(innerShare * Math.sqrt(change), ATTAINABLE * dataNorm) / Math.sqrt(guess.length);
    Projection solved;
    try (Target target = majorant.target(dimension, penalty, spreading)) {
      solved = newton.minimize(target, correction, rankLimit(dimension), tolerance, NEWTON_STEPS);
    }
    Eigenpairs next = solved.positivePart();
    Majorant there = new Majorant(data, next);
    // A solved subproblem cannot raise (45).
    boolean failed =
        there.objective() + penalty * rankError(next) > objective() + penalty * rankError()
            && solved.error() > Math.max(tolerance, UNSOLVED * dataNorm);
    // Unless the rank limit has cut it short, the estimated Hessian was too rough, as it is where
    // gross errors spread the negative eigenvalues widely.
    failures += failed && next.count() < rankLimit(dimension) ? 1 : 0;
    if (failures >= FAILURES_BEFORE_FULL && guess.length <= MOST_POINTS_IN_FULL) {
      newton = new DualNewton(data, DualNewton.Spectrum.FULL, next);
    }
    if (failed && !hasWantedRank()) {
      // The step is tried again under a higher penalty, which leaves fewer eigenvalues to find.
      Arrays.fill(correction, 0);
    } else {
      correction = solved.multipliers().clone();
      Vectors.add(correction, -1, guess);
      moveTo(next, there);
    }
    if (!hasWantedRank()) {
      penalty *= PENALTY_GROWTH;
    }
  }

  private void moveTo(Eigenpairs next, Majorant there) {
    double before = objective();
    iterate = next;
    majorant = there;
    change = Math.abs(objective() - before);
    progress =
        Math.abs(Math.sqrt(objective()) - Math.sqrt(before))
            / Math.max(PROGRESS_FLOOR * dataNorm, Math.sqrt(before));
  }

  /** Returns whether (61) holds with the given tolerance, and the rank is down to r. */
  boolean converged(double tolerance) {
    return progress <= tolerance && hasWantedRank();
  }

  /** Returns the rank error (62). */
  double rankError() {
    return rankError(iterate);
  }

  private double rankError(Eigenpairs spectrum) {
    return Arrays.stream(spectrum.values()).skip(dimension).sum();
  }

  /** Returns the rank error as a share of the whole spectrum: one minus (63). */
  double relativeRankError() {
    return rankError() > 0 ? rankError() / Vectors.sum(iterate.values()) : 0;
  }

  double objective() {
    return majorant.objective();
  }

  double misfit() {
    return Math.sqrt(majorant.objective()) / dataNorm;
  }

  double penalty() {
    return penalty;
  }

  Eigenpairs iterate() {
    return iterate;
  }

  private boolean hasWantedRank() {
    return relativeRankError() <= RANK_TOLERANCE;
  }
}
