package org.menger.ui.views.charts;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Composite;
import org.menger.api.Menger;
import org.menger.api.Result;
import org.menger.core.Problem;
import org.menger.nmr.Assignment;
import org.menger.study.figure.Diagram;
import org.menger.study.figure.Diagram.Curve;
import org.menger.study.figure.Diagram.Stroke;
import org.menger.study.figure.Palette;
import org.menger.study.fold.FoldDiagrams;
import org.menger.study.fold.FoldOutcome;
import org.menger.study.job.Trace;
import org.menger.study.solve.ShepardPlot;
import org.menger.study.solve.SolveOutcome;
import org.menger.study.source.Dataset;
import org.menger.ui.Messages;
import org.menger.ui.model.Change;
import org.menger.ui.model.Document;
import org.menger.ui.model.Latest;
import org.menger.ui.views.PictureView;
import org.menger.ui.widgets.Plot;

/** The views of one diagram, which is worked out in a job whenever its subject changes. */
public final class DiagramView extends PictureView {
  private static final int SHEPARD_PAIRS = 1500;
  private static final int EIGENVALUES = 12;

  /** The bins of residuals are half a standard deviation wide; the outermost take all beyond. */
  private static final double BIN = 0.5;

  private static final int BINS_EACH_SIDE = 12;

  @Override
  protected Consumer<Change> build(Composite parent, Document document) {
    Supplier<Optional<SolveOutcome>> run = () -> document.shown(SolveOutcome.class);
    Supplier<Optional<Trace>> steps =
        () ->
            document
                .live()
                .map(live -> live.glimpse().trace())
                .or(() -> run.get().map(SolveOutcome::trace));
    return switch (view()) {
      case SHEPARD ->
          follow(parent, document, run, outcome -> ShepardPlot.diagram(outcome, SHEPARD_PAIRS));
      case RESIDUALS -> follow(parent, document, run, outcome -> residuals(outcome.result()));
      case CYCLES -> follow(parent, document, () -> cycles(document), FoldDiagrams::cycles);
      case CONVERGENCE -> follow(parent, document, steps, DiagramView::convergence);
      default ->
          follow(
              parent,
              document,
              () -> document.dataset().map(Dataset::problem),
              DiagramView::spectrum);
    };
  }

  private <T> Consumer<Change> follow(
      Composite parent,
      Document document,
      Supplier<Optional<T>> subject,
      Function<T, Diagram> diagram) {
    Plot plot = new Plot(createHolder(parent));
    Latest drawing = new Latest(getTitle()).endingWith(parent);
    AtomicReference<T> drawn = new AtomicReference<>();
    return change -> {
      Optional<T> now = subject.get();
      if (drawn.getAndSet(now.orElse(null)) != now.orElse(null)) {
        drawing.request(
            () -> now.map(diagram).orElse(Diagram.EMPTY), plot::show, document::announce);
      }
    };
  }

  private static Optional<List<Assignment.CycleFit>> cycles(Document document) {
    return document
        .live()
        .map(live -> live.glimpse().cycles())
        .or(
            () ->
                document
                    .shown(FoldOutcome.class)
                    .flatMap(run -> run.validation().assignment())
                    .map(Assignment::cycles));
  }

  /** Returns the histogram of the standardized residuals. */
  private static Diagram residuals(Result result) {
    double[] counts = new double[2 * BINS_EACH_SIDE + 1];
    for (int pair = 0; pair < result.problem().pairCount(); pair++) {
      double bin = Math.min(BINS_EACH_SIDE, result.pair(pair).standardized() / BIN);
      counts[BINS_EACH_SIDE + (int) Math.round(Math.max(-BINS_EACH_SIDE, bin))]++;
    }
    double[] middles = new double[counts.length];
    Arrays.setAll(middles, bin -> (bin - BINS_EACH_SIDE) * BIN);
    Curve bars = Curve.of(words("pairs"), Palette.BLUE, Stroke.BARS, middles, counts);
    return Diagram.of(words("residualIn"), words("pairs"), false, bars);
  }

  /** Returns the leading eigenvalues, against the size of the most negative, which is noise. */
  private static Diagram spectrum(Problem problem) {
    double[] percents = Arrays.stream(Menger.spectrum(problem)).map(share -> 100 * share).toArray();
    int count = Math.min(EIGENVALUES, percents.length);
    if (count == 0) {
      return Diagram.EMPTY;
    }
    double noise = Math.max(0, -percents[percents.length - 1]);
    double[] axes = IntStream.rangeClosed(1, count).asDoubleStream().toArray();
    double[] ends = {0.5, count + 0.5};
    double[] level = {noise, noise};
    return Diagram.of(
        words("dimension"),
        words("share"),
        true,
        Curve.of(
            words("eigenvalue"), Palette.BLUE, Stroke.BARS, axes, Arrays.copyOf(percents, count)),
        Curve.of(words("sizeMostNegative"), Palette.VERMILION, Stroke.DASHES, ends, level));
  }

  /** Returns the misfit, and for EMBED the rank error and the penalty, step by step. */
  private static Diagram convergence(Trace trace) {
    double[] steps = trace.of(Trace.Quantity.STEP);
    double[] misfits = logarithms(trace, Trace.Quantity.MISFIT);
    double[] penalties = logarithms(trace, Trace.Quantity.PENALTY);
    double[] objectives = new double[steps.length];
    Arrays.setAll(objectives, step -> Double.isNaN(penalties[step]) ? Double.NaN : misfits[step]);
    Arrays.setAll(misfits, step -> Double.isNaN(penalties[step]) ? misfits[step] : Double.NaN);
    Curve refinement = Curve.of(words("refinement"), Palette.BLUE, Stroke.LINE, steps, misfits);
    if (Arrays.stream(penalties).noneMatch(Double::isFinite)) {
      return Diagram.of(words("step"), words("logMisfit"), false, refinement);
    }
    double[] rankErrors = logarithms(trace, Trace.Quantity.RANK_ERROR);
    return new Diagram(
        words("step"),
        List.of(words("logShare"), words("logPenalty")),
        List.of(
            Curve.of(words("objective"), Palette.ORANGE, Stroke.LINE, steps, objectives),
            // The rank error often has only a step or two before it is zero.
            Curve.of(words("rankError"), Palette.GREEN, Stroke.LINE, steps, rankErrors).dotted(3),
            Curve.of(words("penalty"), Palette.PURPLE, Stroke.DASHES, steps, penalties)
                .onTheRight(),
            refinement),
        true);
  }

  private static double[] logarithms(Trace trace, Trace.Quantity quantity) {
    return Arrays.stream(trace.of(quantity)).map(Math::log10).toArray();
  }

  private static String words(String key) {
    return Messages.get("DiagramView." + key);
  }
}
