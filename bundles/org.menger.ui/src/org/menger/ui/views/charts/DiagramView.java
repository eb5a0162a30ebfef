package org.menger.ui.views.charts;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.menger.nmr.Assignment;
import org.menger.study.figure.Diagram;
import org.menger.study.fold.FoldDiagrams;
import org.menger.study.fold.FoldOutcome;
import org.menger.study.job.Trace;
import org.menger.study.plot.Diagrams;
import org.menger.study.solve.SolveOutcome;
import org.menger.study.source.Dataset;
import org.menger.ui.model.Change;
import org.menger.ui.model.Document;
import org.menger.ui.model.Latest;
import org.menger.ui.views.PictureView;
import org.menger.ui.widgets.Plot;

/** The views of one diagram, which is worked out in a job whenever its subject changes. */
public final class DiagramView extends PictureView {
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
      case SHEPARD -> follow(parent, document, run, Diagrams::shepard);
      case RESIDUALS ->
          follow(parent, document, run, outcome -> Diagrams.residuals(outcome.result()));
      case CYCLES -> follow(parent, document, () -> cycles(document), FoldDiagrams::cycles);
      case CONVERGENCE -> follow(parent, document, steps, Diagrams::convergence);
      default ->
          follow(
              parent, document, () -> document.dataset().map(Dataset::problem), Diagrams::spectrum);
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
}
