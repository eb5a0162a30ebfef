package org.menger.sparse.track;

import java.util.Arrays;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.linear.Skyline;
import org.menger.core.internal.linear.SparseVector;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Workers;
import org.menger.refine.model.Layout;
import org.menger.refine.model.Ranges;
import org.menger.refine.objective.Response;
import org.menger.refine.objective.Tails;

/**
 * The measured rows of a model, each at the time of its own points, under a law of errors that is
 * learned from them. Where the errors go together in time, the rows count for less than the law
 * gives each alone.
 */
final class Readings implements Rows {
  /** So many rows give the noise to about 1%. */
  private static final int SAMPLE = 8192;

  /** Steps of the golden ratio spread a sample evenly, and fall in with no order of polling. */
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  /** A row that the fit follows more closely than this says nothing of its own error. */
  private static final double MOST_LEVERAGE = 0.98;

  private final Spline spline;
  private final Response response;
  private final int[] first;
  private final int[] second;
  private final boolean grows;

  /** The end of each row that is on a track and not known, if either is. */
  private final int[] movers;

  /** The reciprocal of each row's width over an open path, and over a blocked one. */
  private final double[] ofOpen;

  private final double[] ofBlocked;
  private Network pairs;
  private ErrorLaw law;
  private double leverage = 1;
  private double discount = 1;

  Readings(Ranges ranges, Spline spline, ErrorLaw law, boolean grows) {
    this.spline = spline;
    this.law = law;
    this.grows = grows;
    pairs = ranges.pairs();
    response = ranges.response();
    first = pairs.firstPoints();
    second = pairs.secondPoints();
    ofOpen = Vectors.scaled(pairs.weights(), 1 / law.size());
    ofBlocked =
        law.blockedShare() > 0 ? Vectors.scaled(pairs.weights(), 1 / law.blocked().size()) : ofOpen;
    Knots knots = spline.knots();
    movers = new int[first.length];
    for (int row = 0; row < movers.length; row++) {
      int knot = knots.before(first[row]);
      movers[row] =
          knot < knots.movingCount() && spline.freeAxes(knot) > 0 ? first[row] : second[row];
    }
  }

  /** Returns the rows, with the weights under which the errors of open paths are alike. */
  Network pairs() {
    return pairs.withWeights(Vectors.scaled(ofOpen, law.size()));
  }

  /** Takes other values for the same rows. */
  void correct(Network values) {
    pairs = values.withWeights(pairs.weights());
  }

  Response response() {
    return response;
  }

  ErrorLaw law() {
    return law;
  }

  /** Takes the errors to be normal from now on. */
  void assumeNormal() {
    law = ErrorLaw.first(law.open(), Tails.NORMAL);
  }

  /** Returns how many rows count as one. */
  double discount() {
    return discount;
  }

  void setDiscount(double rows) {
    discount = rows;
  }

  /** Returns the mean share of a row's error that the tracks absorb. */
  double meanLeverage() {
    return leverage;
  }

  int count() {
    return first.length;
  }

  int mover(int row) {
    return movers[row];
  }

  /** Returns by how much a row is too long for a length. */
  double error(int row, double length, double[] parameters) {
    double value = response.value(parameters, row, length);
    return pairs.nearestAllowed(row, value) - value;
  }

  double error(int row, Layout layout) {
    return error(row, length(row, layout), layout.parameters());
  }

  /** Returns a row's error in widths of an open path. */
  double standardized(int row, Layout layout) {
    return error(row, layout) * ofOpen[row];
  }

  private double length(int row, Layout layout) {
    return Points.distance(layout.points(), spline.dimension(), first[row], second[row]);
  }

  /**
   * Returns the weight of a row's squared error, without the discount. An interval that holds has
   * none.
   */
  double precision(int row, double error) {
    return error == 0 && !pairs.isPlain(row)
        ? 0
        : law.precision(error, ofOpen[row], ofBlocked[row]);
  }

  /** Returns the chance that a row's path was open. */
  double chanceOfOpen(int row, Layout layout) {
    return 1 - law.chanceOfBlock(error(row, layout), ofOpen[row], ofBlocked[row]);
  }

  /** Returns the width of a row's error over a blocked path, as a length. */
  double blockedWidth(int row, Layout layout) {
    return 1 / ofBlocked[row] / response.slope(layout.parameters(), length(row, layout));
  }

  /** Returns the cost of a row's error, without the discount. */
  double cost(int row, double error) {
    return law.cost(error, ofOpen[row], ofBlocked[row]);
  }

  @Override
  public void addCosts(Course course, double[] byKnot) {
    double share = 1 / discount;
    for (int row = 0; row < first.length; row++) {
      byKnot[spline.knots().window(movers[row])] += share * cost(row, error(row, course.layout()));
    }
  }

