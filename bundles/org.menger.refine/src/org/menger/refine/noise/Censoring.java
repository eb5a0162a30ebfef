package org.menger.refine.noise;

import java.util.Optional;
import java.util.stream.IntStream;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.PairList;
import org.menger.core.internal.graph.Part;
import org.menger.refine.model.Estimate;
import org.menger.refine.objective.Loss;

/**
 * Bounds that are readings: the noisy value, and not the length, is known to lie within them. The
 * likelihood of such a row is the chance of its interval, as in Tobin's model. One-sided least
 * squares comes near that, but takes each reading beyond a limit to lie at the limit, and so
 * shrinks the layout.
 */
public final class Censoring {
  /** Below this noise the values are exact, and a bound is met or it is not. */
  private static final double LEAST_NOISE = 1e-6;

  /** The normal density is summed over so many slices, which gives its moments to about 1%. */
  private static final int SLICES = 64;

  /** It is followed until its logarithm has fallen by this much. */
  private static final double FALL = 25;

  /** What a reading far within its bounds is taken to tell, where a plain value tells 1. */
  private static final double LEAST_INFORMATION = 1e-6;

  /**
   * What a reading says of its error, in deviations of the noise.
   *
   * @param least the lower end of the error's interval
   * @param most the upper end
   * @param mean the error's mean within that
   * @param variance its variance there
   * @param excess by how much -2 log likelihood exceeds the square of the nearer end's miss
   */
  private record Reading(double least, double most, double mean, double variance, double excess) {
    static Reading of(Part part, double[] points, Loss loss, int row, boolean openBelow) {
      Network distances = part.network();
      double length = distances.length(row, points, part.dimension());
      double precision = loss.factor(distances.weight(row), length) / loss.size();
      double least =
          openBelow ? Double.NEGATIVE_INFINITY : (distances.lower()[row] - length) * precision;
      double most = (distances.upper()[row] - length) * precision;
      double peak = Math.max(least, Math.min(most, 0));
      double reach = Math.sqrt(peak * peak + 2 * FALL);
      double from = Math.max(least, -reach) - peak;
      double slice = (Math.min(most, reach) - peak - from) / SLICES;
      double mass = 0;
      double sum = 0;
      double squares = 0;
      for (int index = 0; index < SLICES; index++) {
        double offset = from + (index + 0.5) * slice;
        double density = Math.exp(-offset * (peak + offset / 2));
        mass += density;
        sum += density * offset;
        squares += density * offset * offset;
      }
      return new Reading(
          least,
          most,
          peak + sum / mass,
          squares / mass - Math.pow(sum / mass, 2),
          Math.log(2 * Math.PI) - 2 * Math.log(mass * slice));
    }
  }

  private Censoring() {}

  /**
   * Returns what the readings add to -2 log likelihood besides their one-sided squares. Without it,
   * a bound that holds would cost a loss nothing, however wide its noise is there.
   */
  static double excess(Part part, double[] points, Loss loss) {
    Network rows = part.network();
    return IntStream.range(0, loss.size() < LEAST_NOISE ? 0 : rows.pairCount())
        .filter(row -> !rows.isPlain(row))
        .mapToDouble(row -> Reading.of(part, points, loss, row, rows.lower()[row] <= 0).excess())
        .sum();
  }

  /**
   * Returns the rows with each bound as the value and weight whose cost has the slope and the
   * curvature of its likelihood here, so that fitting them is a step of Newton's method. Each is
   * the narrowest of intervals, since it is no sample of the noise. Returns nothing if the plain
   * values show no noise.
   *
   * @param readings how many of the rows, from the first on, were read; others stay as they are
   */
  public static Optional<Network> linearized(Estimate estimate, int readings) {
    Network rows = estimate.model().measured().network();
    Part part = estimate.part();
    Loss loss = estimate.loss();
    double noise = new Residuals(part, estimate.points(), loss).noise();
    if (part.redundancy() < 1 || noise < LEAST_NOISE) {
      return Optional.empty();
    }
    PairList linear = new PairList(rows.pairCount());
    for (int row = 0; row < rows.pairCount(); row++) {
      if (row >= readings || rows.isPlain(row)) {
        linear.add(rows.first(row), rows.second(row), rows, row);
        continue;
      }
      double length = rows.length(row, estimate.points(), part.dimension());
      boolean open = rows.lower()[row] == 0;
      Reading error = Reading.of(part, estimate.points(), loss.withSize(noise), row, open);
      double information = Math.max(LEAST_INFORMATION, 1 - error.variance());
      double value =
          (open ? rows.upper() : rows.lower())[row]
              + (error.mean() / information - (open ? error.most() : error.least()))
                  * noise
                  / loss.factor(rows.weight(row), length);
      linear.add(
          rows.first(row),
          rows.second(row),
          value,
          Math.nextUp(value),
          rows.weight(row) * Math.sqrt(information));
    }
    return Optional.of(linear.toNetwork(rows.pointCount()));
  }
}
