package org.menger.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.menger.api.PairFit;
import org.menger.api.Result;
import org.menger.core.Problem;
import org.menger.study.picture.Palette;
import org.menger.ui.model.Change;
import org.menger.ui.model.Document;
import org.menger.ui.model.Latest;
import org.menger.ui.widgets.Plot;

/** Fitted against measured distances, and the histogram of the standardized residuals. */
public final class ResidualsView extends ChartView {
  private static final int SAMPLE = 1500;

  /** The histogram's bins are half a standard deviation wide; the outermost take all beyond. */
  private static final double BIN = 0.5;

  private static final int BINS_EACH_SIDE = 12;

  /**
   * In an ordinal fit the pairs are set against their given values, which makes a Shepard diagram.
   */
  private record Residuals(
      List<PairFit> sample, List<PairFit> worst, double[] counts, Optional<Problem> ordinal) {
    static final Residuals NONE =
        new Residuals(List.of(), List.of(), new double[2 * BINS_EACH_SIDE + 1], Optional.empty());

    double given(PairFit pair) {
      return ordinal.map(problem -> problem.lower(pair.index())).orElse(pair.measured());
    }

    static Residuals of(Result result) {
      double[] standardized =
          IntStream.range(0, result.problem().pairCount())
              .mapToDouble(pair -> result.pair(pair).standardized())
              .toArray();
      double[] counts = new double[2 * BINS_EACH_SIDE + 1];
      for (double value : standardized) {
        counts[
            BINS_EACH_SIDE
                + (int)
                    Math.round(Math.max(-BINS_EACH_SIDE, Math.min(BINS_EACH_SIDE, value / BIN)))]++;
      }
      int stride = standardized.length / SAMPLE + 1;
      // Thinning must not hide the very pairs that one looks for.
      List<PairFit> worst =
          result.outliers().isEmpty()
              ? result.worstPairs().stream()
                  .filter(pair -> Math.abs(pair.standardized()) > 3)
                  .toList()
              : result.outliers();
      return new Residuals(
          IntStream.range(0, standardized.length)
              .filter(pair -> pair % stride == 0)
              .mapToObj(result::pair)
              .toList(),
          worst,
          counts,
          Optional.of(result.problem()).filter(problem -> result.options().ordinal()));
    }
  }

  /** Creates the view. */
  public ResidualsView() {
    super("After a solve, fitted distances are set against measured ones here.");
  }

  @Override
  Consumer<Change> build(Composite parent, Document document) {
    List<Plot> plots = createPlots(parent, 2);
    Latest computing = new Latest("Counting residuals");
    parent.addListener(SWT.Dispose, event -> computing.cancel());
    draw(plots, Residuals.NONE, "");
    return change -> {
      if (change == Change.RESULT) {
        document
            .shown()
            .ifPresent(
                run ->
                    computing.request(
                        () -> Residuals.of(run.outcome().result()),
                        residuals -> draw(plots, residuals, run.outcome().dataset().unitHeading()),
                        document::announce));
      }
    };
  }

  private static void draw(List<Plot> plots, Residuals residuals, String unit) {
    Plot scatter = plots.get(0);
    scatter.begin(
        residuals.ordinal.isPresent() ? "dissimilarity" : "measured" + unit, "fitted" + unit);
    dots(
        scatter,
        "pairs",
        residuals.sample,
        residuals,
        Palette.BLUE,
        residuals.sample.size() > 300 ? 1 : 2);
    dots(scatter, "worst", residuals.worst, residuals, Palette.VERMILION, 3);
    if (residuals.ordinal.isPresent()) {
      scatter.dots(
          "disparities",
          residuals.sample.stream().mapToDouble(residuals::given).toArray(),
          residuals.sample.stream().mapToDouble(PairFit::measured).toArray(),
          Palette.category(2),
          1);
    }
    scatter.show(false);
    Plot histogram = plots.get(1);
    histogram.begin("residual, in σ", "pairs");
    histogram.bars(
        "pairs",
        IntStream.rangeClosed(-BINS_EACH_SIDE, BINS_EACH_SIDE)
            .mapToDouble(bin -> bin * BIN)
            .toArray(),
        residuals.counts,
        Palette.BLUE,
        BIN);
    histogram.show(false);
  }

  private static void dots(
      Plot plot, String name, List<PairFit> pairs, Residuals all, int colour, int size) {
    plot.dots(
        name,
        pairs.stream().mapToDouble(all::given).toArray(),
        pairs.stream().mapToDouble(PairFit::fitted).toArray(),
        colour,
        size);
  }
}
