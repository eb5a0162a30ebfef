package org.menger.refine.range;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.PairList;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.core.internal.statistics.Statistics;
import org.menger.refine.descent.Descent;
import org.menger.refine.descent.Effort;
import org.menger.refine.noise.ScaleBias;
import org.menger.refine.objective.Loss;

/**
 * Fits which pairs were measured, as well as their distances.
 *
 * <p>Where exactly the pairs within some range were measured, each pair near that range tells on
 * which side of it its length lies. That is about as much information as the distances hold, and a
 * wide layout needs it most, since its small errors add up to a bending of the whole. With fitted
 * lengths off by about w, a pair on the right side by x has the likelihood Φ(x / w). We approximate
 * -2 log Φ by a one-sided square, which makes it a bound.
 *
 * <p>Nothing is taken on trust: the edge must be as sharp as the fit can tell, and the distances
 * must agree with the layout that it leads to.
 */
final class CutoffFit {
  /**
   * A pair costs (STEEPNESS (ONSET - x))² below the onset. For -2 log Φ(x) these would be 0.87 and
   * 1.3, but that x is of a length that has not yet given way to its own bound. For the fitted
   * length the cost is steeper, and these values are the most accurate on fields and proteins.
   */
  private static final double STEEPNESS = 1.3;

  private static final double ONSET = 1;

  /** Pairs more than so many w on the wrong side are exceptions, and are left out. */
  private static final double BAND = 5;

  /** So are pairs this far on the right side, which no move brings to the onset. */
  private static final double SAFE = 3;

  /**
   * Unmeasured pairs are sought up to this multiple of the length that few measured ones exceed,
   * the quantile below. That covers the band on the far side at 10% noise.
   */
  private static final double REACH = 1.2;

  private static final double LONG_QUANTILE = 0.97;

  /** With fewer pairs on the wrong side, the distances leave the edge nothing to add. */
  private static final int FEWEST_MISPLACED = 50;

  /** An edge is sharp if w is at most this multiple of the typical error of a fitted length. */
  private static final double SHARP = 1.2;

  /** So many halvings place the edge far more finely than its blur. */
  private static final int BISECTIONS = 16;

  /**
   * A wide layout is followed to these relative gains; a large one gets no better past the second.
   * The steps are enough for the slow bending of either.
   */
  private static final double WIDE_TOLERANCE = 1e-7;

  private static final double LARGE_TOLERANCE = 2e-6;
  private static final int LARGE_PAIRS = 100_000;
  private static final int WIDE_STEPS = 1000;

  private final Network heard;
  private final Network unheard;
  private final int dimension;
  private final Loss loss;

  /** The w above. */
  private final double blur;

  private final double range;

  private CutoffFit(
      Network heard, Network unheard, int dimension, Loss loss, double range, double blur) {
    this.heard = heard;
    this.unheard = unheard;
    this.dimension = dimension;
    this.loss = loss;
    this.range = range;
    this.blur = blur;
  }

  /** Finds the length with as many pairs misplaced on one side as on the other, and its blur. */
  private static CutoffFit measure(
      Network heard, Network unheard, double[] points, Loss loss, double longest) {
    int dimension = points.length / heard.pointCount();
    Lengths lengths =
        new Lengths(heard.lengths(points, dimension), unheard.lower())
            .from(longest / (REACH * REACH));
    double range = balance(longest, at -> lengths.beyond(at) - lengths.within(at));
    // On each side of a blurred edge, w / √(2π) times the pairs to a unit of length are misplaced.
    double density = dimension * heard.pairCount() / range;
    int misplaced = lengths.beyond(range);
    double blur = misplaced < FEWEST_MISPLACED ? 0 : Math.sqrt(2 * Math.PI) * misplaced / density;
    return new CutoffFit(heard, unheard, dimension, loss, range, blur);
  }

  /**
   * Moves a layout, in place, to agree with the edge that it shows, or leaves it if it shows none.
   *
   * @param heard all measured pairs, with any that were set aside
   * @param part the pairs to fit
   */
  static Optional<RangeCutoff> apply(
      Network heard, Part part, double[] points, Loss loss, Run run) {
    int dimension = part.dimension();
    double longest =
        REACH
            * Statistics.quantile(
                heard.pairCount(), pair -> heard.length(pair, points, dimension), LONG_QUANTILE);
    // A sharp edge leaves only the shell beyond it unmeasured; twice that many end the search.
    double most = 2 * (Math.pow(REACH, dimension) - 1) * heard.pairCount();
    return RadioRange.unmeasured(heard, points, longest, most)
        .map(unheard -> measure(heard, unheard, points, loss, longest))
        .filter(CutoffFit::isSharp)
        .flatMap(fit -> fit.awayFromObstacles().move(part, points, run));
  }

  /**
   * A fit absorbs the share coordinates / pairs of the noise's variance, as errors of its lengths.
   */
  private boolean isSharp() {
    double absorbed = (double) dimension * heard.pointCount() / heard.pairCount();
    double noise = loss.size() / loss.factor(heard.usualWeight(), range);
    return blur > 0 && blur <= SHARP * noise * Math.sqrt(absorbed);
  }

