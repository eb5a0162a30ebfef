package org.menger.nmr.fold;

import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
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

  private final FoldOptions options;
  private final FoldListener listener;
  private final Workers workers;
  private final Run run;
  private final long began = System.nanoTime();
  private final AtomicInteger annealed = new AtomicInteger();
  private List<Conformer> best = List.of();
  private int tasks;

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
   * Anneals the last conformers under an experiment, beside some fresh starts in either hand.
   *
   * @return the best, each with its prochiral atoms where their names fit; none if time is up
   * @throws CancellationException if the listener stops it
   */
  public List<double[]> fold(Experiment experiment, int starts) {
    Annealer annealer = new Annealer(experiment, true);
    Population population = new Population();
    List<Conformer> last = best;
    int first = tasks;
    tasks += starts + last.size();
    IntConsumer task =
        index -> {
          if (!run.stopped()) {
            Optional<Conformer> next =
                index < starts
                    ? annealer.fold(index % 2 != 0, run.task(first + index - index % 2))
                    : annealer.refold(last.get(index - starts), 1, run.task(first + index));
            next.ifPresent(population::add);
            annealed.incrementAndGet();
          }
        };
    workers.forEach(starts + last.size(), task);
    if (run.monitor().interruption().filter(StopReason.CANCELLED::equals).isPresent()) {
      throw new CancellationException("Folding was stopped while the peaks were being assigned.");
    }
    if (run.monitor().interruption().isPresent()) {
      return List.of();
    }
    // A twisted bond matters less here than the fold, and mirror images have the same distances.
    List<Conformer> all =
        population.all().stream().sorted(Comparator.comparingDouble(Conformer::cost)).toList();
    best =
        all.stream()
            .filter(one -> !annealer.isMirrored(one.positions(), all.get(0)))
            .limit(KEPT)
            .toList();

    Naming literal = new Naming(experiment);
    return best.stream().map(one -> renamed(one.positions(), literal.copy(), experiment)).toList();
  }

  private static double[] renamed(double[] positions, Naming naming, Experiment experiment) {
    Naming.Cost cost =
        (at, distance) -> Math.log1p(Math.pow(experiment.distances().get(at).excess(distance), 2));
    naming.improve(positions, 3, cost, Double.POSITIVE_INFINITY);
    return Points.select(
        positions, 3, IntStream.range(0, positions.length / 3).map(naming::atom).toArray());
  }

  /** Folds the final experiment from fresh starts, in what time is left. */
  public Folded finish(Experiment experiment) {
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
                    progress.conformers())));
  }

  @Override
  public void close() {
    workers.close();
  }
}