  @Override
  public void linearize(Course course, Taker taker) {
    Linearized linear = new Linearized(course.layout());
    for (int row = 0; row < first.length; row++) {
      linear.turnTo(row);
      taker.take(linear.slopes, linear.error, linear.precision);
    }
  }

  /**
   * Returns for each row the share of its error that the tracks absorb, given their covariance.
   *
   * @param ownShares gets for each window the share of its knot's variance that the noise of its
   *     own readings makes
   */
  double[] leverages(Layout layout, Skyline covariance, double[] ownShares, Workers workers) {
    double[] leverages = new double[first.length];
    double[] shares = new double[first.length];
    workers.forRanges(
        first.length,
        SAMPLE,
        (from, to) -> {
          Linearized linear = new Linearized(layout);
          for (int row = from; row < to; row++) {
            linear.turnTo(row);
            leverages[row] = linear.leverage(covariance);
            shares[row] = linear.shareOf(spline.knots().window(movers[row]), covariance);
          }
        });
    for (int row = 0; row < first.length; row++) {
      ownShares[spline.knots().window(movers[row])] += shares[row];
    }
    return leverages;
  }

  /**
   * Learns the law from errors that have each been raised by what the fit absorbed, and returns how
   * much it changed.
   */
  double learn(Layout layout, Skyline covariance) {
    Linearized linear = new Linearized(layout);
    int size = Math.min(SAMPLE, first.length);
    double[] errors = new double[size];
    double[] logs = new double[size];
    double shared = (spline.size() - spline.bandSize()) / (double) first.length;
    int count = 0;
    leverage = 0;
    for (int index = 0; index < size; index++) {
      int row = size == first.length ? index : (int) (index * GOLDEN % 1 * first.length);
      linear.turnTo(row);
      double own = linear.leverage(covariance);
      leverage += own / size;
      if (own + shared < MOST_LEVERAGE && pairs.isPlain(row)) {
        errors[count] = linear.error * pairs.weight(row) / Math.sqrt(1 - own - shared);
        logs[count++] = ErrorLaw.logLength(length(row, layout));
      }
    }
    ErrorLaw old = law;
    law =
        count == 0
            ? law
            : law.learn(Arrays.copyOf(errors, count), Arrays.copyOf(logs, count), grows);
    boolean alike = law.open().growth() == 0 && law.blocked().growth() == 0;
    for (int row = 0; row < ofOpen.length; row++) {
      double logLength = alike ? 0 : ErrorLaw.logLength(length(row, layout));
      ofBlocked[row] = pairs.weight(row) / law.blocked().at(logLength);
      ofOpen[row] =
          ofOpen == ofBlocked ? ofBlocked[row] : pairs.weight(row) / law.open().at(logLength);
    }
    return law.distance(old);
  }

  /** The derivatives of one row after another, with its error and its discounted precision. */
  private final class Linearized {
    private final Layout layout;
    private final SparseVector slopes = new SparseVector();
    private final SparseVector coordinate = new SparseVector();
    private final Spline.Slopes chain = spline.new Slopes();
    private final double[] direction = new double[spline.dimension()];
    private double error;
    private double precision;

    Linearized(Layout layout) {
      this.layout = layout;
    }

    void turnTo(int row) {
      double[] points = layout.points();
      for (int axis = 0; axis < direction.length; axis++) {
        direction[axis] =
            points[first[row] * direction.length + axis]
                - points[second[row] * direction.length + axis];
      }
      double length = length(row, layout);
      double slope = length > 0 ? response.slope(layout.parameters(), length) / length : 0;
      chain.add(first[row], direction, slope, slopes.clear());
      chain.add(second[row], direction, -slope, slopes);
      slopes.put(spline.parameterColumn(response.scale()), response.curve(length));
      for (int summand = 0; summand < response.offsets().size(); summand++) {
        slopes.put(spline.parameterColumn(response.offsets().get(summand)[row]), 1);
      }
      error = error(row, length, layout.parameters());
      precision = precision(row, error) / discount;
    }

    /** Returns the share of a knot's variance that this row's noise makes. */
    double shareOf(int knot, Skyline covariance) {
      double trace = Double.MIN_NORMAL;
      double squares = 0;
      for (int axis = 0; axis < direction.length; axis++) {
        coordinate.clear().put(spline.column(knot, axis), 1);
        trace += covariance.product(coordinate, coordinate);
        squares += Math.pow(covariance.product(coordinate, slopes), 2);
      }
      return precision * squares / trace;
    }

    double leverage(Skyline covariance) {
      return Math.max(0, Math.min(1, precision * covariance.product(slopes, slopes)));
    }
  }
}
