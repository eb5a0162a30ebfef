package org.menger.analysis.rigidity;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.menger.core.internal.geometry.PrincipalAxes;
import org.menger.core.internal.graph.Graph;
import org.menger.core.internal.graph.Part;

/** Clears the loose points that their known coordinates, or a known side, settle after all. */
final class PartlyKnown {
  /** Holders span a direction if they spread this far along it, as shares of a typical distance. */
  private static final double LEAST_SPREAD = 1e-6;

  private final Part part;
  private final double[] points;
  private final Graph graph;
  private final BitSet loose;

  private PartlyKnown(Part part, double[] points, BitSet loose) {
    this.part = part;
    this.points = points;
    this.loose = loose;
    graph = Graph.ofTies(part.network());
  }

  /**
   * Returns whether the last coordinate of every point is known, so that the others stand alone.
   */
  static boolean knowsEveryHeight(Part part) {
    boolean[] fixed = part.anchors().mask(part.pointCount());
    return !part.limits().isEmpty()
        && IntStream.range(0, fixed.length)
            .allMatch(point -> fixed[point] || part.mirrorAxes(point) < part.dimension())
        && part.dimension() > 1;
  }

  /** Clears points in place, each of which may then hold others. */
  static void settle(Part part, double[] points, BitSet loose) {
    PartlyKnown known = new PartlyKnown(part, points, loose);
    Deque<Integer> waiting =
        loose.stream().boxed().collect(Collectors.toCollection(ArrayDeque::new));
    while (!waiting.isEmpty()) {
      int point = waiting.remove();
      if (loose.get(point) && known.isSettled(point)) {
        loose.clear(point);
        Arrays.stream(known.graph.neighbours(point)).filter(loose::get).forEach(waiting::add);
      }
    }
  }

  /** Within its unknown axes, a point needs holders that span them, or all but one and a side. */
  private boolean isSettled(int point) {
    int dimension = part.dimension();
    int[] axes =
        IntStream.range(0, dimension)
            .filter(axis -> !part.limits().isKnown(point * dimension + axis))
            .toArray();
    int[] holders =
        Arrays.stream(graph.neighbours(point)).filter(other -> !loose.get(other)).toArray();
    if (holders.length < axes.length || axes.length == 0) {
      return axes.length == 0;
    }
    PrincipalAxes spread = PrincipalAxes.of(projected(holders, axes), axes.length);
    int spanned = spread.axes().countAbove(LEAST_SPREAD * LEAST_SPREAD);
    if (spanned != axes.length - 1) {
      return spanned == axes.length;
    }
    double[] image = projected(new int[] {point}, axes);
    spread.bestPlane().reflect(image, 0);
    return IntStream.range(0, axes.length)
        .anyMatch(
            index ->
                Math.abs(
                        part.limits().nearestAllowed(point * dimension + axes[index], image[index])
                            - image[index])
                    > LEAST_SPREAD);
  }

  private double[] projected(int[] chosen, int[] axes) {
    double[] projected = new double[chosen.length * axes.length];
    Arrays.setAll(
        projected,
        at -> points[chosen[at / axes.length] * part.dimension() + axes[at % axes.length]]);
    return projected;
  }
}
