package org.menger.api;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.menger.core.Coordinates;
import org.menger.core.InvalidInputException;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.RigidMotion;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.text.TextFormat;

/**
 * How far an estimate lies from the truth, over the points that both have. No scale is ever fitted.
 *
 * @param rmsd the root mean square of the errors
 * @param matched how many points both have
 * @param mirrored whether the superposition reflected the estimate
 * @param truth for each of the estimate's points its true position, moved into the estimate's frame
 *     and dimension; NaN where the truth lacks the point
 * @param errors each point's distance from its true position, or NaN
 */
public record Comparison(
    double rmsd, int matched, boolean mirrored, double[] truth, double[] errors) {
  /** What may be done to bring two layouts together. */
  public enum Superposition {
    /** Nothing: anchors have fixed the frame. */
    NONE,
    /** Rotation and translation. */
    ROTATION,
    /** Reflection as well. */
    REFLECTION
  }

  /** Matches points by label. The layout with fewer dimensions is padded with zeros. */
  public static Comparison of(
      Coordinates estimate, Coordinates truth, Superposition superposition) {
    int[] inTruth = requireSharedLabels(estimate.labels(), truth);
    int[] shared =
        IntStream.range(0, inTruth.length).filter(point -> inTruth[point] >= 0).toArray();

    int width = Math.max(estimate.dimension(), truth.dimension());
    double[] ours =
        Points.select(
            Points.resize(estimate.toArray(), estimate.dimension(), width), width, shared);
    double[] theirs =
        Points.select(
            Points.resize(truth.toArray(), truth.dimension(), width),
            width,
            Arrays.stream(shared).map(point -> inTruth[point]).toArray());
    boolean mirrored = false;
    if (superposition != Superposition.NONE) {
      RigidMotion motion = RigidMotion.fit(theirs, ours, width, false);
      RigidMotion free = RigidMotion.fit(theirs, ours, width, true);
      double margin = 1e-9 * Points.rmsd(ours, new double[ours.length], width);
      mirrored =
          superposition == Superposition.REFLECTION
              && Points.rmsd(free.apply(theirs), ours, width)
                  < Points.rmsd(motion.apply(theirs), ours, width) - margin;
      theirs = (mirrored ? free : motion).apply(theirs);
    }
    double[] errors = Vectors.filled(estimate.size(), Double.NaN);
    for (int index = 0; index < shared.length; index++) {
      errors[shared[index]] = Math.sqrt(Points.squaredDistance(ours, index, theirs, index, width));
    }
    double[] placed = Vectors.filled(estimate.size() * estimate.dimension(), Double.NaN);
    Points.place(
        Points.resize(theirs, width, estimate.dimension()), estimate.dimension(), shared, placed);
    return new Comparison(
        Points.rmsd(ours, theirs, width), shared.length, mirrored, placed, errors);
  }

  /** Returns each label's index in the truth, or -1; at least one must be there. */
  public static int[] requireSharedLabels(List<String> labels, Coordinates truth) {
    int[] indices = truth.indicesOf(labels);
    if (Arrays.stream(indices).allMatch(index -> index < 0)) {
      throw new InvalidInputException(
          "The two sets of points have no label in common: one has "
              + TextFormat.list(labels)
              + ", the other "
              + TextFormat.list(truth.labels())
              + ".");
    }
    return indices;
  }
}
