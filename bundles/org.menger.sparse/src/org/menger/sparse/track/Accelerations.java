package org.menger.sparse.track;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.menger.core.internal.linear.Skyline;
import org.menger.core.internal.linear.SparseVector;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.statistics.Statistics;

/**
 * The motion as a kind of measurement: the acceleration is white noise of an intensity q, so a span
 * of time costs the integral of its square over q. For a cubic that is two squares, one of the
 * change of velocity and one of the way that the mean velocity does not explain.
 *
 * <p>q is learned by MacKay's rule, as the squares over the number of them that the readings
 * determine. It is learned for each stretch of each track, since a vehicle may stand for an hour
 * and then turn sharply, and for the vertical apart.
 */
final class Accelerations implements Rows {
  /**
   * A span's q is that of so many determined squares to either side, and of as many of its whole
   * track's usual ones.
   */
  private static final double NEARBY = 10;

  private static final double USUAL = 10;

  /**
   * A stretch may have so many times the q of its whole track. With more, it could leap to a run of
   * wild readings.
   */
  private static final double MOST_LIVELY = 300;

  /**
   * Readings that count for less than half could no longer show a motion that they did show before.
   */
  private static final double CLEAR_DISCOUNT = 2;

  /** The first q comes from places that are so many knots apart. */
  private static final int FIRST_LAG = 2;

  /** A stiffer track would average over more than 200 rounds, and be lost in rounding. */
  private static final double STIFFEST = 1e9;

  /** A track that strays by some typical distances in a round is as good as not tied at all. */
  private static final double LOOSEST = 100;

  /**
   * A gap breaks a track if it lasts so many rounds, and the device could have strayed by a typical
   * distance.
   */
  private static final double LEAST_BREAK = 5;

  private final Spline spline;
  private final Knots knots;

  /** The first axis that is vertical. */
  private final int vertical;

  /** The q of the span after each knot: horizontal, and then vertical. */
  private final double[][] intensities;

  private final double[][] typical;
  private final double[][] least;
  private final double[][] most;
  private boolean local;
  private final BitSet broken = new BitSet();

  Accelerations(Spline spline, boolean upright) {
    this.spline = spline;
    knots = spline.knots();
    vertical = upright ? spline.dimension() - 1 : spline.dimension();
    intensities = new double[upright ? 2 : 1][knots.movingCount()];
    typical = new double[intensities.length][knots.trails().size()];
    least = new double[intensities.length][knots.trails().size()];
    most = new double[intensities.length][knots.trails().size()];
  }

  /**
   * Takes a first q from the second differences of rough places. Their noise makes it too large,
   * which hides no turn.
   */
  void guess(double[] unknowns, double noise) {
    for (int trail = 0; trail < knots.trails().size(); trail++) {
      int from = knots.start(trail);
      int to = knots.start(trail + 1);
      int lag = Math.max(1, Math.min(FIRST_LAG, (to - from) / 4));
      double bend =
          Statistics.quantile(
              Math.max(0, to - from - 2 * lag),
              at -> {
                double most = 0;
                for (int axis = 0;
                    axis < spline.dimension() && spline.column(from, axis) >= 0;
                    axis++) {
                  int own = axis;
                  IntToDoubleFunction place =
                      steps -> unknowns[spline.column(from + at + steps * lag, own)];
                  most =
                      Math.max(
                          most,
                          Math.abs(
                              place.applyAsDouble(0)
                                  - 2 * place.applyAsDouble(1)
                                  + place.applyAsDouble(2)));
                }
                return most;
              },
              0.75);
      double first =
          to - from > 2
              ? bend * bend / Math.pow(lag * knots.round(trail), 3)
              : Double.POSITIVE_INFINITY;
      for (int group = 0; group < intensities.length; group++) {
        typical[group][trail] = limited(first, trail, noise);
        Arrays.fill(intensities[group], from, to, typical[group][trail]);
      }
      findBreaks(trail);
    }
  }

  /**
   * From now on each stretch has its own q, within limits that follow from its track's present one.
   *
   * @param discount how many readings count as one from now on. Their errors may have passed for so
   *     many times the true motion
   */
  void learnByStretches(double discount) {
    for (int group = 0; group < typical.length; group++) {
      least[group] = Vectors.scaled(typical[group], discount > CLEAR_DISCOUNT ? 1 / discount : 0);
      most[group] = Vectors.scaled(typical[group], MOST_LIVELY);
    }
    local = true;
  }

  private double limited(double intensity, int trail, double noise) {
    double cube = Math.pow(knots.round(trail), 3);
    return Math.max(noise * noise / STIFFEST / cube, Math.min(LOOSEST / cube, intensity));
  }

  private void findBreaks(int trail) {
    for (int knot = knots.start(trail); knot < knots.start(trail + 1); knot++) {
      double span = knots.span(knot);
      broken.set(
          knot,
          span > LEAST_BREAK * knots.round(trail)
              && spline.freeAxes(knot) > 0
              && typical[0][trail] * span * span * span / 3 > 1);
    }
  }

