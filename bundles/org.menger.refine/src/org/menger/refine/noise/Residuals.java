package org.menger.refine.noise;

import java.util.Arrays;
import java.util.BitSet;
import org.menger.core.internal.graph.Differences;
import org.menger.core.internal.graph.Graph;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.linear.Lanes;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.statistics.Statistics;
import org.menger.refine.model.Estimate;
import org.menger.refine.model.Layout;
import org.menger.refine.model.Model;
import org.menger.refine.objective.Loss;
import org.menger.refine.objective.LossKernel;

/** The residuals z of a layout under a loss, and what they say of the noise. */
public final class Residuals {
  /** Noise below this, with distances of the order of 1, is taken to be none. */
  public static final double NEGLIGIBLE = 1e-9;

  /**
   * Under heavy tails a pair adds at most this to its points' χ², so that outliers mark no point.
   */
  private static final double LARGEST_SQUARE = 6;

  /** The share of pairs set aside that may be sound (Benjamini and Hochberg's rule). */
  private static final double FALSE_DISCOVERIES = 0.02;

  /** At so many scales Cauchy's weight is down to a tenth, and a pair no longer shows the noise. */
  private static final double TRUSTED = 3;

  /**
   * The weight at four of Cauchy's scales. The scale is below the noise, so it takes so many for a
   * sound pair to be named only by chance.
   */
  private static final double DISTRUSTED = 1.0 / 17;

  /**
   * Mildly blocked ranges are among the trusted, so the scale may be this share of their noise.
   * From 0.6 to 0.8 the errors in a steel hall are within 4%; at 1 the scale no longer falls far
   * enough.
   */
  private static final double TRUSTED_SHARE = 0.75;

  /** So many evenly spread pairs tell the kind of the noise as well as all. */
  private static final int SAMPLE = 20_000;

  private final Part part;
  private final Network network;
  private final Loss loss;
  private final double[] points;
  private final int count;
  private double squares = Double.NaN;
  private double robustSize = Double.NaN;

  /** Takes the residuals of a run of pairs, and says whether to go on. */
  @FunctionalInterface
  public interface Visitor {
    /** The values may be overwritten, and the run has the lengths. */
    boolean visit(int from, int count, double[] values, Differences run);
  }

  /**
   * Takes a copy of a layout. Residuals are made as they are needed, since most questions want only
   * a sample or a sum.
   */
  public Residuals(Part part, double[] points, Loss loss) {
    this.part = part;
    this.loss = loss;
    this.points = points.clone();
    network = part.network();
    count = network.pairCount();
  }

  /** Returns those of any kinds of measurement, from the distances that they are worth. */
  public static Residuals of(Model model, Layout layout, Loss loss) {
    return new Residuals(model.distances(layout, loss), layout.points(), loss);
  }

  /** Returns those of an estimate. */
  public static Residuals of(Estimate estimate) {
    return of(estimate.model(), estimate.layout(), estimate.loss());
  }

  /** Returns the same layout's residuals under another loss. */
  Residuals under(Loss other) {
    return new Residuals(part, points, other);
  }

  Loss loss() {
    return loss;
  }

  private double length(int pair) {
    return network.length(pair, points, part.dimension());
  }

  private double value(int pair) {
    double length = length(pair);
    return loss.factor(network.weight(pair), length)
        * (length - network.nearestAllowed(pair, length));
  }

  /** Returns each pair's z. */
  public double[] values() {
    double[] all = new double[count];
    forEachRun(
        (from, size, values, run) -> {
          System.arraycopy(values, 0, all, from, size);
          return true;
        });
    return all;
  }

  /** Returns the mean z. */
  public double mean() {
    double[] sum = {0};
    forEachRun(
        (from, size, values, run) -> {
          for (int at = 0; at < size; at++) {
            sum[0] += values[at];
          }
          return true;
        });
    return sum[0] / count;
  }

