package org.menger.core.internal.graph;

/**
 * Which points are paired. Networks that differ only in their values share one, and with it their
 * graph.
 */
final class Ends {
  final int pointCount;

  /** Each pair's points; empty if they follow from a matrix's order. */
  final int[] first;

  final int[] second;

  /** Null if the pairs are listed. It is asked for in every inner loop. */
  final MatrixOrder matrix;

  private Graph graph;

  Ends(int pointCount, int[] first, int[] second) {
    this.pointCount = pointCount;
    this.first = first;
    this.second = second;
    matrix = null;
  }

  Ends(MatrixOrder matrix) {
    pointCount = matrix.pointCount();
    first = new int[0];
    second = first;
    this.matrix = matrix;
  }

  /** Returns the same without the graph. */
  Ends detached() {
    return matrix == null ? new Ends(pointCount, first, second) : new Ends(matrix);
  }

  /** Returns the same with the pairs listed. */
  Ends listed() {
    if (matrix == null) {
      return this;
    }
    Ends all = new Ends(pointCount, new int[matrix.pairCount()], new int[matrix.pairCount()]);
    matrix.list(matrix.pairCount(), all.first, all.second);
    return all;
  }

  synchronized Graph graph() {
    if (graph == null) {
      graph = matrix == null ? Graph.of(pointCount, first, second) : Graph.of(matrix);
    }
    return graph;
  }
}
