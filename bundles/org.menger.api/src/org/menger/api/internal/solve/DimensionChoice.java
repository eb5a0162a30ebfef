package org.menger.api.internal.solve;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.Quantity;
import org.menger.api.Severity;
import org.menger.core.internal.graph.Anchors;
import org.menger.core.internal.graph.Graph;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.graph.SubnetworkCutter;
import org.menger.core.internal.linear.JavaAlgebra;
import org.menger.core.internal.runtime.Run;
import org.menger.core.internal.statistics.Statistics;
import org.menger.embed.ClassicalScaling;
import org.menger.refine.descent.Descent;
import org.menger.refine.descent.Effort;
import org.menger.refine.objective.Loss;
import org.menger.sparse.start.PivotScaling;
import org.menger.text.TextFormat;

/**
 * A dimension drawn from the data, with the sentence that says how.
 *
 * @param dimension the choice
 * @param reason the sentence
 */
record DimensionChoice(int dimension, String reason) {
  private static final int MOST = 10;

  /** The choice rests on a connected sample of at most this many points. */
  private static final int SAMPLE = 250;

  private static final int FOLDS = 10;
  private static final int ENOUGH_HELD_OUT = 150;

  /** A further dimension must lower the error on held-out pairs to this share. */
  private static final double WORTHWHILE = 0.9;

  /** An eigenvalue is real if it exceeds the most negative one, which is noise, by this factor. */
  private static final double ABOVE_NOISE = 1.5;

  private static final double ROUNDING = 1e-7;

  /** Returns the note that tells the user. */
  Finding finding() {
    return Finding.of(FindingKind.DIMENSION_CHOSEN, Severity.NOTE, reason)
        .with(Quantity.DIMENSION, dimension);
  }

  /** Chooses for a connected network. */
  static DimensionChoice of(Network whole, Run run) {
    Network plain = whole.withoutBounds();
    SubnetworkCutter cutter = new SubnetworkCutter(plain);
    Network sample =
        cutter
            .among(cutter.ball(new int[] {plain.pointCount() / 2}, SAMPLE, point -> true))
            .network();
    if (sample.scale() == 0) {
      return new DimensionChoice(1, "Dimension 1 was chosen, since no two points are apart.");
    }
    return sample.isComplete() ? fromSpectrum(sample, run) : fromHeldOutPairs(sample, run.task(0));
  }

  private static DimensionChoice fromSpectrum(Network complete, Run run) {
    double[] values = ClassicalScaling.eigenvalues(complete, JavaAlgebra.INSTANCE, run);
    double noise = Math.max(ROUNDING * values[0], -ABOVE_NOISE * values[values.length - 1]);
    int dimension =
        (int)
            Math.max(
                1, Math.min(MOST, Arrays.stream(values).filter(value -> value > noise).count()));
    // With much noise the leading axes sink into it, yet a line would serve no one.
    if (dimension == 1 && values.length > 1 && values[1] > 0.05 * values[0]) {
      dimension = 2;
    }
    double share =
        Arrays.stream(values).limit(dimension).sum()
            / Arrays.stream(values).filter(value -> value > 0).sum();
    return new DimensionChoice(
        dimension,
        "Dimension "
            + dimension
            + " was chosen from the spectrum, of which it holds "
            + TextFormat.percent(share)
            + ".");
  }

  private static DimensionChoice fromHeldOutPairs(Network sample, Run run) {
    int[] fold = run.random(0).ints(sample.pairCount(), 0, FOLDS).toArray();
    Graph graph = sample.graph();
    int best = 0;
    double bestError = Double.POSITIVE_INFINITY;
    for (int dimension = 1;
        dimension <= Math.min(MOST, best + 2) && bestError > ROUNDING && !run.stopped();
        dimension++) {
      double error = heldOutError(sample, graph, fold, dimension, run);
      if (error < WORTHWHILE * bestError) {
        best = dimension;
        bestError = error;
      }
    }
    return best == 0
        ? new DimensionChoice(
            2, "Dimension 2 was assumed, since too few pairs could be spared to test others.")
        : new DimensionChoice(
            best,
            "Dimension "
                + best
                + " was chosen, since no higher one predicts held-out pairs clearly better.");
  }

  /** Returns the median error of pairs left out of the fit, or NaN if too few can be spared. */
  private static double heldOutError(
      Network sample, Graph graph, int[] fold, int dimension, Run run) {
    IntPredicate spare =
        pair -> Math.min(graph.degree(sample.first(pair)), graph.degree(sample.second(pair))) > 3;
    DoubleStream.Builder errors = DoubleStream.builder();
    int count = 0;
    for (int index = 0; index < FOLDS && count < ENOUGH_HELD_OUT; index++) {
      int current = index;
      IntPredicate heldOut = spare.and(pair -> fold[pair] == current);
      Network kept = sample.keepingPairs(heldOut.negate());
      if (!kept.graph().isSplit()) {
        Descent descent = new Descent(new Part(kept, dimension, Anchors.NONE), run);
        double[] points =
            descent.squeeze(
                PivotScaling.layout(kept, dimension + 1, run),
                dimension + 1,
                Loss.SQUARES,
                Effort.ROUGH);
        descent.minimize(points, Loss.SQUARES, Effort.ROUGH);
        for (int pair : IntStream.range(0, fold.length).filter(heldOut).toArray()) {
          errors.add(Math.abs(sample.length(pair, points, dimension) - sample.lower()[pair]));
          count++;
        }
      }
    }
    return count < FOLDS ? Double.NaN : Statistics.median(errors.build().toArray());
  }
}
