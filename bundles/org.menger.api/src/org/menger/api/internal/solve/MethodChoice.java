package org.menger.api.internal.solve;

import org.menger.core.Method;
import org.menger.core.Options;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.graph.SubnetworkCutter;
import org.menger.core.internal.linear.JavaAlgebra;
import org.menger.core.internal.runtime.Memory;
import org.menger.core.internal.runtime.Run;
import org.menger.embed.ClassicalScaling;
import org.menger.embed.Embed;

/**
 * Chooses the method where the user has not. EMBED is taken where it earns its time, and else the
 * sparse engine, which is quicker on any data.
 */
final class MethodChoice {
  /** The share of the heap that a method's estimate may take. */
  static final double USABLE_HEAP = 0.8;

  /** EMBED needs this density, and takes a few seconds on so many points. */
  private static final double DENSE = 0.5;

  private static final int MOST_POINTS = 1500;

  /** Up to so many points it takes some hundredths of a second, for a start of another kind. */
  private static final int FEW_POINTS = 100;

  /**
   * With noise, its certificate holds only for the layout before refinement. That is worth some
   * tenths of a second, which are enough for so many points.
   */
  private static final int MOST_NOISY_POINTS = 300;

  /** The spectrum of so many points shows how near the distances are to a layout. */
  private static final int SAMPLE = 30;

  /**
   * A certificate is likely if the unwanted eigenvalues are below this share of the last wanted
   * one.
   */
  private static final double NOISY = 0.5;

  /**
   * Below this share of the first one the distances are exact, and the answer itself is certified.
   */
  private static final double EXACT = 1e-7;

  private MethodChoice() {}

  static Method of(Part part, Options options) {
    Network network = part.network();
    boolean applies =
        network.density() >= DENSE
            && !network.hasBounds()
            && !options.robust()
            && !options.nlos()
            && part.limits().isEmpty()
            && !part.isStar()
            && part.pointCount() <= MOST_POINTS
            && Embed.memoryEstimate(Method.EMBED, network) < USABLE_HEAP * Memory.HEAP;
    return applies
            && (!options.refine()
                || part.pointCount() <= FEW_POINTS
                || network.isComplete() && promisesCertificate(part))
        ? Method.EMBED
        : Method.SPARSE;
  }

  private static boolean promisesCertificate(Part part) {
    int count = Math.min(part.pointCount(), SAMPLE + part.dimension());
    Network sample = new SubnetworkCutter(part.network()).evenly(count).network();
    if (sample.scale() == 0 || part.dimension() >= count - 1) {
      return true;
    }
    double[] values = ClassicalScaling.eigenvalues(sample, JavaAlgebra.INSTANCE, Run.unwatched(0));
    double unwanted = Math.max(values[part.dimension()], -values[values.length - 1]);
    return unwanted <= EXACT * values[0]
        || part.pointCount() <= MOST_NOISY_POINTS
            && unwanted <= NOISY * values[part.dimension() - 1];
  }
}
