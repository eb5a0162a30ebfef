package org.menger.sparse.track;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.menger.core.NoiseModel;
import org.menger.core.Phase;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.graph.Trail;
import org.menger.core.internal.linear.Skyline;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.core.internal.statistics.Statistics;
import org.menger.refine.finish.Answer;
import org.menger.refine.finish.Settings;
import org.menger.refine.model.Estimate;
import org.menger.refine.model.Layout;
import org.menger.refine.model.Model;
import org.menger.refine.model.Ranges;
import org.menger.refine.noise.Residuals;
import org.menger.refine.objective.Loss;
import org.menger.refine.objective.Tails;
import org.menger.sparse.SparseEngine;

/**
 * Fits the tracks of a part. Each window is first placed by its own readings. Then steps of descent
 * take turns with learning the errors, the motion and the spread of the offsets, until none
 * changes; and a {@link CourseSearch} tries the mirror images.
 */
public final class Smoother {
  /**
   * Until it is learned, the noise is this share of a typical distance, or that of the logarithm of
   * a signal's range.
   */
  private static final double FIRST_NOISE = 0.05;

  private static final double FIRST_LOGARITHMIC_NOISE = 0.4;

  /**
   * A track depends on the fourth root of q, so what is learned has settled once its logarithm
   * changes by less than this.
   */
  private static final double SETTLED = 0.05;

  private static final double ROUGHLY_SETTLED = 0.3;

  /** While the noise is being learned, a step may still gain so many times what ends a descent. */
  private static final double ROUGH_GAIN = 100;

  private static final int UNSCALED_ROUNDS = 4;
  private static final int MOST_ROUNDS = 100;
  private static final int MOST_SEARCHES = 5;

  /**
   * Normal errors are 0.83 of Student's widths, and a reading is set aside only beyond so many of
   * those.
   */
  private static final double WIDTH_OF_NORMAL = 0.83;

  private static final double FALSE_OUTLIERS = 0.02;

  private final Model model;
  private final Settings settings;
  private final Run run;
  private final Knots knots;
  private final Spline spline;
  private final Readings readings;
  private final Accelerations motion;
  private final Beliefs beliefs;
  private final Correlation correlation;
  private final WindowFit fit;
  private Equations equations;
  private Course course;
  private Posterior posterior;
  private List<Smoothed.Rival> rivals = List.of();
  private boolean converged;
  private boolean roughly;

  /** Prepares for a model of {@link Ranges}, some of whose points are moving devices. */
  public Smoother(Model model, List<Trail> trails, Settings settings, Run run) {
    this.model = model;
    this.settings = settings;
    this.run = run;

    Part part = model.measured();
    Ranges ranges = (Ranges) model.kinds().get(0);
    boolean[] held =
        model.with(model.parameters().withDeviceSpread(1, 0)).unknowns(part.dimension(), 1).held();
    knots = new Knots(part.network(), trails, part.mirrorAxes(trails.get(0).points()[0]));
    spline = new Spline(model, knots, held);
    ErrorLaw.Width first =
        new ErrorLaw.Width(
            ranges.response().logarithmic() ? FIRST_LOGARITHMIC_NOISE : FIRST_NOISE,
            settings.noise() == NoiseModel.MULTIPLICATIVE ? 1 : 0);
    readings =
        new Readings(
            ranges,
            spline,
            ErrorLaw.first(first, settings.tails().isOneSided() ? settings.tails() : Tails.HEAVY),
            settings.noise() == NoiseModel.AUTO);
    motion = new Accelerations(spline, part.dimension() == 3 && part.isTied());
    beliefs = new Beliefs(model, spline, readings);
    correlation = new Correlation(readings, spline, model.parameters().anyFree());
    fit = new WindowFit(model, spline, readings, beliefs.limits());
  }

  /** Returns a first place for every point. */
  public double[] firstLayout() {
    return Course.of(spline, firstUnknowns()).layout().points();
  }

  private double[] firstUnknowns() {
    Part part = model.measured();
    if (part.isStar()
        && IntStream.range(knots.movingCount(), knots.count())
            .allMatch(
                knot ->
                    spline.freeAxes(knot) == 0
                        || beliefs.limits().isKnown(knots.point(knot) * part.dimension()))) {
      Fixes fixes = new Fixes(spline, fit);
      return withoutSpikes(
          spline.unknowns(
              readings.response().logarithmic()
                  ? fixes.amongNeighbours(readings)
                  : fixes.first(run)));
    }
    Estimate still =
        SparseEngine.best(
            Windows.of(model, knots, part.network(), readings.response()),
            Settings.of(Loss.SQUARES.withTails(settings.tails())),
            run.quiet());
    Layout layout = still.layout().at(spline.given().points());
    Points.place(still.points(), part.dimension(), knots.points(), layout.points());
    return withoutSpikes(spline.unknowns(layout));
  }

