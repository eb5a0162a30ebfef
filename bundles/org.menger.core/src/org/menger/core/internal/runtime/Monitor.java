package org.menger.core.internal.runtime;

import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.menger.core.Coordinates;
import org.menger.core.Phase;
import org.menger.core.Progress;
import org.menger.core.ProgressListener;
import org.menger.core.StopReason;

/** The clock and the listener of one solve: it times phases, reports steps and decides to stop. */
public final class Monitor {
  private static final long HEARTBEAT_NANOSECONDS = 50_000_000;

  private final ProgressListener listener;
  private final Thread owner = Thread.currentThread();
  private final long began = System.nanoTime();
  private final Optional<Duration> timeLimit;
  private final Map<Phase, Duration> times = new EnumMap<>(Phase.class);
  private final AtomicLong evaluated = new AtomicLong();

  private volatile StopReason interruption;
  private Step latest = Step.plain(Phase.PREPARATION, 0);
  private long phaseBegan = began;
  private volatile long lastCall = began;

  /** Starts the clock. The listener is called on the creating thread alone. */
  public Monitor(ProgressListener listener, Optional<Duration> timeLimit) {
    this.listener = listener;
    this.timeLimit = timeLimit;
  }

  /** Books the time so far to the phase that ends, and announces the next. */
  public void enter(Phase phase) {
    book();
    latest = Step.plain(phase, latest.step);
    call(latest);
  }

  /** Reports one step of the current phase. */
  public void step(
      double misfit, double rankError, double penalty, Supplier<Optional<Coordinates>> shape) {
    int count = latest.step + 1;
    latest = new Step(latest.phase, count, misfit, rankError, penalty, Optional::empty);
    call(new Step(latest.phase, count, misfit, rankError, penalty, shape));
  }

  /**
   * Returns whether work should end now. Any thread may ask, as often as every few microseconds.
   */
  public boolean stopped() {
    if (interruption == null) {
      long now = System.nanoTime();
      if (timeLimit.isPresent() && Duration.ofNanos(now - began).compareTo(timeLimit.get()) > 0) {
        interruption = StopReason.TIME_LIMIT;
      } else if (Thread.currentThread() == owner && now - lastCall > HEARTBEAT_NANOSECONDS) {
        call(latest);
      }
    }
    return interruption != null;
  }

  /** Returns the time that is left, unless there is no limit and no stop. */
  public Optional<Duration> timeLeft() {
    return stopped()
        ? Optional.of(Duration.ZERO)
        : timeLimit.map(limit -> limit.minusNanos(System.nanoTime() - began));
  }

  /** Ends the run as its time limit would, before a step that cannot be finished within that. */
  public void expire() {
    interruption = interruption().orElse(StopReason.TIME_LIMIT);
  }

  /**
   * Counts pairs that have been evaluated for their cost and gradient. Any thread may call this.
   */
  public void count(long pairs) {
    evaluated.addAndGet(pairs);
  }

  /** Returns the sum of those counts. */
  public long evaluatedPairs() {
    return evaluated.get();
  }

  /** Returns why the run was cut short, if it was. */
  public Optional<StopReason> interruption() {
    return Optional.ofNullable(interruption);
  }

  /** Returns the time spent in each phase so far. */
  public Map<Phase, Duration> times() {
    book();
    return new EnumMap<>(times);
  }

  private void book() {
    long now = System.nanoTime();
    times.merge(latest.phase, Duration.ofNanos(now - phaseBegan), Duration::plus);
    phaseBegan = now;
  }

  private void call(Step step) {
    if (interruption == null && !listener.proceed(step)) {
      interruption = StopReason.CANCELLED;
    }
    lastCall = System.nanoTime();
  }

  private record Step(
      Phase phase,
      int step,
      double misfit,
      double rankError,
      double penalty,
      Supplier<Optional<Coordinates>> source)
      implements Progress {
    static Step plain(Phase phase, int step) {
      return new Step(phase, step, Double.NaN, Double.NaN, Double.NaN, Optional::empty);
    }

    @Override
    public Optional<Coordinates> shape() {
      return source.get();
    }
  }
}
