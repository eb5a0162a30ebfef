package org.menger.sparse.track;

import java.util.List;
import java.util.stream.IntStream;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.CoordinateLimits;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.linear.SparseVector;
import org.menger.refine.model.Layout;
import org.menger.refine.model.Model;
import org.menger.refine.model.Parameters;
import org.menger.refine.model.Role;
import org.menger.refine.noise.Residuals;
import org.menger.refine.objective.LimitTerm;
import org.menger.refine.objective.Response;

/**
 * What is known before the readings: rough anchors, known places and sides of moving points, and
 * the priors of the parameters. The width of the prior on the devices' own offsets is learned by
 * MacKay's rule.
 */
final class Beliefs implements Rows {
  /** The devices' offsets start with a spread of this share of a typical distance. */
  private static final double FIRST_SPREAD = 0.02;

  private final Spline spline;
  private final Readings readings;
  private final List<Parameters.Parameter> parameters;
  private final int[] withPrior;
  private final int[] devices;
  private final CoordinateLimits limits;

  /** The coordinates that have both a limit and an unknown. */
  private final int[] limited;

  private final boolean adrift;
  private double spread;
  private double determined;
  private boolean scaleHeld;
  private double shrinking;

  /**
   * By how much the readings overstate what they tell of the border, since their errors persist.
   */
  private double persistence = 1;

  Beliefs(Model model, Spline spline, Readings readings) {
    this.spline = spline;
    this.readings = readings;
    Part part = model.measured();
    parameters = model.parameters().all();
    devices = model.parameters().of(Role.DEVICE);
    withPrior =
        IntStream.range(0, parameters.size())
            .filter(index -> !parameters.get(index).isFree() && spline.parameterColumn(index) >= 0)
            .toArray();
    spread = readings.response().logarithmic() ? readings.law().size() : FIRST_SPREAD;
    adrift = !part.isTied();
    int dimension = part.dimension();
    int[] all = IntStream.range(0, part.pointCount()).toArray();
    limits =
        part.limits().isEmpty()
            ? CoordinateLimits.open(all.length * dimension)
            : part.limits().select(all, dimension);
    Points.place(part.anchors().positions(), dimension, part.anchors().points(), limits.lower());
    Points.place(part.anchors().positions(), dimension, part.anchors().points(), limits.upper());
    if (model.priors().anchorSigmas().length > 0) {
      Points.place(
          model.priors().anchorSigmas(), dimension, part.anchors().points(), limits.sigma());
    }
    limited =
        IntStream.range(0, limits.lower().length)
            .filter(
                at -> Double.isFinite(limits.lower()[at]) || Double.isFinite(limits.upper()[at]))
            .filter(at -> spline.column(spline.knots().before(at / dimension), at % dimension) >= 0)
            .toArray();
  }

  /** Holds any scale at 1, or lets it go. */
  void holdScale(boolean held) {
    scaleHeld = held;
  }

  CoordinateLimits limits() {
    return limits;
  }

  /** Returns the parameters with the spread that was learned. */
  Parameters learned() {
    return new Parameters(parameters, 0).withDeviceSpread(spread, determined);
  }

  private double shortfall(int coordinate, Layout layout) {
    double value = layout.points()[coordinate];
    return limits.nearestAllowed(coordinate, value) - value;
  }

  private double precision(int coordinate, double shortfall) {
    double sigma = limits.sigma()[coordinate];
    if (sigma > 0) {
      boolean still =
          spline.knots().before(coordinate / spline.dimension()) >= spline.knots().movingCount();
      return (still ? persistence : 1) / (sigma * sigma);
    }
    return shortfall == 0 && !limits.isKnown(coordinate)
        ? 0
        : Math.pow(
            (limits.isKnown(coordinate) ? LimitTerm.BOUND_WEIGHT : 1) / readings.law().size(), 2);
  }

