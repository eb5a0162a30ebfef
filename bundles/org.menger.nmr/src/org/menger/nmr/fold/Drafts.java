package org.menger.nmr.fold;

import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.menger.core.StopReason;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.runtime.Monitor;
import org.menger.core.internal.runtime.Run;
import org.menger.core.internal.runtime.Workers;
import org.menger.nmr.FoldListener;
import org.menger.nmr.FoldOptions;
import org.menger.nmr.model.Experiment;
import org.menger.nmr.model.Naming;

/**
 * A few conformers that follow an experiment while it changes from cycle to cycle. Restraints that
 * are far from met all but let go.
 */
public final class Drafts implements AutoCloseable {
  /** So many of the best go on to the next cycle. */
  private static final int KEPT = 6;

  /** Before the first cycle, so many starts are folded in both hands. */
  private static final int PILOTS = 8;

  private final FoldOptions options;
  private final FoldListener listener;
  private final Workers workers;
  private final Run run;
  private final long began = System.nanoTime();
  private final AtomicInteger annealed = new AtomicInteger();
  private List<Conformer> best = List.of();

  /** Starts the clock of any time limit. */
  public Drafts(FoldOptions options, FoldListener listener) {
    this.options = options;
    this.listener = listener;
    workers = new Workers(options.threads());
    Monitor monitor =
        new Monitor(
            any ->
                listener.proceed(
                    new FoldListener.Progress(annealed.get(), 0, options.keep(), List::of)),
            options.timeLimit());
    run = new Run(monitor, workers, ~options.seed(), Optional.empty());
  }

  /**
   * Anneals the last conformers under an experiment, beside some fresh starts in the best one's
   * hand.
   *
   * @return the best, each with its prochiral atoms where their names fit; none if time is up
   * @throws CancellationException if the listener stops it
   */
  public List<double[]> fold(Experiment experiment, int starts) {
    Annealer annealer = new Annealer(experiment, true);
    if (best.isEmpty()) {
      round(annealer, PILOTS, index -> annealer.fold(index % 2 != 0, run.task(index / 2)));
    }
    List<Conformer> last = best;
    int first = annealed.get();
    round(
        annealer,
        starts + last.size(),
        index ->
            index < starts
                ? annealer.foldLike(last.get(0), false, 1, run.task(first + index))
                : annealer.refold(last.get(index - starts), 1, run.task(first + index)));

    Naming literal = new Naming(experiment);
    return best.stream().map(one -> renamed(one.positions(), literal.copy(), experiment)).toList();
  }

  /** Runs some annealings, and keeps the best of them in one hand; or none if time is up. */
  private void round(Annealer annealer, int count, IntFunction<Optional<Conformer>> annealing) {
    Population population = new Population();
    workers.forEach(
        count,
        index -> {
          if (!run.stopped()) {
            annealing.apply(index).ifPresent(population::add);
            annealed.incrementAndGet();
          }
        });

    Optional<StopReason> stop = run.monitor().interruption();
    if (stop.equals(Optional.of(StopReason.CANCELLED))) {
      throw new CancellationException("Folding was stopped while the peaks were being assigned.");
    }
    // A twisted bond matters less here than the fold.
    List<Conformer> all =
        population.all().stream()
            .filter(any -> stop.isEmpty())
            .sorted(Comparator.comparingDouble(Conformer::cost))
            .toList();
    best =
        all.stream()
            .filter(one -> !annealer.isMirrored(one.positions(), all.get(0)))
            .limit(KEPT)
            .toList();
  }

  private static double[] renamed(double[] positions, Naming naming, Experiment experiment) {
    Naming.Cost cost =
        (at, distance) -> Math.log1p(Math.pow(experiment.distances().get(at).excess(distance), 2));
    naming.improve(positions, 3, cost, Double.POSITIVE_INFINITY);
    return Points.select(
        positions, 3, IntStream.range(0, positions.length / 3).map(naming::atom).toArray());
  }

  /**
   * Folds the final experiment from fresh starts, in what time is left.
   *
   * @param supported whether its peaks support it; if not, or if no draft is sound, the search
   *     gives up early
   */
  public Folded finish(Experiment experiment, boolean supported) {
    FoldOptions rest =
        options
            .timeLimit()
            .map(limit -> limit.minusNanos(System.nanoTime() - began))
            .map(left -> options.withTimeLimit(Collections.max(List.of(left, Duration.ofNanos(1)))))
            .orElse(options);
    return ConformerSearch.fold(
        experiment,
        rest,
        progress ->
            listener.proceed(
                new FoldListener.Progress(
                    annealed.get() + progress.annealed(),
                    progress.converged(),
                    progress.wanted(),
                    progress.conformers())),
        supported && best.stream().anyMatch(Conformer::sound)
            ? AnnealingEffort.ASSIGNED
            : AnnealingEffort.IMPATIENT);
  }

  @Override
  public void close() {
    workers.close();
  }
}
