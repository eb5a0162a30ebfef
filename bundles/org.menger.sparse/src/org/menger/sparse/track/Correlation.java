package org.menger.sparse.track;

import org.menger.core.internal.collections.Buckets;
import org.menger.core.internal.collections.LongIndex;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Trail;
import org.menger.core.internal.linear.Vectors;
import org.menger.refine.model.Layout;
import org.menger.refine.noise.Residuals;

/**
 * How far the errors of successive readings between the same two devices go together, as they do
 * over a reflected path. The mean of so many such readings has a larger variance than that of
 * independent ones, by a factor that is measured from the sums of batches of 1, 2, 4 and more
 * residuals.
 */
final class Correlation {
  /** The devices that a track hears at about one time are counted among so many readings. */
  private static final int RECENT = 48;

  /**
   * A batch holds at most this share of a pair's readings, since a fitted offset makes their whole
   * sum 0.
   */
  private static final double LONGEST = 0.25;

  /**
   * However few devices are heard, the residuals are taken to show this share of a lasting error.
   */
  private static final double LEAST_SHOWN = 0.25;

  /**
   * A place is taken to be the mean of so many times the readings that its variance implies. On
   * simulated logs 1.5 gives exact bars, but real errors hide more in the track: with 1.5 two bars
   * held 66% to 98% of them, and with 4 they hold 75% or more.
   */
  private static final double REACH = 4;

  private static final int LEVELS = Integer.SIZE;

  /** The rows of one device after another's, in the order of time. */
  private final int[] order;

  /** The number of each of those rows' pair of devices. */
  private final int[] links;

  private final int[] counts;

  /** The share of a lasting error that the tracks absorb. */
  private final double absorbed;

  private final double heard;

  private final double[] factors = Vectors.filled(LEVELS, 1);

  Correlation(Readings readings, Spline spline, boolean clocked) {
    Knots knots = spline.knots();
    Network pairs = readings.pairs();
    int[] ranks = new int[pairs.pointCount()];
    int rank = 1;
    for (Trail trail : knots.trails()) {
      for (int point : trail.points()) {
        ranks[point] = rank++;
      }
    }
    order = Buckets.of(readings.count(), rank, row -> ranks[readings.mover(row)]).items();
    LongIndex numbers = new LongIndex();
    links = new int[order.length];
    for (int at = 0; at < order.length; at++) {
      long one = knots.device(pairs.first(order[at]));
      long other = knots.device(pairs.second(order[at]));
      links[at] = numbers.numberOf(Math.min(one, other) << Integer.SIZE | Math.max(one, other));
    }
    counts = new int[numbers.size()];
    int[] lastBlock = new int[counts.length];
    double heard = 0;
    double unknowns = 0;
    for (int at = 0; at < links.length; at++) {
      counts[links[at]]++;
      heard += lastBlock[links[at]] <= at / RECENT ? 1 : 0;
      lastBlock[links[at]] = at / RECENT + 1;
      unknowns +=
          at % RECENT == 0
              ? spline.freeAxes(knots.before(readings.mover(order[at]))) + (clocked ? 1 : 0)
              : 0;
    }
    absorbed = Math.min(1 - LEAST_SHOWN, unknowns / heard);
    this.heard = heard / Math.ceil(links.length / (double) RECENT);
  }

  /** Returns how many devices a track hears at about one time. */
  double heard() {
    return heard;
  }

  /** Measures the factors anew. */
  void learn(Readings readings, Layout layout) {
    // The sum of each pair's open batch at each level, which is carried to the next as in a binary
    // counter.
    double[] open = new double[counts.length * LEVELS];
    int[] seen = new int[counts.length];
    double[] squares = new double[LEVELS];
    double[] taken = new double[LEVELS];
    for (int at = 0; at < order.length; at++) {
      double error = readings.error(order[at], layout);
      double sum = error * readings.precision(order[at], error);
      int link = links[at];
      int count = ++seen[link];
      for (int level = 0; 1 << level <= Math.max(1, LONGEST * counts[link]); level++) {
        squares[level] += sum * sum;
        taken[level] += 1 << level;
        if ((count >> level & 1) == 1) {
          open[link * LEVELS + level] = sum;
          break;
        }
        sum += open[link * LEVELS + level];
      }
    }
    double leverage = Math.min(absorbed, readings.meanLeverage());
    double single = squares[0] / taken[0] / (1 - leverage);
    for (int level = 1; level < LEVELS; level++) {
      // A track follows a batch that outlasts its own smoothing, and hardly a shorter one.
      double shown = 1 - absorbed * -Math.expm1((1 << level) * Math.log1p(-leverage / absorbed));
      double factor = squares[level] / taken[level] / shown / single;
      factors[level] = factor > factors[level - 1] ? factor : factors[level - 1];
    }
  }

  /** Returns the factor for the mean of so many readings of each pair. */
  double of(double readings) {
    double level = Math.min(LEVELS - 2, Math.log(Math.max(1, readings)) / Math.log(2));
    int below = (int) level;
    return factors[below] + (level - below) * (factors[below + 1] - factors[below]);
  }

  /** Returns the factor for the usual place, given the readings' mean leverage. */
  double usual(double leverage) {
    return of(REACH * absorbed / Math.max(leverage, Residuals.NEGLIGIBLE));
  }

  /**
   * Returns the factor for a knot, given its window's rows and the share of its variance that those
   * make.
   */
  double inWindow(double rows, double share) {
    return of(REACH * rows / heard / Math.max(share, Residuals.NEGLIGIBLE));
  }

  /**
   * Returns how many readings should count as one in the fit. Errors that outlast the smoothing are
   * no reason to smooth more.
   */
  double discount(double leverage) {
    return usual(2 * leverage);
  }

  /** Returns the factor for what is fitted to the whole log. */
  double lasting() {
    return factors[LEVELS - 1];
  }
}
