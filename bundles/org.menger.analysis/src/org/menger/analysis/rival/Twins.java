package org.menger.analysis.rival;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.menger.core.internal.geometry.Plane;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.PrincipalAxes;
import org.menger.core.internal.graph.Graph;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.linear.Vectors;
import org.menger.refine.search.Region;

/**
 * The mirror images of single points, within what is known of their coordinates.
 *
 * @param part the pairs that count
 * @param points the layout
 */
record Twins(Part part, double[] points) {
  /** Returns how a point moves when it is mirrored and then brought back within its limits. */
  double[] shift(int point, Plane plane) {
    int[] alone = {point};
    double[] place = Points.select(points, part.dimension(), alone);
    double[] shift = place.clone();
    plane.reflect(shift, 0);
    part.limits().select(alone, part.dimension()).impose(shift);
    Vectors.add(shift, -1, place);
    return shift;
  }

  /** Returns the exact mirror images of loose points that hang on fixed ones alone. */
  List<RivalMove> of(BitSet loose) {
    Graph graph = part.network().graph();
    return loose.stream()
        .filter(
            point ->
                graph.degree(point) >= part.mirrorAxes(point)
                    && Arrays.stream(graph.neighbours(point)).noneMatch(loose::get))
        .mapToObj(
            point ->
                new RivalMove(
                    new int[] {point}, shift(point, twinPlane(point)), 1, Double.POSITIVE_INFINITY))
        .filter(twin -> Vectors.norm(twin.shifts()) > Region.LEAST_SHIFT)
        .toList();
  }

  private Plane twinPlane(int point) {
    int dimension = part.dimension();
    int axes = part.mirrorAxes(point);
    return PrincipalAxes.of(
            Points.resize(
                Points.select(points, dimension, part.network().graph().neighbours(point)),
                dimension,
                axes),
            axes)
        .bestPlane()
        .in(dimension);
  }
}
