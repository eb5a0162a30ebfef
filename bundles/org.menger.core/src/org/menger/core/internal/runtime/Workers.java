package org.menger.core.internal.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/**
 * Runs numbered tasks on several threads, the caller's included. Callers split their work by its
 * size alone and combine results in task order, so that no answer depends on the thread count.
 *
 * <p>A step of a descent hands out several batches of a fraction of a millisecond, which is no more
 * than waking a thread takes. So a thread with nothing to do watches for work briefly before it
 * sleeps.
 */
public final class Workers implements AutoCloseable {
  /** Runs everything on the calling thread. */
  public static final Workers SERIAL = new Workers(1);

  private static final long WATCH_NANOSECONDS = 100_000;

  private final int threads;
  private final List<Thread> helpers = new ArrayList<>();
  private volatile Batch current;
  private volatile boolean closed;

  /** Work on the indices from one up to another, exclusive. */
  @FunctionalInterface
  public interface Range {
    /** Does the work. */
    void run(int from, int to);
  }

  /** Creates workers; threads start when first needed. */
  public Workers(int threads) {
    this.threads = threads;
  }

  /** Runs tasks 0 to count - 1 and returns when all are done. A task may call this again. */
  public void forEach(int count, IntConsumer task) {
    if (count == 1) {
      task.accept(0);
    } else {
      forEach(count, () -> task);
    }
  }

  /** The same, where each thread first makes its own task body, to own its work arrays. */
  public void forEach(int count, Supplier<IntConsumer> perThread) {
    Batch batch = new Batch(count, perThread);
    if (threads > 1 && count > 1) {
      current = batch;
      wake(Math.min(threads, count) - 1);
    }
    batch.drain();
    batch.await();
  }

  /**
   * Covers the indices below a length with ranges of a given size, of which the last may be
   * shorter.
   */
  public void forRanges(int length, int size, Range work) {
    if (length <= size) {
      work.run(0, length);
    } else {
      forEach(
          (length - 1) / size + 1,
          index -> work.run(index * size, (int) Math.min(length, (index + 1L) * size)));
    }
  }

  private synchronized void wake(int count) {
    while (helpers.size() < count) {
      Thread helper = new Thread(this::help, "Menger worker");
      helper.setDaemon(true);
      helper.start();
      helpers.add(helper);
    }
    for (int index = 0; index < count; index++) {
      LockSupport.unpark(helpers.get(index));
    }
  }

  private void help() {
    long idleSince = System.nanoTime();
    while (!closed) {
      Batch batch = current;
      if (batch.hasTasks()) {
        batch.drain();
        idleSince = System.nanoTime();
      } else {
        pause(idleSince);
      }
    }
  }

  private static void pause(long idleSince) {
    if (System.nanoTime() - idleSince < WATCH_NANOSECONDS) {
      Thread.onSpinWait();
    } else {
      LockSupport.park();
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    helpers.forEach(LockSupport::unpark);
  }

  /**
   * The tasks of one call. After a failure the rest are skipped, and the caller gets the first one.
   */
  private static final class Batch {
    private final int count;
    private final Supplier<IntConsumer> perThread;
    private final Thread caller = Thread.currentThread();
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger done = new AtomicInteger();
    private final AtomicReference<Throwable> failure = new AtomicReference<>();

    Batch(int count, Supplier<IntConsumer> perThread) {
      this.count = count;
      this.perThread = perThread;
    }

    boolean hasTasks() {
      return next.get() < count;
    }

    void drain() {
      IntConsumer task = null;
      for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
        try {
          if (failure.get() == null) {
            task = task == null ? perThread.get() : task;
            task.accept(index);
          }
        } catch (RuntimeException | Error thrown) {
          failure.compareAndSet(null, thrown);
        } finally {
          if (done.incrementAndGet() == count && Thread.currentThread() != caller) {
            LockSupport.unpark(caller);
          }
        }
      }
    }

    void await() {
      boolean interrupted = false;
      for (long since = System.nanoTime(); done.get() < count; pause(since)) {
        interrupted |= Thread.interrupted();
      }
      if (interrupted) {
        caller.interrupt();
      }
      if (failure.get() instanceof Error error) {
        throw error;
      }
      if (failure.get() instanceof RuntimeException exception) {
        throw exception;
      }
    }
  }
}
