package org.menger.study.fold;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.menger.core.Coordinates;
import org.menger.nmr.FoldListener;
import org.menger.study.job.Trace;
import org.menger.study.job.Watcher;
import org.menger.study.molecule.Conformations;
import org.menger.text.TextFormat;

/** Passes the progress of a fold on to a watcher. */
final class FoldSteps implements FoldListener, Watcher.Step {
  private final Watcher watcher;

  /** All conformers are laid over the first that arrived, so that the picture does not tumble. */
  private Optional<double[]> guide = Optional.empty();

  private Watcher.Glimpse glimpse = Watcher.Glimpse.NONE;
  private int glimpsed;
  private FoldListener.Progress progress;

  FoldSteps(Watcher watcher) {
    this.watcher = watcher;
  }

  @Override
  public boolean proceed(FoldListener.Progress latest) {
    progress = latest;
    return watcher.proceed(this);
  }

  @Override
  public String status() {
    String runs = TextFormat.count(progress.annealed(), "annealing");
    return progress.converged()
        + " of "
        + progress.wanted()
        + " conformers converged, after "
        + runs;
  }

  @Override
  public double share() {
    return (double) progress.converged() / progress.wanted();
  }

  @Override
  public boolean isFirstPicture() {
    return guide.isEmpty() && progress.converged() > 0;
  }

  @Override
  public Watcher.Glimpse glimpse() {
    if (progress.annealed() != glimpsed && progress.converged() > 0) {
      glimpsed = progress.annealed();
      Supplier<List<Coordinates>> conformers = progress.conformers();
      double[] first = guide.orElseGet(() -> conformers.get().get(0).toArray());
      guide = Optional.of(first);
      Supplier<Conformations> models = () -> Conformations.laidOver(conformers.get(), first);
      glimpse = new Watcher.Glimpse(Trace.EMPTY, Optional.empty(), Optional.of(models));
    }
    return glimpse;
  }
}