  /**
   * A point that missed a near neighbour may stand at a wall, so its other silences mean nothing.
   */
  private CutoffFit awayFromObstacles() {
    BitSet blocked = new BitSet();
    for (int pair = 0; pair < unheard.pairCount(); pair++) {
      if (unheard.lower()[pair] < range - BAND * blur) {
        blocked.set(unheard.first(pair));
        blocked.set(unheard.second(pair));
      }
    }
    if (blocked.isEmpty()) {
      return this;
    }
    UnaryOperator<Network> clear =
        pairs ->
            pairs.keepingPairs(
                pair -> !blocked.get(pairs.first(pair)) && !blocked.get(pairs.second(pair)));
    return new CutoffFit(clear.apply(heard), clear.apply(unheard), dimension, loss, range, blur);
  }

  private Optional<RangeCutoff> move(Part part, double[] points, Run run) {
    boolean wide = ScaleBias.isWide(points, dimension);
    if (wide || heard.pairCount() > LARGE_PAIRS) {
      // The move is judged from the most likely layout, which the earlier stages have left short
      // of.
      new Descent(part, run).minimize(points, loss, Effort.full(part, points));
    }
    double[] moved = points.clone();
    Network bounds = unheard;
    double edge = range;
    boolean converged = false;
    for (Effort effort : rounds(wide)) {
      Lengths lengths = lengths(moved);
      Lengths near = lengths.from(range / REACH - ONSET * blur);
      edge = balance(REACH * range, at -> near.push(at, ONSET * blur, BAND * blur));
      bounds = bounds(lengths, edge);
      // The misfit of these bounds is on another scale than that of the distances, so is not
      // reported.
      converged =
          new Descent(part.with(part.network().plus(bounds)), run.quiet())
              .minimize(moved, loss, effort);
    }

    if (run.stopped() || !converged || Distortion.refutes(part, points, moved, loss)) {
      return Optional.empty();
    }

    // The edge says nothing of the scale, whose bias has been taken out already.
    if (wide && !part.isTied()) {
      Vectors.scale(moved, ScaleBias.between(points, moved, dimension));
    }
    System.arraycopy(moved, 0, points, 0, points.length);
    return Optional.of(new RangeCutoff(edge, springs(bounds, points)));
  }

  /**
   * Before each descent the edge is balanced afresh, and its pairs are chosen. A wide layout needs
   * two, since it bends slowly, and far enough to bring other pairs to the edge.
   */
  private List<Effort> rounds(boolean wide) {
    double tolerance = heard.pairCount() > LARGE_PAIRS ? LARGE_TOLERANCE : WIDE_TOLERANCE;
    return wide ? List.of(Effort.ROUGH, new Effort(tolerance, WIDE_STEPS)) : List.of(Effort.FAIR);
  }

  private Network bounds(Lengths lengths, double edge) {
    double weight = STEEPNESS * loss.size() / (blur * loss.factor(1, edge));
    PairList bounds = new PairList();
    for (int pair = 0; pair < heard.pairCount(); pair++) {
      if (lengths.heard[pair] - edge < BAND * blur && edge - lengths.heard[pair] < SAFE * blur) {
        bounds.add(heard.first(pair), heard.second(pair), 0, edge - ONSET * blur, weight);
      }
    }
    for (int pair = 0; pair < unheard.pairCount(); pair++) {
      if (lengths.unheard[pair] - edge < SAFE * blur
          && edge - lengths.unheard[pair] < BAND * blur) {
        bounds.add(
            unheard.first(pair),
            unheard.second(pair),
            edge + ONSET * blur,
            Double.POSITIVE_INFINITY,
            weight);
      }
    }
    return bounds.toNetwork(heard.pointCount());
  }

  /** Returns the bounds that press on a layout, each as a distance. */
  private Network springs(Network bounds, double[] points) {
    double[] lengths = bounds.lengths(points, dimension);
    Network pressing =
        bounds.keepingPairs(pair -> bounds.nearestAllowed(pair, lengths[pair]) != lengths[pair]);
    return pressing.withDistances(pressing.lengths(points, dimension));
  }

  /** Returns the length, up to a limit, at which a falling function passes through 0. */
  private static double balance(double limit, DoubleUnaryOperator excess) {
    double low = limit / (REACH * REACH);
    double high = limit;
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (low + high) / 2;
      if (excess.applyAsDouble(middle) > 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private Lengths lengths(double[] points) {
    return new Lengths(heard.lengths(points, dimension), unheard.lengths(points, dimension));
  }

  /** The fitted lengths of the measured pairs, and of the near pairs that were not measured. */
  private record Lengths(double[] heard, double[] unheard) {
    /** Returns these without the measured pairs that are too short to matter, which are most. */
    Lengths from(double shortest) {
      double[] kept = new double[heard.length];
      int count = 0;
      for (double length : heard) {
        kept[count] = length;
        count += length < shortest ? 0 : 1;
      }
      return new Lengths(Arrays.copyOf(kept, count), unheard);
    }

    /** Returns how many measured pairs are longer than an edge. */
    int beyond(double edge) {
      return countAbove(heard, edge);
    }

    /** Returns how many unmeasured pairs are not. */
    int within(double edge) {
      return unheard.length - countAbove(unheard, edge);
    }

    /**
     * Returns the net force of the bounds on an edge. Where it is 0, they leave the scale alone.
     */
    double push(double edge, double onset, double band) {
      double force = 0;
      for (double length : heard) {
        force += pressure(length - edge, onset, band);
      }
      for (double length : unheard) {
        force -= pressure(edge - length, onset, band);
      }
      return force;
    }

    private static double pressure(double excess, double onset, double band) {
      return excess > -onset && excess < band ? excess + onset : 0;
    }

    private static int countAbove(double[] lengths, double limit) {
      int count = 0;
      for (double length : lengths) {
        count += length > limit ? 1 : 0;
      }
      return count;
    }
  }
}
