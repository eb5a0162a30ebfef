package org.menger.lapack;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.javacpp.Pointer;

/**
 * Finds out beforehand whether OpenBLAS can have the memory that it wants. If it cannot, as under
 * {@code ulimit -v}, it throws nothing but ends the process.
 *
 * <p>The test is to reserve as much and give it back. The pages are never touched, so it costs
 * nothing, and it meets whichever limit is in force. Only Linux is asked: macOS enforces no such
 * cap, and Windows would charge the reservation to its page file.
 */
final class NativeMemory {
  /** OpenBLAS maps a buffer of 128 MiB, and a stack of 8 MiB, for each of its threads. */
  private static final long PIECE = 136L << 20;

  /** One more buffer serves the caller, one piece holds the libraries, and one is left to Java. */
  private static final int FURTHER_PIECES = 3;

  /** A held matrix, the copy that dsyevd works on, and its workspace of two more. */
  private static final int MATRICES = 4;

  private NativeMemory() {}

  /** Returns whether there is room to load OpenBLAS, which starts all its threads at once. */
  static boolean allowsLoading() {
    int threads = threadsAtStart(System.getenv("OPENBLAS_NUM_THREADS"), Loader.totalProcessors());
    return canReserve(threads + FURTHER_PIECES, PIECE);
  }

  /** Returns whether there is room for the matrices of so many points. */
  static boolean allowsMatrices(int pointCount) {
    return canReserve(MATRICES, (long) Double.BYTES * pointCount * pointCount);
  }

  /** Returns the most threads that OpenBLAS starts under a setting, which may be null. */
  static int threadsAtStart(String setting, int processors) {
    return Objects.toString(setting, "").matches("[1-9][0-9]{0,3}")
        ? Math.min(Integer.parseInt(setting), processors)
        : processors;
  }

  private static boolean canReserve(int count, long bytes) {
    if (!"Linux".equals(System.getProperty("os.name"))) {
      return true;
    }
    Loader.load(Pointer.class);
    List<Pointer> reserved = new ArrayList<>();
    try {
      while (reserved.size() < count) {
        Pointer piece = Pointer.malloc(bytes);
        if (Pointer.isNull(piece)) {
          return false;
        }
        reserved.add(piece);
      }
      return true;
    } finally {
      reserved.forEach(Pointer::free);
    }
  }
}
