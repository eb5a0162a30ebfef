package org.menger.api.internal.part;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.menger.core.Coordinates;
import org.menger.core.InvalidInputException;
import org.menger.core.Options;
import org.menger.core.Problem;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.PrincipalAxes;
import org.menger.core.internal.geometry.RigidMotion;
import org.menger.core.internal.linear.Blocks;
import org.menger.core.internal.linear.Vectors;

/** Fixes what distances leave free: how parts without anchors are turned, and where they lie. */
public final class Placement {
  /** A frame's point must lie this far from the axes before it to define a new one. */
  private static final double DISTINCT = 1e-7;

  private Placement() {}

  /** Turns a free part to the user's frame if it holds that, and else to its principal axes. */
  public static SolvedPart oriented(SolvedPart solved, int[] framePoints) {
    if (solved.mapped().isAnchored()) {
      return solved;
    }
    int dimension = solved.part().dimension();
    double[] points = PrincipalAxes.of(solved.points(), dimension).align(solved.points());
    int[] members = solved.mapped().points();
    int[] frame =
        Arrays.stream(framePoints)
            .flatMap(
                point ->
                    IntStream.range(0, members.length).filter(index -> members[index] == point))
            .toArray();
    if (frame.length > 0 && frame.length < framePoints.length) {
      throw new InvalidInputException(
          "The frame's points lie in separate parts, which no distance connects.");
    }
    return solved.at(
        frame.length > 0 ? inFrame(points, dimension, frame) : withPositiveSkew(points, dimension));
  }

  /** Returns all parts' layouts in the user's units, the free ones side by side along x. */
  public static Coordinates assemble(
      Problem problem,
      Options options,
      List<SolvedPart> parts,
      int[] framePoints,
      double gap,
      Function<SolvedPart, double[]> layout) {
    int dimension = parts.get(0).part().dimension();
    double[] all = new double[problem.pointCount() * dimension];
    Predicate<SolvedPart> placed =
        solved ->
            solved.mapped().isAnchored()
                || framePoints.length > 0
                    && Arrays.stream(solved.mapped().points())
                        .anyMatch(point -> point == framePoints[0]);
    Map<Boolean, List<SolvedPart>> byPlaced =
        parts.stream().collect(Collectors.partitioningBy(placed));
    double edge = Double.NEGATIVE_INFINITY;
    double[] centre = new double[dimension];
    for (SolvedPart solved : byPlaced.get(true)) {
      double[] points = solved.mapped().toUser(solved.points());
      edge = Math.max(edge, Points.greatest(points, dimension)[0]);
      centre = solved.mapped().origin().clone();
      Points.place(
          solved.mapped().toUser(layout.apply(solved)), dimension, solved.mapped().points(), all);
    }
    for (SolvedPart solved : byPlaced.get(false)) {
      double[] points = solved.mapped().toUser(solved.points());
      centre[0] = Double.isFinite(edge) ? edge + gap - Points.least(points, dimension)[0] : 0;
      edge = centre[0] + Points.greatest(points, dimension)[0];
      double[] shown = solved.mapped().toUser(layout.apply(solved));
      Points.shift(shown, 1, centre);
      Points.place(shown, dimension, solved.mapped().points(), all);
    }
    new GivenPlaces(problem, options, dimension, 1).restore(all);
    return new Coordinates(problem.labels(), dimension, all);
  }

  /** Gives each axis a sign that does not depend on the order of the input. */
  private static double[] withPositiveSkew(double[] points, int dimension) {
    double[] skew = new double[dimension];
    for (int at = 0; at < points.length; at++) {
      skew[at % dimension] += points[at] * points[at] * points[at];
    }
    Arrays.setAll(points, at -> skew[at % dimension] < 0 ? -points[at] : points[at]);
    return points;
  }

  /** Gram-Schmidt on the frame's points, then on the principal axes for what they leave open. */
  private static double[] inFrame(double[] points, int dimension, int[] frame) {
    Points.shift(points, -1, Points.select(points, dimension, frame[0]));
    DMatrixRMaj candidates =
        Blocks.stack(
            DMatrixRMaj.wrap(
                frame.length - 1,
                dimension,
                Points.select(points, dimension, Arrays.copyOfRange(frame, 1, frame.length))),
            CommonOps_DDRM.identity(dimension));
    DMatrixRMaj axes = new DMatrixRMaj(0, dimension);
    for (int row = 0; row < candidates.numRows && axes.numRows < dimension; row++) {
      double[] axis = Blocks.row(candidates, row);
      double length = Vectors.norm(axis);
      if (length > DISTINCT) {
        Vectors.scale(axis, 1 / length);
        Blocks.deflate(candidates, axis);
        axes = Blocks.stack(axes, Blocks.single(axis));
      } else if (row < frame.length - 1) {
        throw new InvalidInputException(
            "Point "
                + (row + 2)
                + " of the frame is in line with those before it, so it defines no axis. Choose"
                + " another.");
      }
    }
    double[] turned =
        new RigidMotion(CommonOps_DDRM.transpose(axes, null), new double[dimension]).apply(points);
    for (int index = 0; index < frame.length; index++) {
      Arrays.fill(turned, frame[index] * dimension + index, (frame[index] + 1) * dimension, 0);
    }
    return turned;
  }
}
