package org.menger.study.fold;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.menger.core.Coordinates;
import org.menger.nmr.Assignment;
import org.menger.nmr.FoldListener;
import org.menger.study.job.Trace;
import org.menger.study.job.Watcher;
import org.menger.study.molecule.Conformations;
import org.menger.text.TextFormat;

/** Passes the progress of a fold on to a watcher. */
final class FoldSteps implements FoldListener, Watcher.Step {
  private final Watcher watcher;
  private List<Assignment.CycleFit> cycles = List.of();
  private Optional<FoldListener.Cycle> cycle = Optional.empty();

  /** All conformers are laid over the first that arrived, so that the picture does not tumble. */
  private Optional<double[]> guide = Optional.empty();

  private Optional<Supplier<Conformations>> drawn = Optional.empty();
  private Optional<Supplier<List<Coordinates>>> undrawn = Optional.empty();

  private FoldListener.Progress progress = new FoldListener.Progress(0, 0, 1, List::of);

  FoldSteps(Watcher watcher) {
    this.watcher = watcher;
  }

  @Override
  public void begin(FoldListener.Cycle next) {
    cycle = Optional.of(next);
    cycles = Stream.concat(cycles.stream(), Stream.of(next.figures())).toList();
    if (!next.drafts().isEmpty()) {
      undrawn = Optional.of(next::drafts);
    }
  }

  @Override
  public boolean proceed(FoldListener.Progress latest) {
    if (latest.annealed() != progress.annealed() && latest.converged() > 0) {
      undrawn = Optional.of(latest.conformers());
    }
    progress = latest;
    return watcher.proceed(this);
  }

  @Override
  public String status() {
    return cycle
        .filter(own -> own.number() < own.count())
        .map(
            own ->
                "cycle %s of %s, with %s assigned"
                    .formatted(
                        own.number(),
                        own.count(),
                        TextFormat.count(own.figures().assigned(), "peak")))
        .orElseGet(
            () ->
                "%s of %s conformers converged, after %s"
                    .formatted(
                        progress.converged(),
                        progress.wanted(),
                        TextFormat.count(progress.annealed(), "annealing")));
  }

  /** The cycles take about as long as the ensemble. */
  @Override
  public double share() {
    double converged = (double) progress.converged() / progress.wanted();
    return cycle
        .map(own -> ((own.number() - 1.0) / (own.count() - 1) + converged) / 2)
        .orElse(converged);
  }

  @Override
  public boolean isFirstPicture() {
    return guide.isEmpty() && undrawn.isPresent();
  }

  @Override
  public Watcher.Glimpse glimpse() {
    undrawn.ifPresent(
        conformers -> {
          double[] first = guide.orElseGet(() -> conformers.get().get(0).toArray());
          guide = Optional.of(first);
          drawn = Optional.of(() -> Conformations.laidOver(conformers.get(), first));
        });
    undrawn = Optional.empty();
    return new Watcher.Glimpse(Trace.EMPTY, Optional.empty(), drawn, cycles);
  }
}
