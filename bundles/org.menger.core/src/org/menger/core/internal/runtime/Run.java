package org.menger.core.internal.runtime;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import org.menger.core.Coordinates;
import org.menger.core.Phase;
import org.menger.core.ProgressListener;

/**
 * What an engine needs besides its data.
 *
 * @param monitor the clock and listener
 * @param workers the threads
 * @param seed the source of all randomness
 * @param view turns an engine's layout into the user's labels and units; empty for side work, whose
 *     steps are not reported
 */
public record Run(
    Monitor monitor, Workers workers, long seed, Optional<Function<double[], Coordinates>> view) {
  /** Returns a single-threaded run that nobody watches and nothing stops. */
  public static Run unwatched(long seed) {
    return new Run(
        new Monitor(ProgressListener.NONE, Optional.empty()),
        Workers.SERIAL,
        seed,
        Optional.empty());
  }

  /** Returns this run, reporting its steps with shapes made by the given function. */
  public Run showing(Function<double[], Coordinates> shape) {
    return new Run(monitor, workers, seed, Optional.of(shape));
  }

  /** Returns this run without reports. */
  public Run quiet() {
    return new Run(monitor, workers, seed, Optional.empty());
  }

  /** Returns a quiet, single-threaded run with its own seed, for one task among many. */
  public Run task(long index) {
    return new Run(monitor, Workers.SERIAL, random(index).nextLong(), Optional.empty());
  }

  /** Returns a generator that depends on the seed and the given number alone. */
  public SplittableRandom random(long purpose) {
    return new SplittableRandom(
        new SplittableRandom(seed).nextLong() + purpose * 0x632BE59BD9B4E019L);
  }

  /** Returns whether work should end now. */
  public boolean stopped() {
    return monitor.stopped();
  }

  /** Announces a phase. */
  public void enter(Phase phase) {
    if (view.isPresent()) {
      monitor.enter(phase);
    }
  }

  /** Reports a step; see {@link org.menger.core.Progress}. The layout is made only on demand. */
  public void step(double misfit, double rankError, double penalty, Supplier<double[]> layout) {
    if (view.isPresent()) {
      monitor.step(misfit, rankError, penalty, () -> view.map(shape -> shape.apply(layout.get())));
    }
  }
}
