package org.menger.core.internal.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/**
 * Runs numbered tasks on several threads, the caller's included. Callers split their work by its
 * size alone and combine results in task order, so that no answer depends on the thread count.
 */
public final class Workers implements AutoCloseable {
  /** Runs everything on the calling thread. */
  public static final Workers SERIAL = new Workers(1);

  private final int threads;
  private ExecutorService pool;

  /** Creates workers; threads start when first needed. */
  public Workers(int threads) {
    this.threads = threads;
  }

  /** Runs tasks 0 to count - 1 and returns when all are done. Tasks must not call this again. */
  public void forEach(int count, IntConsumer task) {
    forEach(count, () -> task);
  }

  /** The same, where each thread first makes its own task body, to own its work arrays. */
  public void forEach(int count, Supplier<IntConsumer> perThread) {
    AtomicInteger next = new AtomicInteger();
    Runnable share = () -> drain(next, count, perThread);
    List<CompletableFuture<Void>> helpers = new ArrayList<>();
    for (int helper = 1; helper < Math.min(threads, count); helper++) {
      helpers.add(CompletableFuture.runAsync(share, pool()));
    }
    try {
      share.run();
    } finally {
      next.set(count);
      helpers.forEach(Workers::await);
    }
  }

  private static void drain(AtomicInteger next, int count, Supplier<IntConsumer> perThread) {
    int index = next.getAndIncrement();
    if (index < count) {
      IntConsumer task = perThread.get();
      for (; index < count; index = next.getAndIncrement()) {
        task.accept(index);
      }
    }
  }

  private static void await(CompletableFuture<Void> helper) {
    try {
      helper.join();
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
    }
  }

  private ExecutorService pool() {
    if (pool == null) {
      pool =
          Executors.newFixedThreadPool(
              threads - 1,
              work -> {
                Thread thread = new Thread(work, "Menger worker");
                thread.setDaemon(true);
                return thread;
              });
    }
    return pool;
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.shutdown();
    }
  }
}
