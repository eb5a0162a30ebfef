package org.menger.sparse.track;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.internal.linear.Skyline;
import org.menger.core.internal.linear.SparseVector;
import org.menger.refine.model.Layout;

/**
 * The covariance of a course. Errors that are correlated in time widen it: by their factor over a
 * track's own smoothing for what the readings nearby leave open, and by that over the whole log for
 * what the border does.
 */
final class Posterior {
  /** Open paths are counted over so many windows to either side. */
  private static final int NEARBY = 2;

  /**
   * The other ranges leave room for about this share of such slides, since none may become too
   * short.
   */
  private static final double ROOM = 0.25;

  private final Spline spline;
  private final Equations equations;
  private final Accelerations motion;
  private final Skyline covariance;
  private final double[] leverages;

  /** The factor on each window's covariance. */
  private final double[] factors;

  private final double lasting;

  /**
   * The variance that each window has along each free axis for blocked paths that were taken for
   * open ones.
   */
  private final double[] hidden;

  private final double[] atKnots;

  /**
   * Takes the covariance from equations that have been factored at a course. It holds until their
   * next step.
   */
  Posterior(
      Spline spline,
      Equations equations,
      Readings readings,
      Accelerations motion,
      Correlation correlation,
      Course course) {
    this.spline = spline;
    this.equations = equations;
    this.motion = motion;
    covariance = equations.covariance();
    double[] shares = new double[spline.knots().count()];
    leverages = readings.leverages(course.layout(), covariance, shares, equations.workers());
    double[] counts = new double[spline.knots().count()];
    factors = new double[counts.length];
    for (int row = 0; row < leverages.length; row++) {
      int window = spline.knots().window(readings.mover(row));

      counts[window]++;
    }
    double overstatement = readings.law().overstatement() / readings.discount();
    Arrays.setAll(
        factors, window -> overstatement * correlation.inWindow(counts[window], shares[window]));
    lasting = overstatement * correlation.lasting();
    hidden = new double[factors.length];
    if (readings.law().blockedShare() > 0) {
      allowForHiddenBlocks(readings, correlation.heard(), course.layout());
    }
    atKnots = covariances(spline.knots().points());
  }

  /**
   * A blocked path stays so for many readings, so it is not found out by their number. A device
   * could slide by about the width of such errors, if all its open paths but those that leave it a
   * line were in fact blocked. Each of them makes that less likely by the law's share, and the
   * longer way makes it likelier.
   */
  private void allowForHiddenBlocks(Readings readings, double heard, Layout layout) {
    Knots knots = spline.knots();
    double[] counts = new double[hidden.length];
    double[] open = new double[hidden.length];
    double[] widths = new double[hidden.length];
    for (int row = 0; row < readings.count(); row++) {
      int own = knots.window(readings.mover(row));
      double chance = readings.chanceOfOpen(row, layout);
      double width = readings.blockedWidth(row, layout);
      for (int knot = Math.max(0, own - NEARBY);
          knot <= own + NEARBY && knot < knots.movingCount();
          knot++) {
        counts[knot]++;
        open[knot] += chance;
        widths[knot] += chance * width;
      }
    }
    for (int knot = 0; knot < knots.movingCount(); knot++) {
      int axes = spline.freeAxes(knot);
      if (axes > 0 && open[knot] > 0) {
        double width = widths[knot] / open[knot];
        int column = spline.column(knot, 0);
        double odds =
            ROOM
                * Math.pow(
                    readings.law().blockedShare(),
                    Math.max(0, heard * open[knot] / counts[knot] - axes + 1))
                * width
                / Math.sqrt(factors[knot] * covariance.get(column, column));
        hidden[knot] = odds / (1 + odds) * width * width / axes;
      }
    }
  }

  /** Returns for each row the share of its error that the tracks absorb. */
  double[] leverages() {
    return leverages;
  }

  /** Returns the covariance of each knot. */
  double[] atKnots() {
    return atKnots;
  }

  /** Returns the root of the trace of each of those. */
  double[] sigmas() {
    int dimension = spline.dimension();
    double[] sigmas = new double[factors.length];
    for (int at = 0; at < sigmas.length * dimension; at++) {
      sigmas[at / dimension] += atKnots[at * dimension + at % dimension];
    }
    Arrays.setAll(sigmas, knot -> Math.sqrt(sigmas[knot]));
    return sigmas;
  }

  /** Returns the covariances of some points, one after another. */
  double[] covariances(int[] points) {
    int dimension = spline.dimension();
    int size = dimension * dimension;
    double[] blocks = new double[points.length * size];
    Spline.Slopes chain = spline.new Slopes();
    SparseVector[] slopes =
        Stream.generate(SparseVector::new).limit(dimension).toArray(SparseVector[]::new);
    for (int at = 0; at < points.length; at++) {
      int window = spline.knots().window(points[at]);
      double factor = factors[window];
      for (int row = 0; row < dimension; row++) {
        chain.of(points[at] * dimension + row, slopes[row]);
        for (int column = 0; column <= row; column++) {
          double entry =
              factor * covariance.product(slopes[row], slopes[column])
                  + (row == column && spline.column(window, row) >= 0
                      ? motion.between(points[at], row) + hidden[window]
                      : 0);
          blocks[at * size + row * dimension + column] = entry;
          blocks[at * size + column * dimension + row] = entry;
        }
      }
    }
    double[] move = new double[points.length * dimension];
    for (int index = 0; index < spline.size() - spline.bandSize(); index++) {
      spline.place(equations.borderMode(index), points, move);
      for (int at = 0, start = 0; at < blocks.length; start += dimension) {
        for (int row = start; row < start + dimension; row++) {
          for (int column = start; column < start + dimension; column++) {
            blocks[at++] += lasting * move[row] * move[column];
          }
        }
      }
    }
    return blocks;
  }

  /** Returns the variance of each of so many parameters, or 0 if it is not in the border. */
  double[] parameterVariances(int count) {
    double[] border = equations.borderVariances();
    return IntStream.range(0, count)
        .map(index -> spline.parameterColumn(index) - spline.bandSize())
        .mapToDouble(at -> at < 0 ? 0 : lasting * border[at])
        .toArray();
  }
}