  private double precision(Parameters.Parameter parameter) {
    return (scaleHeld && parameter.role() == Role.SCALE
            ? readings.count() / Math.pow(readings.law().size(), 2)
            : persistence)
        / Math.pow(parameter.role() == Role.DEVICE ? spread : parameter.deviation(), 2);
  }

  /**
   * The likeliest track is a little too small, and the scale too large to match, since a smaller
   * track costs less motion. Integrating over the tracks adds 2 log(scale) for each unknown that
   * the readings determine, whose slope moves the prior's centre.
   */
  private double centre(int index) {
    Parameters.Parameter parameter = parameters.get(index);
    return parameter.mean()
        - (index == readings.response().scale() ? shrinking / precision(parameter) : 0);
  }

  @Override
  public void addCosts(Course course, double[] byKnot) {
    for (int coordinate : limited) {
      double shortfall = shortfall(coordinate, course.layout());
      byKnot[spline.knots().window(coordinate / spline.dimension())] +=
          precision(coordinate, shortfall) * shortfall * shortfall;
    }
    for (int index : withPrior) {
      byKnot[byKnot.length - 1] +=
          precision(parameters.get(index))
              * Math.pow(centre(index) - course.layout().parameters()[index], 2);
    }
  }

  @Override
  public void linearize(Course course, Taker taker) {
    SparseVector slopes = new SparseVector();
    Spline.Slopes chain = spline.new Slopes();
    for (int coordinate : limited) {
      double shortfall = shortfall(coordinate, course.layout());
      taker.take(chain.of(coordinate, slopes), shortfall, precision(coordinate, shortfall));
    }
    for (int index : withPrior) {
      Parameters.Parameter parameter = parameters.get(index);
      taker.take(
          slopes.clear().put(spline.parameterColumn(index), 1),
          centre(index) - course.layout().parameters()[index],
          precision(parameter));
    }
    if (adrift) {
      holdFrame(course.layout().points(), slopes, taker);
    }
  }

  /**
   * Without anchors the frame is that of the points which stand still: together they neither shift
   * nor turn.
   */
  private void holdFrame(double[] points, SparseVector slopes, Taker taker) {
    Knots knots = spline.knots();
    int dimension = spline.dimension();
    for (int axis = 0; axis < dimension; axis++) {
      for (int other = 0; other <= axis; other++) {
        slopes.clear();
        for (int knot = knots.movingCount(); knot < knots.count(); knot++) {
          int start = knots.point(knot) * dimension;
          slopes.put(spline.column(knot, axis), other == axis ? 1 : points[start + other]);
          slopes.put(other == axis ? -1 : spline.column(knot, other), -points[start + axis]);
        }
        taker.take(slopes, 0, readings.count() / Math.pow(readings.law().size(), 2));
      }
    }
  }

  /**
   * Learns the spread of the devices' offsets, and returns by how much its logarithm changed.
   *
   * @param variances those of the border's unknowns
   * @param persisting by how much the readings overstate what they tell of those
   */
  double learn(Layout layout, double[] variances, double persisting) {
    double squares = 0;
    determined = 0;
    for (int index : devices) {
      squares += Math.pow(layout.parameters()[index], 2);
      determined +=
          1
              - precision(parameters.get(index))
                  * variances[spline.parameterColumn(index) - spline.bandSize()];
    }
    double old = spread;
    double least = readings.law().size() / Math.sqrt(readings.count());
    spread = Math.max(least, Math.sqrt(squares / Math.max(Residuals.NEGLIGIBLE, determined)));
    persistence = persisting;
    int scale = readings.response().scale();
    int clocks = (int) parameters.stream().filter(Parameters.Parameter::isFree).count();
    shrinking =
        scale == Response.ABSENT
            ? 0
            : Math.max(0, readings.meanLeverage() * readings.count() - clocks)
                / (1 + layout.parameters()[scale]);
    return determined / (determined + 1) * Math.abs(Math.log(spread / old));
  }
}
