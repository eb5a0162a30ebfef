package org.menger.study.live;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import org.menger.core.InvalidInputException;
import org.menger.io.internal.file.Source;

/**
 * Bytes that may be slow to come: those of a pipe, or of a file that grows. A thread of its own
 * waits for them, so that the reader can act on a pause, and can be stopped.
 */
public final class Feed extends InputStream {
  private static final int CHUNK = 1 << 14;
  private static final long POLL_MILLISECONDS = 50;
  private static final byte[] END = {};

  private final String name;
  private final BlockingQueue<byte[]> chunks = new ArrayBlockingQueue<>(8);
  private final Thread fetcher;
  private volatile boolean stopped;
  private volatile Optional<IOException> failure = Optional.empty();
  private DoubleConsumer idle = seconds -> {};
  private ByteBuffer chunk = ByteBuffer.allocate(0);
  private final AtomicLong waited = new AtomicLong();

  @FunctionalInterface
  private interface Fetching {
    void into(Feed feed) throws IOException, InterruptedException;
  }

  private Feed(String name, Fetching fetching) {
    this.name = name;
    fetcher = new Thread(() -> fetch(fetching), "Menger feed");
    fetcher.setDaemon(true);
  }

  /** Returns the feed of a stream, which ends when that does and is left open. */
  public static Feed of(String name, InputStream stream) {
    return new Feed(name, feed -> feed.copy(stream));
  }

  /**
   * Returns the feed of a file, a named pipe or a serial port.
   *
   * @param follow whether to wait at its end for more, and to start again if it is emptied or
   *     replaced
   */
  public static Feed of(Path file, boolean follow) {
    return new Feed(
        file.toString(),
        feed -> {
          do {
            // Looking whether a file is packed would wait for its first thousands of bytes.
            boolean finished = !follow && Files.isRegularFile(file);
            try (InputStream stream =
                finished ? Source.of(file).open() : Source.of(file).opener().open()) {
              feed.follow(file, stream, follow);
            }
          } while (follow);
        });
  }

  private void follow(Path file, InputStream stream, boolean follow)
      throws IOException, InterruptedException {
    Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
    long size = copy(stream);
    while (follow) {
      Thread.sleep(POLL_MILLISECONDS);
      boolean replaced = isReplaced(file, key, size);
      size += copy(stream);
      if (replaced) {
        chunks.put(new byte[] {'\n'});
        return;
      }
    }
  }

  private static boolean isReplaced(Path file, Object key, long size) throws IOException {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      return !Objects.equals(key, now.fileKey()) || now.isRegularFile() && now.size() < size;
    } catch (NoSuchFileException notYet) {
      return false;
    }
  }

  private long copy(InputStream stream) throws IOException, InterruptedException {
    byte[] bytes = new byte[CHUNK];
    long total = 0;
    for (int count = stream.read(bytes); count > 0; count = stream.read(bytes)) {
      chunks.put(Arrays.copyOf(bytes, count));
      total += count;
    }
    return total;
  }

  private void fetch(Fetching fetching) {
    try {
      try {
        fetching.into(this);
      } catch (IOException broken) {
        failure = Optional.of(broken);
      } catch (InvalidInputException refusal) {
        failure = Optional.of(new IOException(refusal.getMessage(), refusal));
      }
      chunks.put(END);
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  String name() {
    return name;
  }

  /** Returns the nanoseconds that have been spent waiting. */
  long waited() {
    return waited.get();
  }

  /**
   * Has a listener told for how many seconds nothing has come: before each new chunk, and during a
   * pause.
   */
  void onIdle(DoubleConsumer listener) {
    idle = listener;
  }

  @Override
  public int read() throws IOException {
    return chunk.hasRemaining() || refill() ? Byte.toUnsignedInt(chunk.get()) : -1;
  }

  @Override
  public int read(byte[] into, int from, int length) throws IOException {
    if (!chunk.hasRemaining() && !refill()) {
      return -1;
    }
    int count = Math.min(length, chunk.remaining());
    chunk.get(into, from, count);
    return count;
  }

  private boolean refill() throws IOException {
    if (fetcher.getState() == Thread.State.NEW) {
      fetcher.start();
    }
    idle.accept(0);
    long began = System.nanoTime();
    byte[] next = null;
    try {
      while (next == null && !stopped) {
        next = chunks.poll(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
        if (next == null) {
          idle.accept((System.nanoTime() - began) / 1e9);
        }
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
    waited.addAndGet(System.nanoTime() - began);
    if (next == null || next.length == 0) {
      stopped = true;
      if (failure.isPresent()) {
        throw failure.get();
      }
      return false;
    }
    chunk = ByteBuffer.wrap(next);
    return true;
  }

  /** Ends the feed. Any thread may call it. */
  @Override
  public void close() {
    stopped = true;
    fetcher.interrupt();
  }
}
