package org.menger.sparse.start;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.menger.core.internal.graph.Anchors;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.descent.Descent;
import org.menger.refine.descent.Effort;
import org.menger.refine.objective.Loss;

/** Starts that unfold in extra dimensions, which the rank penalty then squeezes out. */
public final class Restarts {

  private Restarts() {}

  /** Returns the start from scaling of the shortest paths. */
  public static double[] lifted(Network network, int dimension, Run run) {
    return unfolded(
        network, PivotScaling.layout(network, dimension + Descent.EXTRA_AXES, run), dimension, run);
  }

  /**
   * Returns the same after noise as large as a typical pair, or on every other seed as large as the
   * layout itself.
   */
  public static double[] shaken(Network network, int dimension, Run run) {
    double[] points = PivotScaling.layout(network, dimension + Descent.EXTRA_AXES, run);
    SplittableRandom random = run.random(0);
    double size = random.nextBoolean() ? 0.5 : 3 * Vectors.norm(points) / Math.sqrt(points.length);
    Arrays.setAll(points, at -> points[at] + size * random.nextGaussian());
    return unfolded(network, points, dimension, run);
  }

  /**
   * Returns random points. Unfolded starts resemble each other, and can share a fold that this
   * lacks.
   */
  public static double[] random(Network network, int dimension, Run run) {
    double[] points =
        run.random(0).doubles((long) network.pointCount() * dimension, -1, 1).toArray();
    new Descent(new Part(network, dimension, Anchors.NONE), run.quiet())
        .minimize(points, Loss.SQUARES, Effort.ROUGH);
    return points;
  }

  private static double[] unfolded(Network network, double[] lifted, int dimension, Run run) {
    return new Descent(new Part(network, dimension, Anchors.NONE), run.quiet())
        .squeeze(lifted, dimension + Descent.EXTRA_AXES, Loss.SQUARES, Effort.ROUGH);
  }
}
