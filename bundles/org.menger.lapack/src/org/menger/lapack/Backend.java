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
  /** Below this many points EJML is done before OpenBLAS has loaded, which takes 0.3 s. */
  private static final int WORTH_LOADING = 300;

  /** Returns OpenBLAS where it pays and loads, and EJML otherwise. */
  public static Backend forSize(int pointCount) {
    return pointCount < WORTH_LOADING
        ? new Backend(JavaAlgebra.INSTANCE, Optional.empty())
        : Loaded.BACKEND;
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
    // Not a constructor reference, which would link the class outside the guard.
    static final Backend BACKEND = tryLoading(() -> OpenBlasAlgebra.load());
  }
}
