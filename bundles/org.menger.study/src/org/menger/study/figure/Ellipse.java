package org.menger.study.figure;

import org.menger.api.ErrorBars;
import org.menger.core.internal.statistics.Statistics;

/**
 * The region in the plane that holds a point with 95% probability.
 *
 * @param major half its length
 * @param minor half its width
 * @param angle of its length against the x axis, in radians
 */
public record Ellipse(double major, double minor, double angle) {
  /** The root of χ² at 95% with two degrees of freedom. */
  private static final double CONFIDENCE = Math.sqrt(-2 * Math.log(0.05));

  /** Returns a point's ellipse on the first two axes, enlarged by a factor. */
  public static Ellipse of(ErrorBars bars, int point, double factor) {
    return of(
        bars.covariance(point, 0, 0),
        bars.covariance(point, 1, 1),
        bars.covariance(point, 0, 1),
        factor);
  }

  /** The same from the variances along x and y, and their covariance. */
  public static Ellipse of(double ofX, double ofY, double shared, double factor) {
    double mean = (ofX + ofY) / 2;
    double half = (ofX - ofY) / 2;
    double spread = Math.hypot(half, shared);
    return new Ellipse(
        CONFIDENCE * Math.sqrt(Math.max(0, mean + spread)) * factor,
        CONFIDENCE * Math.sqrt(Math.max(0, mean - spread)) * factor,
        Math.atan2(shared, half) / 2);
  }

  /** Returns the round factor by which ellipses must be enlarged to be seen on a map so wide. */
  public static double magnification(ErrorBars bars, int pointCount, double width) {
    double typical =
        CONFIDENCE
            * Statistics.quantile(
                pointCount, point -> bars.sigma(point) > 0 ? bars.sigma(point) : Double.NaN, 0.5);
    return magnification(typical, Math.min(0.025, 0.15 / Math.sqrt(pointCount)) * width);
  }

  /**
   * Returns the round factor that brings a typical length near a wanted one, or 1 if it is long
   * enough.
   */
  public static double magnification(double typical, double wanted) {
    return typical > 0 && 1.5 * typical < wanted ? Ticks.step(wanted / typical, 1) : 1;
  }
}
