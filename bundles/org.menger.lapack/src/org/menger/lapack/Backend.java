package org.menger.lapack;

import java.util.Optional;
import java.util.function.Supplier;
import org.menger.core.internal.linear.JavaAlgebra;
import org.menger.core.internal.linear.LinearAlgebra;

/**
 * The linear algebra chosen for a problem.
 *
 * @param algebra the library to use
 * @param failure why OpenBLAS was wanted but could not be used
 */
public record Backend(LinearAlgebra algebra, Optional<String> failure) {
  /**
   * Loading OpenBLAS takes 0.15 s. That pays from 300 points on with gaps, and from 500 without.
   */
  private static final int WORTH_LOADING = 400;

  private static final String NO_ROOM = "the limit on this process's memory leaves it no room";

  /** Returns OpenBLAS where it pays, fits and loads, and EJML otherwise. */
  public static Backend forSize(int pointCount) {
    if (pointCount < WORTH_LOADING) {
      return new Backend(JavaAlgebra.INSTANCE, Optional.empty());
    }
    return Loaded.BACKEND.failure().isPresent() || NativeMemory.allowsMatrices(pointCount)
        ? Loaded.BACKEND
        : new Backend(JavaAlgebra.INSTANCE, Optional.of(NO_ROOM));
  }

  /** Returns whether this is EJML by choice, which needs no report. */
  public boolean isPlain() {
    return algebra == JavaAlgebra.INSTANCE && failure.isEmpty();
  }

  /** Returns what the loader gives, or EJML if it fails. */
  static Backend tryLoading(Supplier<LinearAlgebra> loader) {
    try {
      return new Backend(loader.get(), Optional.empty());
    } catch (LinkageError | RuntimeException failure) {
      Throwable cause =
          failure.getMessage() == null && failure.getCause() != null ? failure.getCause() : failure;
      return new Backend(
          JavaAlgebra.INSTANCE,
          Optional.of(String.valueOf(cause.getMessage()).lines().findFirst().orElse("")));
    }
  }

  /** Loads the natives once, when first asked. */
  private static final class Loaded {
    // The native classes are named only within the guard, as linking them may fail.
    static final Backend BACKEND = tryLoading(Loaded::load);

    private static LinearAlgebra load() {
      if (!NativeMemory.allowsLoading()) {
        throw new IllegalStateException(NO_ROOM);
      }
      return OpenBlasAlgebra.load();
    }
  }
}