  /** Returns what has been learned, with the velocities of a course. */
  Smoothed.Movement movement(double[] unknowns) {
    double[] means = new double[intensities.length];
    for (int group = 0; group < means.length; group++) {
      double total = Double.MIN_NORMAL;
      for (int trail = 0; trail < knots.trails().size(); trail++) {
        int count =
            spline.column(knots.start(trail), group * vertical) < 0
                ? 0
                : knots.start(trail + 1) - knots.start(trail) - 1;
        means[group] += count * typical[group][trail];
        total += count;
      }
      means[group] /= total;
    }
    return new Smoothed.Movement(
        spline.velocities(unknowns),
        means[0],
        means[means.length - 1],
        broken.stream()
            .mapToObj(knot -> new int[] {knots.point(knot), knots.point(knot + 1)})
            .toList());
  }

  /** Returns the variance of a point around the cubic between its knots. */
  double between(int point, int axis) {
    int knot = knots.before(point);
    double span = knots.span(knot);
    double elapsed = knots.elapsed(point);
    return elapsed == 0 || spline.column(knot, axis) < 0
        ? 0
        : intensity(knot, axis)
            * Math.pow(span > 0 ? elapsed * (1 - elapsed / span) : elapsed, 3)
            / 3;
  }

  private double intensity(int knot, int axis) {
    return intensities[axis < vertical ? 0 : 1][knot];
  }

  /** Takes the rows of one span along one axis. */
  private interface Visitor {
    void visit(int knot, int axis, SparseVector slopes, double precision);
  }

  private void forEachRow(Visitor visitor) {
    SparseVector slopes = new SparseVector();
    for (int knot = 0; knot < knots.movingCount(); knot++) {
      double span = knots.span(knot);
      for (int axis = 0; axis < spline.dimension() && span > 0 && !broken.get(knot); axis++) {
        int own = spline.column(knot, axis);
        int next = spline.column(knot + 1, axis);
        if (own >= 0) {
          double precision = 1 / (intensity(knot, axis) * span);
          visitor.visit(knot, axis, slopes.clear().put(own + 1, -1).put(next + 1, 1), precision);
          slopes.clear().putBoth(own, -1 / span, -0.5).putBoth(next, 1 / span, -0.5);
          visitor.visit(knot, axis, slopes, 12 * precision);
        }
      }
    }
  }

  @Override
  public void addCosts(Course course, double[] byKnot) {
    forEachRow(
        (knot, axis, slopes, precision) ->
            byKnot[knot] += precision * Math.pow(slopes.dot(course.unknowns()), 2));
  }

  @Override
  public void linearize(Course course, Taker taker) {
    forEachRow(
        (knot, axis, slopes, precision) ->
            taker.take(slopes, -slopes.dot(course.unknowns()), precision));
  }

  /**
   * Learns q from a course and its covariance, and returns by how much its logarithm changed on the
   * whole.
   */
  double learn(double[] unknowns, Skyline covariance, double noise) {
    double[][] squares = new double[intensities.length][knots.movingCount()];
    double[][] degrees = new double[intensities.length][knots.movingCount()];
    forEachRow(
        (knot, axis, slopes, precision) -> {
          int group = axis < vertical ? 0 : 1;
          squares[group][knot] +=
              precision * intensity(knot, axis) * Math.pow(slopes.dot(unknowns), 2);
          degrees[group][knot] += Math.max(0, 1 - precision * covariance.product(slopes, slopes));
        });
    double change = 0;
    double total = 0;
    for (int trail = 0; trail < knots.trails().size(); trail++) {
      for (int group = 0; group < intensities.length; group++) {
        change += learn(trail, group, squares[group], degrees[group], noise);
      }
      findBreaks(trail);
    }
    for (double[] own : degrees) {
      total += Vectors.sum(own);
    }
    return change / (total + 1);
  }

  private double learn(int trail, int group, double[] squares, double[] degrees, double noise) {
    int from = knots.start(trail);
    int count = knots.start(trail + 1) - from;
    double[] own = intensities[group];
    double[] summedSquares = new double[count + 1];
    double[] summedDegrees = new double[count + 1];
    double relative = 0;
    double logs = 0;
    for (int at = 0; at < count; at++) {
      summedSquares[at + 1] = summedSquares[at] + squares[from + at];
      summedDegrees[at + 1] = summedDegrees[at] + degrees[from + at];
      relative += squares[from + at] / own[from + at];
      logs += degrees[from + at] * Math.log(own[from + at]);
    }
    double determined = summedDegrees[count];
    // With one square more than the data shows, q does not fall to 0 where the data says little.
    double usual = Math.exp(logs / determined) * (relative + 1) / (determined + 1);
    usual = Math.max(usual, least[group][trail]);
    if (!(usual > 0)) {
      return 0;
    }
    typical[group][trail] =
        limited((summedSquares[count] + usual) / (determined + 1), trail, noise);
    double change = 0;
    for (int at = 0, low = 0, high = 0; at < count; at++) {
      while (summedDegrees[at] - summedDegrees[low] > NEARBY) {
        low++;
      }
      while (high < count && (high <= at || summedDegrees[high] - summedDegrees[at + 1] < NEARBY)) {
        high++;
      }
      double nearby =
          (USUAL * usual + summedSquares[high] - summedSquares[low])
              / (USUAL + summedDegrees[high] - summedDegrees[low]);
      double next =
          local
              ? limited(Math.min(most[group][trail], nearby), trail, noise)
              : typical[group][trail];
      change += degrees[from + at] * Math.abs(Math.log(next / own[from + at]));
      own[from + at] = next;
    }
    return change;
  }
}
