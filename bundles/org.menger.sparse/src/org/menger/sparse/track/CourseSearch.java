package org.menger.sparse.track;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.PrincipalAxes;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;

/**
 * Descends from other courses and compares them with the present one, stretch by stretch. What wins
 * is taken, and what nearly wins is a rival.
 */
final class CourseSearch {
  /** A stretch is taken if it costs this much less. Mirror images that fit alike differ by less. */
  private static final double BETTER = 1;

  /** A place within so many error bars is the same one. */
  private static final double DISTINCT = 2;

  private static final double MOST_ODDS = 1000;

  /**
   * Anchors that spread less than this share as much across their plane as along it may mirror
   * everything.
   */
  private static final double FLAT = 0.05;

  private final Spline spline;
  private final Equations equations;
  private final Correlation correlation;
  private final Course course;
  private final Readings readings;
  private final WindowFit fit;
  private final Run run;
  private final List<Smoothed.Rival> rivals = new ArrayList<>();
  private Stretches stretches;
  private boolean improved;

  CourseSearch(
      Spline spline,
      Equations equations,
      Readings readings,
      Correlation correlation,
      WindowFit fit,
      Course course,
      Run run) {
    this.spline = spline;
    this.equations = equations;
    this.correlation = correlation;
    this.fit = fit;
    this.course = course;
    this.run = run;
    this.readings = readings;
  }

  /** Returns the rivals of the last run, the likeliest first. */
  List<Smoothed.Rival> rivals() {
    return rivals.stream()
        .sorted(Comparator.comparingDouble(Smoothed.Rival::likelihoodRatio).reversed())
        .toList();
  }

  /**
   * Searches around the course, and returns whether it has been changed for a better one.
   *
   * @param sigmas each knot's error bar
   */
  boolean run(Part part, boolean heavyTails, double[] sigmas) {
    rivals.clear();
    improved = false;
    Fixes fixes = new Fixes(spline, fit);
    Knots knots = spline.knots();
    fixes.afresh(course, heavyTails).forEach(fresh -> attempt(fresh, false, sigmas));
    fixes.sides(course, false).forEach(side -> attempt(side, false, sigmas));
    if (heavyTails) {
      fixes.sides(course, true).forEach(side -> attempt(side, false, sigmas));
    }
    boolean[] anchors = part.anchors().mask(part.pointCount());
    for (int knot = knots.movingCount(); knot < knots.count() && !improved; knot++) {
      if (!anchors[knots.point(knot)]) {
        fixes.elsewhere(knot, course).forEach(moved -> attempt(moved, true, sigmas));
      }
    }
    if (!part.isStar() && part.anchors().count() > 0 && !improved) {
      int axes =
          part.mirrorAxes(
              IntStream.range(0, anchors.length)
                  .filter(point -> !anchors[point])
                  .findFirst()
                  .orElseThrow());
      PrincipalAxes spread =
          PrincipalAxes.of(Points.resize(part.anchors().positions(), part.dimension(), axes), axes);
      if (spread.spread(axes - 1) <= FLAT * spread.spread(0)) {
        attempt(fixes.mirrored(course, spread.bestPlane().in(part.dimension())), true, sigmas);
      }
    }
    return improved;
  }

  private void attempt(double[] unknowns, boolean whole, double[] sigmas) {
    if (run.stopped()) {
      return;
    }
    stretches = stretches == null ? new Stretches(spline, readings.pairs()) : stretches;
    Course other = Course.of(spline, unknowns);
    fit.setClocks(other);
    equations.descend(other, whole, run);
    double[] rises = equations.costs(other);
    Vectors.add(rises, -1, equations.costs(course));
    double[] moves = stretches.moves(course, other, sigmas);
    Stretches.Stretch all = stretches.whole(moves, rises);
    if (whole) {
      judge(all, other, true);
      return;
    }

    boolean taken = false;
    for (Stretches.Stretch stretch : stretches.of(moves, rises)) {
      taken |= judge(stretch, other, false);
    }
    if (taken) {
      fit.setClocks(course);
      equations.descend(course, false, run);
    }
    // An offset that was fitted to the one side speaks against the other.
    if (!improved
        && spline.size() > spline.bandSize()
        && 2 * all.knots().length > spline.knots().movingCount()) {
      attempt(unknowns, true, sigmas);
    }
  }

  /** Returns whether a stretch is better, and has been taken. */
  private boolean judge(Stretches.Stretch stretch, Course other, boolean whole) {
    if (stretch.bars() < DISTINCT) {
      return false;
    }
    Knots knots = spline.knots();
    if (stretch.extraCost() < -BETTER) {
      if (whole) {
        System.arraycopy(other.unknowns(), 0, course.unknowns(), 0, spline.size());
      }
      for (int knot : whole ? new int[0] : stretch.knots()) {
        spline.copy(knot, other.unknowns(), course.unknowns());
      }
      spline.place(course.unknowns(), course.layout());
      improved = true;
      return true;
    }
    double ratio =
        Math.exp(
            -Math.max(0, stretch.extraCost())
                * readings.discount()
                / 2
                / (whole ? correlation.lasting() : correlation.of(stretch.knots().length)));
    if (ratio * MOST_ODDS > 1) {
      int[] points = knots.pointsOf(stretch.knots());
      double[] shifts = Points.select(other.layout().points(), spline.dimension(), points);
      Vectors.add(shifts, -1, Points.select(course.layout().points(), spline.dimension(), points));
      // The same mirror image, with the offsets fitted anew, takes the place of the first.
      rivals.removeIf(
          old ->
              whole
                  && old.likelihoodRatio() <= ratio
                  && 2 * old.points().length > points.length
                  && 2 * points.length > knots.count());
      rivals.add(new Smoothed.Rival(points, shifts, ratio, stretch.bars()));
    }
    return false;
  }
}