  /** Gives each knot the median of its place and its two neighbours'. */
  private double[] withoutSpikes(double[] unknowns) {
    double[] medians = unknowns.clone();
    for (int knot = 1; knot < knots.movingCount(); knot++) {
      for (int axis = 0;
          axis < spline.dimension() && knots.span(knot - 1) > 0 && knots.span(knot) > 0;
          axis++) {
        int column = spline.column(knot, axis);
        if (column >= 0) {
          double before = unknowns[spline.column(knot - 1, axis)];
          double after = unknowns[spline.column(knot + 1, axis)];
          medians[column] =
              Math.max(
                  Math.min(before, after), Math.min(Math.max(before, after), unknowns[column]));
        }
      }
    }
    return medians;
  }

  /**
   * Returns the best fit that is found from given places of all points, or else from a start of its
   * own.
   */
  public Estimate fit(Optional<double[]> start) {
    course =
        Course.of(
            spline,
            start
                .map(points -> spline.unknowns(model.layout(points)))
                .orElseGet(this::firstUnknowns));
    fit.setClocks(course);
    motion.guess(course.unknowns(), Residuals.NEGLIGIBLE);
    equations = new Equations(spline, List.of(readings, motion, beliefs), course, run.workers());
    run.enter(Phase.REFINEMENT);
    if (settings.tails() == Tails.NORMAL) {
      readings.assumeNormal();
    }
    CourseSearch search =
        new CourseSearch(spline, equations, readings, correlation, fit, course, run);
    boolean moved = true;
    for (int round = 0; round < MOST_SEARCHES && moved; round++) {
      settle();
      moved = search.run(model.measured(), settings.tails() != Tails.NORMAL, posterior.sigmas());
      if (moved) {
        fit.setClocks(course);
      }
    }
    if (moved) {
      settle();
    }
    converged &= !moved;
    rivals = search.rivals();
    return estimate();
  }

  /** Returns the fit to other values of the same rows, which differ only a little. */
  public Estimate refit(Estimate corrected) {
    readings.correct(corrected.model().measured().network());
    settle();
    return estimate();
  }

  /**
   * Descends and learns in turn, until neither changes anything. What could follow a poor start is
   * let go only by stages: a scale once blocked paths have been told from open ones, and the motion
   * of single stretches once the whole has settled.
   */
  private void settle() {
    converged = false;
    for (int round = 0; round < MOST_ROUNDS && !converged && !run.stopped(); round++) {
      boolean early = !roughly && settings.tails().isOneSided() && round < UNSCALED_ROUNDS;
      beliefs.holdScale(early);
      double gain = equations.step(course, true);
      Skyline covariance = equations.covariance();
      double change = readings.learn(course.layout(), covariance);
      change += motion.learn(course.unknowns(), covariance, readings.law().size());
      correlation.learn(readings, course.layout());
      change +=
          beliefs.learn(
              course.layout(),
              equations.borderVariances(),
              correlation.lasting() / readings.discount());
      converged = roughly && change < SETTLED && gain < ROUGH_GAIN * equations.negligible();
      if (!early && !roughly && change < ROUGHLY_SETTLED) {
        roughly = true;
        readings.setDiscount(correlation.discount(readings.meanLeverage()));
        motion.learnByStretches(readings.discount());
      }
      run.step(readings.law().size(), 0, 0, () -> course.layout().points().clone());
    }
    converged = equations.settle(course);
    if (!converged && !run.stopped()) {
      converged = equations.descend(course, true, run);
      equations.settle(course);
    }
    posterior = new Posterior(spline, equations, readings, motion, correlation, course);
  }

  private Estimate estimate() {
    Layout layout = course.layout().copy();
    model.clamp(layout);
    return new Estimate(
        model.with(readings.pairs()).with(beliefs.learned()),
        layout,
        new Loss(NoiseModel.ADDITIVE, 0, readings.law().size(), settings.tails()));
  }

  /**
   * Returns the last fit with all that is known of it.
   *
   * @param errorBars whether every point gets a covariance, and not only each knot
   */
  public Smoothed conclude(boolean errorBars) {
    ErrorLaw law = readings.law();
    double limit = Statistics.tailThreshold(FALSE_OUTLIERS / readings.count()) / WIDTH_OF_NORMAL;
    BitSet outliers = new BitSet();
    for (int row = 0; row < readings.count() && law.heavy(); row++) {
      outliers.set(row, Math.abs(readings.standardized(row, course.layout())) > limit);
    }
    double[] leverages =
        IntStream.range(0, readings.count())
            .filter(row -> !outliers.get(row))
            .mapToDouble(row -> posterior.leverages()[row])
            .toArray();
    if (equations.hasMoved()) {
      equations.settle(course);
      equations.covariance();
    }
    return new Smoothed(
        new Answer(estimate(), outliers, converged, Optional.empty(), false, false),
        knots,
        motion.movement(course.unknowns()),
        new Smoothed.Errors(law, correlation.usual(readings.meanLeverage()), correlation.lasting()),
        new Smoothed.Spread(
            leverages,
            posterior.atKnots(),
            errorBars
                ? posterior.covariances(IntStream.range(0, model.measured().pointCount()).toArray())
                : new double[0],
            posterior.parameterVariances(model.parameters().all().size()),
            Vectors.sum(leverages) + spline.size() - spline.bandSize()),
        rivals);
  }
}