  /** Returns whether the visitor saw all runs. */
  public boolean forEachRun(Visitor visitor) {
    Differences differences = new Differences(network, part.dimension());
    LossKernel kernel = new LossKernel(loss, Math.min(count, Differences.CHUNK));
    for (int from = 0; from < count; from += Differences.CHUNK) {
      int size = Math.min(Differences.CHUNK, count - from);
      if (!visitor.visit(
          from,
          size,
          kernel.residuals(network, from, size, differences.measure(points, from, size)),
          differences)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the sum of the plain pairs' z². */
  public double squares() {
    if (Double.isNaN(squares)) {
      squares = 0;
      forEachRun(
          (from, size, values, run) -> {
            for (int at = 0; at < size && network.hasBounds(); at++) {
              values[at] = network.isPlain(from + at) ? values[at] : 0;
            }
            squares += Lanes.dot(values, values, 0, size);
            return true;
          });
    }
    return squares;
  }

  /** Returns the same as the noise's size implies it, so that heavy tails add nothing. */
  public double tamedSquares() {
    return loss.heavyTails()
        ? Math.pow(robustSize(), 2) * Math.max(1, part.redundancy())
        : squares();
  }

  /** Returns the largest |z|. */
  public double largest() {
    return Arrays.stream(values()).map(Math::abs).max().orElse(0);
  }

  /** Returns whether every pair is met, up to rounding. */
  public boolean exact() {
    return isWithin(NEGLIGIBLE);
  }

  /** Returns whether the root mean square of the residuals is at most some size. */
  public boolean isWithin(double most) {
    double[] sum = {0};
    return forEachRun(
        (from, size, values, run) -> {
          sum[0] += Lanes.dot(values, values, 0, size);
          return sum[0] <= most * most * count;
        });
  }

  /** Returns the noise's standard deviation, from the squares per redundant distance. */
  public double size() {
    return Math.max(NEGLIGIBLE, Math.sqrt(squares() / Math.max(1, part.redundancy())));
  }

  /** Returns the size that suits the loss: from a quantile under heavy tails. */
  public double noise() {
    return loss.heavyTails() ? robustSize() : size();
  }

  /**
   * Returns the size from a quantile, which gross errors and folds hardly move. A fit can zero as
   * many residuals as it has coordinates, so the quantile is the median of the others.
   */
  public double robustSize() {
    robustSize = Double.isNaN(robustSize) ? sizeFromQuantile() : robustSize;
    return robustSize;
  }

  private double sizeFromQuantile() {
    double redundancy = part.redundancy();
    if (redundancy < 1) {
      return size();
    }
    double spare = redundancy / (redundancy + part.freedom());
    if (loss.tails().isOneSided()) {
      return shortSideSize(spare);
    }
    double share = 1 - spare / 2;
    double quantile = Statistics.quantile(count, this::plainSize, share);
    return Math.max(
        NEGLIGIBLE, quantile / (Statistics.normalQuantile((1 + share) / 2) * Math.sqrt(spare)));
  }

  private double plainSize(int pair) {
    return network.isPlain(pair) ? Math.abs(value(pair)) : Double.NaN;
  }

  /**
   * Only the ranges that are too short are free of blocked paths, so their quantile gives the
   * noise. But a fit could zero those by distrusting ever more; the trusted pairs' squares, which
   * rise as their redundancy runs out, stop that.
   */
  private double shortSideSize(double spare) {
    double[] values = values();
    double quantile =
        Statistics.quantile(
            values.length,
            pair -> network.isPlain(pair) && values[pair] > 0 ? values[pair] : Double.NaN,
            1 - spare / 2);
    double sum = 0;
    long trusted = 0;
    for (double value : values) {
      boolean counted = Math.abs(value) <= TRUSTED * loss.size();
      sum += counted ? value * value : 0;
      trusted += counted ? 1 : 0;
    }
    double fromTrusted =
        trusted > part.freedom() ? Math.sqrt(sum / (trusted - part.freedom())) : loss.size();
    return Math.max(
        NEGLIGIBLE,
        Math.max(
            TRUSTED_SHARE * fromTrusted,
            quantile / (Statistics.normalQuantile(1 - spare / 4) * Math.sqrt(spare))));
  }

  /**
   * Returns the pairs that the tails have left next to no weight. Student's take twice the residual
   * for that.
   */
  public BitSet distrusted() {
    double[] values = values();
    BitSet distrusted = new BitSet();
    for (int pair = 0; pair < values.length; pair++) {
      distrusted.set(pair, loss.trust(values[pair]) < DISTRUSTED);
    }
    return distrusted;
  }

  /**
   * Returns the pairs that count in the fit, with the weights that heavy tails leave them. Only
   * those hold a point.
   */
  public Part trusted() {
    return loss.heavyTails()
        ? part.with(network.withWeights(Vectors.times(network.weights(), trust())))
            .without(distrusted())
        : part;
  }

  /**
   * Returns the factor on each pair's weight with which it counts in the fit: below 1 where heavy
   * tails distrust it.
   */
  public double[] trust() {
    double[] weights = values();
    Arrays.setAll(weights, pair -> Math.sqrt(Math.min(1, loss.trust(weights[pair]))));
    return weights;
  }

  /**
   * Returns for each point the normal score of its pairs' χ²; above 3 or so, it is under strain.
   */
  public double[] strain() {
    double precision = 1 / Math.pow(robustSize(), 2);
    double[] sums = new double[network.pointCount()];

    double largest = loss.heavyTails() ? LARGEST_SQUARE : Double.POSITIVE_INFINITY;

    forEachRun(
        (from, size, values, run) -> {
          for (int at = 0; at < size; at++) {
            double square = values[at] * values[at] * precision;
            values[at] = square < largest ? square : largest;
          }
          run.addToEnds(values, sums);
          return true;
        });
    Graph graph = network.graph();
    for (int point = 0; point < sums.length; point++) {
      sums[point] = Statistics.chiSquaredScore(sums[point], Math.max(1, graph.degree(point)));
    }
    return sums;
  }

  /**
   * Returns the points whose strain is clearly above the most that chance gives, the worst first.
   */
  public static int[] strainedAmong(double[] strain) {
    return Vectors.indicesAbove(strain, Statistics.expectedExtreme(strain.length) + 1);
  }

  /**
   * Returns the normal score by which the errors of the longer half of the pairs exceed those of
   * the shorter half, from the share of each half that lies above the median error.
   */
  double growthWithLength() {
    double[] lengths = new double[(count - 1) / stride() + 1];
    double[] errors = new double[lengths.length];
    for (int at = 0; at < lengths.length; at++) {
      errors[at] = plainSize(at * stride());
      lengths[at] = Double.isNaN(errors[at]) ? Double.NaN : length(at * stride());
    }
    double middleLength = Statistics.median(lengths);
    double middleError = Statistics.median(errors);
    int agreement = 0;
    int plain = 0;
    for (int at = 0; at < lengths.length; at++) {
      if (!Double.isNaN(errors[at])) {
        agreement += lengths[at] > middleLength == errors[at] > middleError ? 1 : -1;
        plain++;
      }
    }
    return agreement / Math.sqrt(Math.max(1, plain));
  }

  /**
   * Returns by how much -2 log likelihood is lower under this multiplicative loss than under an
   * additive one. The likelihood is the restricted one, which counts each pair only as far as the
   * fit leaves its error to be seen. The plain one would reward a loss for the short pairs that it
   * fits.
   */
  double advantageOver(Residuals additive) {
    Leverages ours = new Leverages(part, points, loss);
    Leverages theirs = new Leverages(part, additive.points, additive.loss);
    double absorbed = 0;
    for (int pair = 0; pair < count; pair += stride()) {
      absorbed -=
          network.isPlain(pair)
              ? (ours.of(pair, length(pair)) + theirs.of(pair, additive.length(pair)))
                  * Math.log(loss.factor(1, length(pair)))
              : 0;
    }
    return additive.deviance() - deviance() + stride() * absorbed;
  }

  /** Returns the step between the pairs of a sample. */
  private int stride() {
    return 1 + count / SAMPLE;
  }

  private double deviance() {
    double size = noise();
    return loss.withSize(size).cost(network, points) / (size * size)
        + 2 * part.redundancy() * Math.log(size);
  }

  /** Returns the pairs too far out for normal noise of the given size. */
  public BitSet outliers(double size) {
    double[] values = values();
    BitSet outliers = new BitSet();
    int before;
    do {
      before = outliers.cardinality();
      double chance = FALSE_DISCOVERIES * (before + 1) / values.length;
      double threshold = size * Statistics.tailThreshold(chance, part.redundancy() - before);
      for (int pair = 0; pair < values.length; pair++) {
        if (Math.abs(values[pair]) > Math.max(threshold, 100 * NEGLIGIBLE)) {
          outliers.set(pair);
        }
      }
    } while (outliers.cardinality() > before);
    return outliers;
  }
}
