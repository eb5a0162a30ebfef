package org.menger.api.internal.examine;

import java.util.Arrays;
import java.util.function.Consumer;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.Quantity;
import org.menger.api.Result;
import org.menger.api.Severity;
import org.menger.api.internal.part.Kind;
import org.menger.api.internal.part.ModelBuilder;
import org.menger.api.internal.part.SolvedPart;
import org.menger.api.internal.result.Verdict;
import org.menger.core.Remedy;
import org.menger.core.Setting;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Anchors;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.graph.Subnetwork;
import org.menger.core.internal.graph.SubnetworkCutter;
import org.menger.core.internal.linear.JavaAlgebra;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.core.internal.statistics.Statistics;
import org.menger.embed.ClassicalScaling;
import org.menger.refine.descent.Descent;
import org.menger.refine.descent.Effort;
import org.menger.refine.model.Estimate;
import org.menger.refine.model.Layout;
import org.menger.refine.model.Model;
import org.menger.refine.model.Role;
import org.menger.refine.noise.ResidualPattern;
import org.menger.refine.noise.Residuals;
import org.menger.refine.objective.Loss;
import org.menger.refine.objective.Tails;
import org.menger.text.TextFormat;

/**
 * Whether the misfit of a matrix is its own geometry, and not errors of measurement: it has more
 * dimensions than the map, or is not Euclidean. An offset, gross errors and a biased point leave
 * patterns too, so each of them is ruled out first.
 */
final class PatternCheck implements Check {
  /** Less stress than this is of no concern, whatever its pattern. */
  private static final double SLIGHT = 1e-3;

  /** So many evenly spread points show a geometry, in some milliseconds. */
  private static final int SAMPLE = 150;

  /**
   * Noise spreads the m eigenvalues beyond the map's about evenly to both sides of 0. An axis is
   * real if it exceeds the most negative by the first factor, plus the second over m².
   */
  private static final double BEYOND_NOISE = 2;

  private static final double BEYOND_FEW = 300;

  /** Of three such eigenvalues, noise makes all positive once in forty times. */
  private static final int FEWEST_SPARE_AXES = 4;

  /** Up to so many points, the signs of the residuals missed the pattern of city blocks. */
  private static final int SMALL = 25;

  /** A point whose pairs hold this share of the squared residuals is itself at fault. */
  private static final double ONE_POINT = 0.8;

  /**
   * The misfit lies in a few pairs if a fit that discounts them leaves this share of it in the
   * rest. The fit's scale is renewed so many times.
   */
  private static final double FEW_PAIRS = 0.25;

  private static final int ROBUST_ROUNDS = 3;

  /**
   * An offset is the cause if it leaves at most so many times the noise that a further axis leaves,
   * and little stress. Many small axes add about a constant too, so a large offset, in typical
   * distances, has to leave still less.
   */
  private static final double AS_GOOD = 1.2;

  private static final double STRESS_OF_RANGES = 0.06;
  private static final double LARGE_OFFSET = 0.15;
  private static final double STRESS_AFTER_LARGE_OFFSET = 0.02;

  /** A further axis starts from random coordinates of up to this many typical distances. */
  private static final double LIFT = 0.1;

  @Override
  public void apply(Result result, Examination examination, Consumer<Finding> found) {
    SolvedPart main = examination.parts().get(0);
    Part whole = main.part();
    double stress = result.fit().stress();
    if (examination.wasCutShort()
        || examination.kind() != Kind.RANGES
        || !main.estimate().model().isPlain()
        || result.problem().hasSigmas()
        || stress < SLIGHT
        || !ResidualPattern.isMatrix(whole)) {
      return;
    }
    Run run = examination.run().quiet();
    Fitted map = Fitted.sample(whole, main.points(), run);
    boolean deeper = map.hasFurtherAxis(run) && !map.blamesOnePoint();
    if (!deeper && !map.hasPatternThroughout(run) || map.isCuredByOffset(run)) {
      return;
    }
    int dimension = whole.dimension();
    Remedy byOrder = Remedy.of("A map by the order alone may serve", Setting.of("ordinal", true));
    Remedy further = Remedy.of("Try one more", new Setting("dim", Integer.toString(dimension + 1)));
    Finding finding =
        Finding.of(
                FindingKind.NOT_EUCLIDEAN,
                Severity.NOTE,
                "The stress of "
                    + TextFormat.figure(stress, 2)
                    + " is not noise: the matrix is not Euclidean in "
                    + TextFormat.count(dimension, "dimension")
                    + (deeper
                        ? ", and more dimensions would fit better."
                        : ", and perhaps in none.")
                    + (result.errorBars().isPresent()
                        ? " The error bars take the misfit for noise all the same."
                        : ""))
            .with(Quantity.STRESS, stress);
    found.accept(
        deeper
            ? finding.with(Quantity.DIMENSION, dimension + 1).withRemedies(further, byOrder)
            : finding.withRemedies(byOrder));
  }

