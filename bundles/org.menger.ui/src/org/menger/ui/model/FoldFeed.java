package org.menger.ui.model;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.menger.nmr.FoldListener;
import org.menger.study.molecule.Conformations;
import org.menger.study.project.Trace;
import org.menger.ui.Messages;

/** Listens to a fold, and passes its conformers to the display as they converge. */
final class FoldFeed implements FoldListener {
  private final IProgressMonitor monitor;
  private final Consumer<Live> display;

  /** All are laid over the first that arrived, so that the picture does not tumble. */
  private Optional<double[]> guide = Optional.empty();

  private Optional<Supplier<Conformations>> conformers = Optional.empty();
  private int annealed = -1;

  FoldFeed(IProgressMonitor monitor, Consumer<Live> display) {

    this.monitor = monitor;
    this.display = display;
    monitor.beginTask(Messages.get("FoldFeed.folding"), IProgressMonitor.UNKNOWN);
  }

  @Override
  public boolean proceed(Progress progress) {
    if (progress.annealed() != annealed) {
      annealed = progress.annealed();
      if (progress.converged() > 0) {
        double[] first = guide.orElseGet(() -> progress.conformers().get().get(0).toArray());
        guide = Optional.of(first);
        conformers =
            Optional.of(
                new Once<>(() -> Conformations.laidOver(progress.conformers().get(), first)));
      }
      Live live =
          new Live(
              Trace.EMPTY,
              Optional.empty(),
              conformers,
              Messages.get(
                  "FoldFeed.foldingConformersHave",
                  progress.converged(),
                  progress.wanted(),
                  annealed));
      monitor.subTask(live.status());
      Background.later(() -> display.accept(live));
    }
    return !monitor.isCanceled();
  }
}
