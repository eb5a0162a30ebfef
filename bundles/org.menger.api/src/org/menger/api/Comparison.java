package org.menger.api;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.menger.core.Coordinates;
import org.menger.core.InvalidInputException;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.RigidMotion;
import org.menger.core.internal.linear.Vectors;
import org.menger.text.Spelling;
import org.menger.text.TextFormat;

/**
 * How far an estimate lies from the truth. Points are matched by label, the layout with fewer
 * dimensions is padded with zeros, and no scale is ever fitted. Immutable.
 */
public final class Comparison {
  /** A mirror image must be nearer by this share of the layout's size, which rounding is not. */
  private static final double ROUNDING = 1e-9;

  private final double rmsd;
  private final int matched;
  private final boolean mirrored;
  private final double[] truth;
  private final double[] errors;

  /** What may be done to bring two layouts together. */
  public enum Superposition {
    /** Nothing: anchors have fixed the frame. */
    NONE,
    /** Rotation and translation. */
    ROTATION,
    /** Reflection as well. */
    REFLECTION
  }

  private Comparison(
      Coordinates estimate, Coordinates known, Superposition superposition, IntPredicate counted) {
    int[] inTruth = requireSharedLabels(estimate.labels(), known);
    int[] all = IntStream.range(0, inTruth.length).filter(point -> inTruth[point] >= 0).toArray();
    int[] shared =
        Arrays.stream(all).anyMatch(counted) ? Arrays.stream(all).filter(counted).toArray() : all;
    int width = Math.max(estimate.dimension(), known.dimension());
    double[] ours =
        Points.select(
            Points.resize(estimate.toArray(), estimate.dimension(), width), width, shared);
    double[] theirs =
        Points.select(
            Points.resize(known.toArray(), known.dimension(), width),
            width,
            Arrays.stream(shared).map(point -> inTruth[point]).toArray());
    if (superposition == Superposition.NONE) {
      mirrored = false;
    } else {
      double[] turned = RigidMotion.fit(theirs, ours, width, false).apply(theirs);
      double[] free = RigidMotion.fit(theirs, ours, width, true).apply(theirs);
      double margin = ROUNDING * Points.rmsd(ours, new double[ours.length], width);
      mirrored =
          superposition == Superposition.REFLECTION
              && Points.rmsd(free, ours, width) < Points.rmsd(turned, ours, width) - margin;
      theirs = mirrored ? free : turned;
    }
    errors = Vectors.filled(estimate.size(), Double.NaN);
    for (int index = 0; index < shared.length; index++) {
      errors[shared[index]] = Points.distance(ours, index, theirs, index, width);
    }
    truth = Vectors.filled(estimate.size() * estimate.dimension(), Double.NaN);
    Points.place(
        Points.resize(theirs, width, estimate.dimension()), estimate.dimension(), shared, truth);
    rmsd = Points.rmsd(ours, theirs, width);
    matched = shared.length;
  }

  /**
   * Compares all points that both layouts have.
   *
   * @throws InvalidInputException if they have no label in common
   */
  public static Comparison of(
      Coordinates estimate, Coordinates truth, Superposition superposition) {
    return new Comparison(estimate, truth, superposition, point -> true);
  }

  /**
   * Compares only the estimate's points whose index passes the test, such as {@link
   * Result#isLocated}. If the truth has none of those, all count.
   */
  public static Comparison of(
      Coordinates estimate, Coordinates truth, Superposition superposition, IntPredicate counted) {
    return new Comparison(estimate, truth, superposition, counted);
  }

  /**
   * Returns each label's index in the truth, or -1.
   *
   * @throws InvalidInputException if none is there
   */
  public static int[] requireSharedLabels(List<String> labels, Coordinates truth) {
    int[] indices = truth.indicesOf(labels);
    if (Arrays.stream(indices).allMatch(index -> index < 0)) {
      throw new InvalidInputException(
          "The two sets of points have no label in common: one has "
              + TextFormat.list(labels)
              + ", the other "
              + TextFormat.list(truth.labels())
              + "."
              + Spelling.suggestion(truth.labels(), labels));
    }
    return indices;
  }

  /** Returns the root mean square of the errors. */
  public double rmsd() {
    return rmsd;
  }

  /** Returns how many points were compared. */
  public int matched() {
    return matched;
  }

  /** Returns whether the superposition took a mirror image. */
  public boolean mirrored() {
    return mirrored;
  }

  /**
   * Returns a copy of the true positions in the estimate's order, frame and dimension, point after
   * point. Those that were not compared are NaN.
   */
  public double[] truth() {
    return truth.clone();
  }

  /** Returns a copy of each point's distance from its true position, or NaN. */
  public double[] errors() {
    return errors.clone();
  }
}
