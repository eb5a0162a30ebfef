package org.menger.study.site;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.menger.api.Result;
import org.menger.core.Coordinates;
import org.menger.core.NoiseModel;
import org.menger.core.Options;
import org.menger.core.internal.statistics.Statistics;

/**
 * The horizontal error of one fix from ranges to the anchors, anywhere on a floor. It is the
 * Cramér-Rao bound for independent noise, and so knows nothing of walls, offsets or mirror images.
 *
 * @param height the tag's z; NaN to take it as level with every anchor
 * @param heightIsFitted whether the fix must find that z too
 * @param noise the standard deviation of a range; nothing gives the error as a multiple of it
 * @param proportional whether the noise is a share of the range
 * @param reach how far a range can be measured
 */
public record ExpectedError(
    double height,
    boolean heightIsFitted,
    OptionalDouble noise,
    boolean proportional,
    double reach) {
  /** Below this share of its scale, a determinant is rounding error. */
  private static final double SINGULAR = 1e-12;

  /**
   * Takes the height and the reach from the options, and whatever they leave open from a result.
   */
  public static ExpectedError of(Options options, Optional<Result> result) {
    OptionalDouble solved =
        result.stream()
            .mapToDouble(ExpectedError::medianHeight)
            .filter(Double::isFinite)
            .findFirst();
    Optional<Result> noisy =
        result
            .filter(known -> !known.problem().hasSigmas() && !known.options().ordinal())
            .filter(known -> known.noiseSize().orElse(0) > 0);
    double range = options.radioRange().orElse(0);
    return new ExpectedError(
        options.height().orElse(solved.orElse(Double.NaN)),
        options.height().isEmpty() && solved.isPresent(),
        noisy.map(Result::noiseSize).orElse(OptionalDouble.empty()),
        noisy.filter(known -> known.noiseModel() == NoiseModel.MULTIPLICATIVE).isPresent(),
        range > 0 ? range : Double.POSITIVE_INFINITY);
  }

  private static double medianHeight(Result result) {
    Coordinates points = result.coordinates();
    IntToDoubleFunction height = at -> result.isLocated(at) ? points.get(at, 2) : Double.NaN;
    boolean upright = points.dimension() == 3 && result.isAnchored();
    return upright ? Statistics.quantile(points.size(), height, 0.5) : Double.NaN;
  }

  /**
   * Returns the root mean square error at a place; infinite where the ranges do not fix it.
   *
   * @param anchors x, y and z of each in turn; a z that is NaN is level with the tag
   */
  public double at(double[] anchors, double x, double y) {
    double xx = 0;
    double xy = 0;
    double yy = 0;
    double xz = 0;
    double yz = 0;
    double zz = 0;
    for (int at = 0; at < anchors.length; at += 3) {
      double across = x - anchors[at];
      double along = y - anchors[at + 1];
      double up = Double.isNaN(height - anchors[at + 2]) ? 0 : height - anchors[at + 2];
      double square = across * across + along * along + up * up;
      double weight =
          square > 0 && square <= reach * reach ? 1 / (proportional ? square * square : square) : 0;
      xx += weight * across * across;
      xy += weight * across * along;
      yy += weight * along * along;
      xz += weight * across * up;
      yz += weight * along * up;
      zz += weight * up * up;
    }
    double scale = xx + yy;
    if (heightIsFitted && zz > 0) {
      // What the unknown height takes from the other two: the Schur complement.
      xx -= xz * xz / zz;
      xy -= xz * yz / zz;
      yy -= yz * yz / zz;
    }
    double determinant = xx * yy - xy * xy;
    return determinant > SINGULAR * scale * scale
        ? noise.orElse(1) * Math.sqrt((xx + yy) / determinant)
        : Double.POSITIVE_INFINITY;
  }
}