  /** Some points of a matrix, in their least-squares map. */
  private record Fitted(Part part, double[] points) {
    static Fitted sample(Part whole, double[] layout, Run run) {
      Subnetwork chosen = new SubnetworkCutter(whole.network()).evenly(SAMPLE);
      return of(chosen.network(), Points.select(layout, whole.dimension(), chosen.points()), run);
    }

    static Fitted of(Network pairs, double[] start, Run run) {
      Part part = new Part(pairs, start.length / pairs.pointCount(), Anchors.NONE);
      new Descent(part, run).minimize(start, Loss.SQUARES, Effort.ROUGH);
      return new Fitted(part, start);
    }

    Residuals residuals() {
      return new Residuals(part, points, Loss.SQUARES);
    }

    boolean hasFurtherAxis(Run run) {
      int spare = part.pointCount() - 1 - part.dimension();
      if (spare < FEWEST_SPARE_AXES || part.network().scale() == 0 || run.stopped()) {
        return false;
      }
      double[] values = ClassicalScaling.eigenvalues(part.network(), JavaAlgebra.INSTANCE, run);
      return values[part.dimension()]
          > (BEYOND_NOISE + BEYOND_FEW / (spare * spare))
              * Math.max(Examination.TRIVIAL * values[0], -values[values.length - 1]);
    }

    boolean blamesOnePoint() {
      Network pairs = part.network();
      double[] errors = residuals().values();
      double[] squares = new double[part.pointCount()];
      for (int pair = 0; pair < errors.length; pair++) {
        squares[pairs.first(pair)] += errors[pair] * errors[pair];
        squares[pairs.second(pair)] += errors[pair] * errors[pair];
      }
      return squares[Vectors.indexOfLargest(squares)] > ONE_POINT * Vectors.dot(errors, errors);
    }

    /**
     * In a small matrix the signs say little, but a large constant in all values still shows. Gross
     * errors pull their points aside, which leaves a pattern that a robust fit undoes.
     */
    boolean hasPatternThroughout(Run run) {
      boolean signs = ResidualPattern.shows(part, points);
      if (!signs && (part.pointCount() > SMALL || !hasLargeConstant(run))) {
        return false;
      }
      double[] robust = points.clone();
      double size = residuals().robustSize();
      for (int round = 0; round < ROBUST_ROUNDS; round++) {
        Loss loss = Loss.SQUARES.withTails(Tails.HEAVY).withSize(size);
        new Descent(part, run).minimize(robust, loss, Effort.ROUGH);
        size = new Residuals(part, robust, loss).robustSize();
      }
      return size > FEW_PAIRS * residuals().size()
          && (!signs || ResidualPattern.shows(part, robust));
    }

    private Estimate withOffset(Run run) {
      Model model = ModelBuilder.withBias(part, Role.OFFSET);
      Layout layout = model.layout(points.clone());
      new Descent(model, run)
          .minimize(layout, Loss.SQUARES.withSize(residuals().size()), Effort.FAIR);
      return new Estimate(model, layout, Loss.SQUARES);
    }

    private boolean isLarge(Estimate offset) {
      return Math.abs(offset.layout().parameters()[0]) > LARGE_OFFSET * part.network().scale();
    }

    private boolean hasLargeConstant(Run run) {
      if (part.redundancy() < FEWEST_SPARE_AXES) {
        return false;
      }
      Estimate offset = withOffset(run);
      Residuals left = Residuals.of(offset);
      double score = Statistics.tailThreshold(Verdict.FALSE_ALARM, part.redundancy() - 1);
      return isLarge(offset)
          && residuals().squares() - left.squares() > Math.pow(score * left.size(), 2);
    }

    boolean isCuredByOffset(Run run) {
      Estimate offset = withOffset(run);
      Residuals left = Residuals.of(offset);
      Network pairs = part.network();
      int width = part.dimension() + 1;
      double[] lifted = Points.resize(points, part.dimension(), width);
      double[] heights = run.random(0).doubles(part.pointCount(), -LIFT, LIFT).toArray();
      Arrays.setAll(lifted, at -> at % width == width - 1 ? heights[at / width] : lifted[at]);
      return left.isWithin(
              (isLarge(offset) ? STRESS_AFTER_LARGE_OFFSET : STRESS_OF_RANGES)
                  * Vectors.norm(
                      pairs.isUnweighted()
                          ? pairs.lower()
                          : Vectors.times(pairs.lower(), pairs.weights()))
                  / Math.sqrt(pairs.pairCount()))
          && left.size() < AS_GOOD * of(pairs, lifted, run).residuals().size();
    }
  }
}
