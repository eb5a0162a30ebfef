package org.menger.refine.descent;

import java.util.BitSet;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.linear.Vectors;

/**
 * How far a descent goes: until a step gains less than the tolerance times the squared residuals.
 * Each limit on the steps is some times what its tolerance usually takes, and ends a crawl along a
 * flat valley.
 *
 * @param tolerance the least gain worth a step
 * @param steps the most steps
 * @param whenStill a larger tolerance, which is enough once the points hardly move. Only a slow
 *     bending gains little and yet goes far
 */
public record Effort(double tolerance, int steps, double whenStill) {
  /** Enough to see whether a layout is folded. */
  public static final Effort ROUGH = new Effort(2e-4, 200);

  /**
   * The same for a large layout, whose folds are mended sooner on the spot than by descending on
   * all of it.
   */
  public static final Effort COARSE = new Effort(3e-3, ROUGH.steps);

  /** Enough to compare layouts and estimate the noise. */
  public static final Effort FAIR = new Effort(1e-5, 600);

  /** For the final answer. */
  public static final Effort FULL = new Effort(1e-8, 5000);

  /**
   * At 10,000 pairs a step then gains a five-hundredth of one pair's variance, far below any error.
   * A layout that is still bending is followed further.
   */
  private static final Effort FULL_WHEN_LARGE = new Effort(2e-8, FULL.steps, 2e-7);

  /** A stout field has no slow bending that could hide behind the faster moves. */
  private static final Effort STOUT_FIELD = new Effort(2e-7, FULL.steps, 1e-5);

  /**
   * In a stout body whole domains still turn slowly. With a field's tolerance, one instance of 2GLS
   * in ten ended 14% further from the truth.
   */
  private static final Effort STOUT_BODY = new Effort(2e-7, FULL.steps, 1.5e-6);

  private static final int LARGE = 10_000;

  /** A layout is stout if it reaches this share of about so many cells of its bounding cube. */
  private static final double STOUT = 0.25;

  private static final int CELLS = 512;

  /** Creates an effort that judges by the gain alone. */
  public Effort(double tolerance, int steps) {
    this(tolerance, steps, tolerance);
  }

  /** Returns the effort for the final answer; a large network stops sooner. */
  public static Effort full(Network network) {
    return network.pairCount() > LARGE ? FULL_WHEN_LARGE : FULL;
  }

  /**
   * The same, given the layout to start from. One that hangs on a few anchors is never stout, since
   * it can slide and turn as a whole for very little gain.
   */
  public static Effort full(Part part, double[] points) {
    Effort stout = part.dimension() < 3 || part.isStar() ? STOUT_FIELD : STOUT_BODY;
    return part.network().pairCount() > LARGE
            && (!part.isTied() || part.isStar())
            && filledShare(points, part.dimension()) > STOUT
        ? stout
        : full(part.network());
  }

  private static double filledShare(double[] points, int dimension) {
    int side = (int) Math.round(Math.pow(CELLS, 1.0 / dimension));
    double[] least = Points.least(points, dimension);
    double[] extent = Points.greatest(points, dimension);
    Vectors.add(extent, -1, least);
    double density = side / extent[Vectors.indexOfLargest(extent)];
    BitSet filled = new BitSet();
    for (int start = 0; start < points.length && dimension <= 3; start += dimension) {
      int cell = 0;
      for (int axis = 0; axis < dimension; axis++) {
        cell =
            side * cell
                + Math.min(side - 1, (int) (density * (points[start + axis] - least[axis])));
      }
      filled.set(cell);
    }
    return filled.cardinality() / Math.pow(side, dimension);
  }

  /** Returns the same tolerance with another limit on the steps. */
  public Effort limitedTo(int most) {
    return new Effort(tolerance, most, whenStill);
  }
}
